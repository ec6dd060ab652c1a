// zsh and cmd.exe pass a # comment on as arguments, and Windows PowerShell 5 has no &&.
import MarkdownIt from "markdown-it";
import { expect, it } from "vitest";
import { workbookFiles } from "../../book/contents.ts";

const SHELL = /^(?:sh|shell|bash|zsh|console|powershell|cmd)\b/;

function unportableLines(markdown: string): string[] {
  return new MarkdownIt({ html: true })
    .parse(markdown, {})
    .filter(({ type, info }) => type === "fence" && SHELL.test(info))
    .flatMap(({ content }) => content.split("\n"))
    .filter((line) => /(?:^|\s)#|&&/.test(line));
}

it("no shell block of a doc or a lesson has a # comment or &&", () => {
  const pages = workbookFiles().filter(({ path }) => path.endsWith(".md"));
  expect(pages.map(({ path }) => path)).toContain("lessons/01-naive-lexer/README.md");
  const found = pages.flatMap(({ path, content }) =>
    unportableLines(String(content)).map((line) => `${path}: ${line}`),
  );
  expect(found).toEqual([]);
});

it("finds them in a list too, and leaves other code and a link's # alone", () => {
  const page = "1. Run:\n\n   ```sh\n   a # b\n   c && d\n   e f#g\n   ```\n\n```ts\nh && i\n```\n";
  expect(unportableLines(page)).toEqual(["a # b", "c && d"]);
});
