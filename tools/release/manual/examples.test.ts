import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { DIST } from "../../book/contents.ts";
import { ROOT, readText } from "../../book/files.ts";
import {
  type CommandResult,
  copyWorkbook,
  runNode,
  type Workbook,
} from "../../book/testing/workbook.ts";
import { findExamples } from "./examples.ts";

const { bin, scripts } = JSON.parse(readText("package.json"));
const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)];

/** Does what a shell would with one line, on every system. */
async function type(workbook: Workbook, line: string): Promise<CommandResult> {
  const [program, ...args] = line.split(" ");
  if (program === "cat") return { code: 0, stdout: workbook.read(args[0]), stderr: "" };
  if (program === "offside") return runNode([bin.offside, ...args], workbook.root);
  const [, script, rest = ""] = /^npm (?:run (?:-s )?)?(\w+)(?: -- (.+))?$/.exec(line) ?? [];
  expect(scripts[script], line).toMatch(/^node /);
  return runNode(`${scripts[script]} ${rest}`.trim().split(" ").slice(1), workbook.root);
}

async function run(workbook: Workbook, kind: string, content: string): Promise<CommandResult[]> {
  if (kind === "js") {
    workbook.write("example.js", content);
    return [await runNode(["example.js"], workbook.root)];
  }
  const outcomes = [];
  for (const line of content.trimEnd().split("\n")) outcomes.push(await type(workbook, line));
  return outcomes;
}

/** The files that `npm run prepare` made, which are the same for every page. */
let built: [path: string, content: string][] | undefined;

async function preparedWorkbook(): Promise<Workbook> {
  const workbook = copyWorkbook({ site: true });
  if (built === undefined) {
    expect(await type(workbook, "npm run prepare")).toMatchObject({ code: 0 });
    built = readdirSync(join(workbook.root, DIST), { recursive: true })
      .map((name) => `${DIST}/${name}`)
      .filter((path) => statSync(join(workbook.root, path)).isFile())
      .map((path) => [path, workbook.read(path)]);
  }
  for (const [path, content] of built) workbook.write(path, content);
  return workbook;
}

describe("the manual's examples do as they say", () => {
  const runnable = pages
    .filter((page) => page.endsWith(".md"))
    .map((page) => [page, findExamples(readText(page))] as const)
    .filter(([, examples]) => examples.length > 0);

  it.each(runnable)("%s", async (page, examples) => {
    const workbook = await preparedWorkbook();
    for (const example of examples) {
      if (example.kind === "file") {
        workbook.write(example.path, example.content);
        continue;
      }
      const place = `${page}:${example.line}`;
      if (example.kind === "hook") {
        workbook.write("staged.py", "a\n b\n");
        const { code, stdout } = await type(workbook, `${example.command} staged.py`);
        expect([code, stdout], place).toEqual([1, expect.stringContaining("staged.py")]);
        continue;
      }
      const outcomes = await run(workbook, example.kind, example.content);
      const printed = outcomes.map(({ stdout, stderr }) => stdout + stderr).join("");
      if (example.output !== undefined) expect(printed.trim(), place).toBe(example.output.trim());
      else for (const { code } of outcomes) expect(code, `${place}\n${printed}`).toBe(0);
    }
  });
});

it("finds files, commands with their output, and hooks, but not what is tested elsewhere", () => {
  const fence = (language: string, body: string) => `\`\`\`${language}\n${body}\n\`\`\`\n`;
  const page = [
    `<!-- file a.py -->\n${fence("python", "a")}`,
    fence("sh", "offside check a.py"),
    fence("text", "clean"),
    `<!-- tested by npm test -->\n${fence("sh", "npm install")}`,
    fence("yaml", "steps: [{ run: offside check }]"),
  ];
  expect(findExamples(page.join("\n"))).toEqual([
    { kind: "file", path: "a.py", content: "a\n" },
    { kind: "sh", line: 6, content: "offside check a.py\n", output: "clean\n" },
    { kind: "hook", line: 19, command: "offside check" },
  ]);
});
