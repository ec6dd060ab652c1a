import ts from "typescript6";
import { expect, it } from "vitest";
import { findLessons } from "../../../../tools/book/catalogue.ts";
import { ROOT } from "../../../../tools/book/files.ts";
import { starterOf } from "../../../../tools/book/starter.ts";
import { compilerAsset } from "../../../generator/compiler.ts";
import { solutionModules } from "../../../generator/workbench.ts";
import { createService } from "./service.ts";

const modules = { ...compilerAsset().libraries, ...solutionModules(ROOT) };
const service = createService(ts, modules, "exercises/x.ts");
const LEXER = 'import { Lexer } from "#earlier/07-lexer-class";\nconst lexer = new Lexer("");\n';

it("marks nothing in any starter or solution, nor in an empty file or a print", () => {
  const texts = findLessons().flatMap((lesson) => [
    starterOf(lesson),
    modules[lesson.paths.solution],
  ]);
  const all = [...texts, "", "console.log([1].at(-1));"];
  expect(all.flatMap((text) => service.errors(text, 0))).toEqual([]);
});

it("marks a misspelt field of an earlier lesson's class", () => {
  const text = `${LEXER}lexer.linestart = 1;`;
  const [{ from, to, message }] = service.errors(text, 0);
  expect([text.slice(from, to), message]).toEqual([
    "linestart",
    expect.stringContaining("lineStart"),
  ]);
});

it("offers what can follow a dot", () => {
  const text = `${LEXER}lexer.`;
  const labels = service.completions(text, text.length).map(({ label }) => label);
  expect(labels).toEqual(expect.arrayContaining(["advance", "offset"]));
  expect(labels).not.toContain("const");
});

it("gives a name's type and its comment", () => {
  const text = "/** How many. */\nconst count = [1].length;\ncount;";
  const hover = service.hover(text, text.length - 2);
  expect(hover).toMatchObject({ code: "const count: number", about: "How many." });
});
