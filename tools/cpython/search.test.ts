import { expect, it } from "vitest";
import { check } from "../../library/check.ts";
import { findDisagreement, type Search } from "./search.ts";
import { shrink } from "./shrink.ts";

// The finished analyser stands in for Python, which the browser tests use for real.
const oracle = (source: string) => check(source).at(0) ?? null;
const blindToTabs = (source: string) =>
  oracle(source)?.kind === "TabError" ? null : oracle(source);

function search(analyse: typeof oracle, changes: Partial<Search> = {}) {
  return findDisagreement({
    python: async (sources) => sources.map(oracle),
    analyser: async (sources) => sources.map(analyse),
    sameWords: true,
    firstSeed: 1,
    limit: 200,
    signal: new AbortController().signal,
    onProgress: () => undefined,
    ...changes,
  });
}

it("finds a fault, and shrinks it as far as it goes", async () => {
  const found = await search(blindToTabs);
  expect(found).toMatchObject({ python: { kind: "TabError" }, analyser: null });
  const smallest = await shrink(found?.original ?? "", (text) => oracle(text)?.kind === "TabError");
  expect(found?.source).toBe(smallest);
  expect(smallest.length).toBeLessThan(30);
});

it("does not shrink one fault into another", async () => {
  for (const firstSeed of [1, 100, 200, 300]) {
    const found = await search(() => null, { firstSeed });
    const words = (source = "") => oracle(source)?.message.replace(/\d+/g, "");
    expect(words(found?.source)).toMatch(/indent/);
    expect(words(found?.source)).toBe(words(found?.original));
  }
});

it("holds other words against an analyser only if it should have Python's", async () => {
  const reworded = (source: string) => {
    const fault = oracle(source);
    return fault && { ...fault, message: "no" };
  };
  expect(await search(reworded)).toMatchObject({ analyser: { message: "no" } });
  expect(await search(reworded, { sameWords: false })).toBeNull();
});

it("ends when it is told to", async () => {
  const stop = new AbortController();
  const stopped = search(oracle, { signal: stop.signal, onProgress: () => stop.abort() });
  await expect(stopped).rejects.toThrow("aborted");
});
