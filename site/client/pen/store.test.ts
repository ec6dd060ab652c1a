import { expect, it } from "vitest";
import { nameOf, ProgramStore } from "./store.ts";

function storeOver(items: Record<string, string>) {
  const storage = Object.setPrototypeOf(items, {
    getItem: (key: string) => items[key] ?? null,
    setItem: (key: string, value: string) => Object.assign(items, { [key]: value }),
    removeItem: (key: string) => delete items[key],
  });
  return new ProgramStore(() => storage);
}

const sources = (store: ProgramStore) => store.list().programs.map(({ source }) => source);

it("opens programs of version 1, the newest first", () => {
  const store = storeOver({
    "offside:pen:a": '{"version":1,"source":"turn 1","changed":5}',
    "offside:pen:b": '{"version":1,"source":"turn 2","changed":6}',
  });
  expect(sources(store)).toEqual(["turn 2", "turn 1"]);
});

it("numbers programs with one title by their age, however they were last changed", () => {
  const all = ["b", "c", "a"].map((key, changed) => ({ key, source: "# Fern", changed }));
  expect(all.map((each) => nameOf(each, all))).toEqual(["Fern (2)", "Fern (3)", "Fern"]);
});

it("keeps both programs when two tabs edit one, and deletes none unseen", () => {
  const store = storeOver({});
  const shared = store.save("first");
  const mine = store.save("mine", shared);
  store.save("theirs", shared);
  store.remove(shared);
  expect(sources(store).sort()).toEqual(["mine", "theirs"]);
  store.remove(mine);
  expect(sources(store)).toEqual(["theirs"]);
});

it("names what is damaged or newer, and leaves it alone", () => {
  const before = { "offside:pen:a": "{", "offside:pen:b": '{"version":2,"source":"","changed":1}' };
  const items = { ...before };
  const store = storeOver(items);
  store.save("new", { key: "offside:pen:b", source: "", changed: 1 });
  expect(store.list().unreadable).toEqual(Object.keys(before));
  expect({ ...items }).toMatchObject(before);
});
