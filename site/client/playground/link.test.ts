import fc from "fast-check";
import { expect, it } from "vitest";
import { fromHash, MAX_LINK_LENGTH, toHash } from "./link.ts";

it("carries any text through an address", () => {
  const survives = (text: string) =>
    fromHash(new URL(`file:///playground.html${toHash(text)}`).hash) === text;
  fc.assert(fc.property(fc.string({ unit: "binary" }), survives), { seed: 1 });
  expect(survives("a + b & c=%20#\n\t ")).toBe(true);
});

it("reads a link of version 1", () => {
  expect(fromHash("#v=1&source=if+a%3A%0A%09b")).toBe("if a:\n\tb");
});

it("finds no text in an ordinary anchor", () => {
  expect(fromHash("#mainText")).toBeUndefined();
});

it("refuses a newer or a shortened link, and makes none that is too long", () => {
  expect(() => fromHash("#v=2&source=a")).toThrow("newer version");
  expect(() => fromHash("#v=1&sou")).toThrow("cut short");
  expect(toHash("a".repeat(MAX_LINK_LENGTH))).toBeUndefined();
});

it("notices a link that was cut short anywhere, or changed", () => {
  const hash = toHash("repeat 4:\n    forward 1  # 90°") ?? "";
  for (let end = 2; end < hash.length; end++) {
    expect(() => fromHash(hash.slice(0, end)), hash.slice(0, end)).toThrow("damaged");
  }
  expect(() => fromHash(hash.replace("forward", "jump"))).toThrow("damaged");
  expect(() => fromHash(hash.replace("v=1&", ""))).toThrow("damaged");
});
