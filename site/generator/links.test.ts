import { describe, expect, it } from "vitest";
import { HINTS, PROSE_LINE, smallWorkbook, TEXT } from "../testing/workbook.ts";
import { readBook } from "./book.ts";
import { resolveLinks } from "./links.ts";
import { render } from "./markdown.ts";

function linked(prose: string) {
  const workbook = smallWorkbook();
  workbook.addLesson("02-again");
  workbook.write("README.md", "# Front\n\n## Limits\n");
  workbook.write(
    "docs/the guide.md",
    "# Guide\n\n## `check --mine`, twice\n\n## Café\n\n## Café\n",
  );
  workbook.write("docs/map.png", "");
  workbook.edit(TEXT, "PROSE", prose);
  const book = readBook(workbook.root);
  const pictures = resolveLinks(book);
  return { pictures, markup: render(book.lessons[0].tokens).markup };
}

describe("a link that works on GitHub", () => {
  it.each([
    ["#recap", "../lessons/01-halve.html#recap"],
    ["../02-again/README.md#step-1-divide", "../lessons/02-again.html#step-1-divide"],
    ["../02-again/", "../lessons/02-again.html"],
    ["/lessons/02-again", "../lessons/02-again.html"],
    ["../../docs/the%20guide.md#check---mine-twice", "../docs/the%20guide.html#check---mine-twice"],
    ["../../docs/the%20guide.md#café-1", "../docs/the%20guide.html#café-1"],
    ["../../exercises/02-again.ts", "../lessons/02-again.html#workbench"],
    ["../../solutions/01-halve.ts", "../lessons/01-halve.html#theSolution"],
    ["../../README.md#limits", "../index.html"],
    ["https://docs.python.org/3/", "https://docs.python.org/3/"],
  ])("to %s leads to %s", (link, address) => {
    expect(linked(`[here](${link})`).markup).toContain(`<a href="${address}">here</a>`);
  });

  it("becomes plain text if its file has no page", () => {
    expect(linked("[here](run.ts)").markup).toContain("<a>here</a>");
  });

  it("brings its picture along", () => {
    const { pictures, markup } = linked("![A map](../../docs/map.png)");
    expect(pictures).toEqual(["docs/map.png"]);
    expect(markup).toContain('src="../assets/pictures/docs/map.png" alt="A map"');
  });
});

describe("a broken link is refused with its file and line", () => {
  it.each([
    ["[x](../03-gone/README.md)", "leads to no file"],
    ["[x](../02-again/readme.md)", "leads to no file"],
    ["[x](#summary)", `names no heading in ${TEXT}`],
    ["[x](../02-again/README.md#Recap)", "names no heading"],
    ["[x](../../README.md#credits)", "names no heading in README.md"],
    ["[x](../../../outside.md)", "leads out of the workbook"],
    ['<a href="gone.md">x</a>', "leads to no file"],
    ["![x](gone.png)", "leads to no file"],
    ["![x](https://example.com/x.png)", "would load a picture from another host"],
  ])("%s", (prose, cause) => {
    expect(() => linked(prose)).toThrow(new RegExp(`^${TEXT}:${PROSE_LINE}: the link .* ${cause}`));
  });

  it.each([
    ["a table", "\n| a |\n| - |\n| b |\n| [x](gone.md) |", 4],
    ["a block of HTML", '\n<p>\n<b>a</b>\n<a href="gone.md">x</a>\n</p>', 3],
    ["a list in an aside", "\n> - a\n> - b\n>   [x](gone.md)", 3],
  ])("in %s", (_, prose, further) => {
    expect(() => linked(prose)).toThrow(`${TEXT}:${PROSE_LINE + further}: `);
  });

  it("in a hint", () => {
    const workbook = smallWorkbook();
    workbook.edit(HINTS, "Plan", "[Plan](gone.md)");
    expect(() => resolveLinks(readBook(workbook.root))).toThrow(`${HINTS}:9: the link "gone.md"`);
  });
});
