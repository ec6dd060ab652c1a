import { expect, it } from "vitest";
import { createFinder } from "./find.ts";

const filler = "and so on ".repeat(20);
const find = createFinder([
  { id: "a", page: "One", heading: "Kettles", text: `${filler}a <b> stack of cups ${filler}` },
  { id: "b", page: "Two", heading: "The stack", text: "Call `push(width)` for each block." },
]);
const ids = (query: string) => find(query).map(({ id }) => id);

it.each([
  ["puts a heading first", "stack", ["b", "a"]],
  ["needs every word", "stack cups", ["a"]],
  ["takes the start of a word, in any case", "KETT", ["a"]],
  ["looks inside code", "push", ["b"]],
  ["forgives a slip", "kettels", ["a"]],
  ["finds nothing for an unknown word", "samovar", []],
  ["finds nothing for punctuation", "(*[", []],
])("%s", (_, query, expected) => {
  expect(ids(query)).toEqual(expected);
});

it("quotes the words around a match, as text", () => {
  const { markup } = find("cups")[0].excerpt;
  expect(markup).toMatch(/^….{0,20}a &#60;b&#62; stack of <mark>cups<\/mark> and so on.{0,80}…$/);
});
