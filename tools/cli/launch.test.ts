// The launcher and its TypeScript loader, in a small workbook with a cache of its own.
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it, vi } from "vitest";
import { inPackage, ROOT, readText } from "../book/files.ts";
import { emptyWorkbook, runNode } from "../book/testing/workbook.ts";

const CACHE = "node_modules/.cache/offside";

function launching(program: string) {
  const workbook = emptyWorkbook();
  for (const path of ["launch.js", "cli/set-up.js", "terminal/typescript.js"]) {
    cpSync(join(ROOT, "tools", path), join(workbook.root, "tools", path));
  }
  // Each package hands on to the real one.
  for (const name of ["esbuild", "js-yaml"]) {
    const real = JSON.stringify(inPackage(name));
    workbook.write(`node_modules/${name}/package.json`, '{ "version": "1" }');
    workbook.write(`node_modules/${name}/index.js`, `module.exports = require(${real});`);
  }
  workbook.write("node_modules/tsx/cjs.js", "");
  workbook.write("package.json", '{ "type": "module" }');
  workbook.write("tools/offside.ts", program);
  return { ...workbook, entries: () => readdirSync(join(workbook.root, CACHE)) };
}

it.each([
  ["cut short", (entry: string) => entry.slice(0, entry.indexOf("console"))],
  ["zeroed", (entry: string) => "\0".repeat(entry.length)],
  ["changed", (entry: string) => entry.replace("right", "wrong")],
])("compiles again where the cache's entry is %s", async (_, damage) => {
  const { offside, entries, read, write } = launching('console.log("right");');
  await offside([]);
  const path = `${CACHE}/${entries()[0]}`;
  const sound = read(path);
  write(path, damage(sound));
  expect([(await offside([])).stdout, read(path)]).toEqual(["right\n", sound]);
});

it("compiles again for another esbuild, and only then", async () => {
  const { offside, entries, write } = launching("");
  for (const version of [1, 1, 2]) {
    write("node_modules/esbuild/package.json", JSON.stringify({ version }));
    await offside([]);
    expect(entries().length).toBe(version);
  }
});

it("names the file and the place of a syntax error", async () => {
  const { offside, root, write } = launching('import "./broken.ts";');
  write("tools/broken.ts", "\nconst = 1;");
  const stderr = `${join(root, "tools/broken.ts")}:2:7: Expected identifier but found "="\n`;
  expect(await offside([])).toMatchObject({ code: 2, stderr });
});

it("gives the source's own lines under OFFSIDE_DEBUG", async () => {
  vi.stubEnv("OFFSIDE_DEBUG", "1");
  const { stderr } = await runNode(["tools/launch.js", "no-such-verb"], ROOT);
  const line = Number(/cli[/\\]main\.ts:(\d+)/.exec(stderr)?.[1]);
  expect(readText("tools/cli/main.ts").split("\n")[line - 1]).toContain("There is no verb");
});
