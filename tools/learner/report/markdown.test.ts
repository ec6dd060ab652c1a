import { stripVTControlCharacters } from "node:util";
import { expect, it } from "vitest";
import { plainMarkdown } from "./markdown.ts";

it.each([
  ["## A **bold** [link](x.md) &amp; `**code**`", "A bold link & `**code**`"],
  [
    "<!-- snippet\nx -->\n\nOne\n\n<!-- calls -->\n```ts\n# a\n\n  b\n```",
    "One\n\n    # a\n    \n      b",
  ],
  ["> Aside\n>\n> ```\n> x\n> ```", "│ Aside\n│ \n│     x"],
  [
    "1. one two three four five six seven\n2. _eight_",
    "1. one two three four five six\n   seven\n2. eight",
  ],
  ["| a | b |\n| --- | --- |\n| `1` | 2 |", "a | b\n`1` | 2"],
  [`\`\`\`\n${"x".repeat(30)}\n\`\`\``, `    ${"x".repeat(26)}\n    xxxx`],
])("lays out %j", (markdown, text) => {
  expect(stripVTControlCharacters(plainMarkdown(markdown, 30).join("\n"))).toBe(text);
});
