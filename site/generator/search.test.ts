import { expect, it } from "vitest";
import { ROOT, readText } from "../../tools/book/files.ts";
import { createFinder } from "../client/search/find.ts";
import { searchEntries } from "./search.ts";
import { makePages } from "./site.ts";

const { book, texts } = makePages(ROOT);
const find = createFinder(searchEntries(book));

/** The words of the first cell of the row that a link leads to. */
function termAt(link: string) {
  const [address, anchor] = link.split("#").map(decodeURIComponent);
  const row = texts.get(address)?.split(`<tr id="${anchor}">`)[1];
  return row?.split("</td>")[0].replace(/<.*?>/g, "").trim();
}

it("finds each term of the glossary first, and leads to its row", () => {
  const rows = readText("docs/glossary.md").matchAll(/^\| (?!Term |---)(.+?) \|/gm);
  const terms = Array.from(rows, ([, term]) => term.replaceAll("`", ""));
  expect(terms.length).toBeGreaterThan(100);
  const namesOf = (term: string) => [term, ...term.split(", ")];
  for (const term of terms) {
    for (const name of namesOf(term)) {
      // Where two rows define one name, both come before anything else.
      const rivals = terms.filter((other) => namesOf(other).includes(name));
      const first = find(name).slice(0, rivals.length);
      expect(
        first.map(({ id }) => termAt(id)),
        name,
      ).toEqual(rivals);
    }
  }
});

it.each([
  ["offside rule", "off-side rule"],
  ["Off side rule", "off-side rule"],
  ["Lexers", "lexer"],
  ["dedent", "INDENT, DEDENT"],
])("takes %j for the term %j", (query, term) => {
  expect(termAt(find(query)[0].id)).toBe(term);
});

it.each([
  ["playground", "playground.html"],
  ["Pen", "pen.html"],
  ["draw with pen", "pen.html"],
])("finds the page for %j before any section", (query, address) => {
  expect(find(query).find(({ id }) => !termAt(id))?.id).toBe(address);
});
