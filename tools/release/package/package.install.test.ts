// `npm run test:install`: the package, as someone outside this checkout gets it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { ROOT, readText } from "../../book/files.ts";
import { plainEnvironment } from "../../book/testing/workbook.ts";
import { commitSnapshot, git, install, NPM, node, pack, run, scratch, succeed } from "./testing.ts";

const checkout = join(scratch, "checkout");
const env = plainEnvironment();
const TSC = join(ROOT, "node_modules/typescript/bin/tsc");

const STRAYS = [
  "tools/.env",
  "tools/cli/scratch.ts",
  "lessons/my [old] notes!.md",
  "docs/a/b.json",
];

/** Packs a checkout in which its owner has left some files lying about. */
function packed(): string {
  for (const path of STRAYS) {
    fs.mkdirSync(dirname(join(checkout, path)), { recursive: true });
    fs.writeFileSync(join(checkout, path), "");
  }
  return pack(checkout);
}

beforeAll(() => {
  git(scratch, "init", checkout);
  commitSnapshot(checkout);
});

const LIBRARY_USER = `
import { check, decodeSource, outline, repairDate, type Diagnostic } from "offside-workbook";
const found: Diagnostic[] = check(decodeSource(new TextEncoder().encode("a\\n b\\n")));
console.log(found[0].message, outline("def f(): 1")[0].name, JSON.stringify(repairDate("2057-09-31")));
// @ts-expect-error The types are real, and not "any".
export const wrong = () => check(1);
`;

describe.each([
  ["npm pack", () => [packed()]],
  ["a git URL", () => ["--allow-git=root", `git+${pathToFileURL(checkout).href}`]],
])("installed from %s", (name, source) => {
  const home = join(scratch, `from ${name}`);
  const workbook = join(home, "my workbook");
  const bin = join(home, "node_modules/offside-workbook/tools/dist/offside.js");
  const write = (path: string, text: string) => fs.writeFileSync(join(home, path), text, "latin1");

  beforeAll(() => {
    fs.mkdirSync(home);
    write("package.json", '{ "type": "module" }');
    write("slip.py", "# coding: cp437\ndef caf\x82():\n    a\n  b\n");
    write("dates.csv", "id,due\n1,2057-09-31\n");
    write("user.ts", LIBRARY_USER);
    install(home, ...source());
  });

  it("brings no test runner, editor or Python", () => {
    const names = fs.readdirSync(join(home, "node_modules")).filter((each) => each[0] !== ".");
    expect(names.join(" ")).not.toMatch(/vitest|codemirror|pyodide|esbuild|tsx/);
    const { packages } = JSON.parse(readText("package-lock.json"));
    const needed = (each: string) => packages[`node_modules/${each}`]?.dev !== true;
    expect(names.filter((each) => !needed(each))).toEqual([]);
    expect(names.length).toBeLessThan(20);
  });

  it("brings no stray file", () => {
    const installed = (path: string) =>
      fs.existsSync(join(home, "node_modules/offside-workbook", path));
    expect(["tools/launch.js", ...STRAYS].filter(installed)).toEqual(["tools/launch.js"]);
  });

  it("checks, outlines and repairs dates", () => {
    const checked = node(home, NPM, "exec", "--no", "--", "offside", "check", ".");
    expect(checked).toMatchObject({ code: 1, stdout: expect.stringContaining("slip.py:4:3") });
    expect(succeed(node(home, bin, "outline", "slip.py"))).toContain("def café");
    const repaired = succeed(node(home, bin, "dates", "dates.csv", "--column", "due"));
    expect(repaired).toBe("id,due\n1,2057-09-30\n");
    expect(succeed(node(home, bin, "--version"))).toMatch(/^\d+\.\d+\.\d+/);
  });

  it("has the libraries for notebooks, repairs and suggestions", () => {
    const cells = [{ cell_type: "code", source: "%time a\nif b:\nc\n" }];
    write("cells.json", JSON.stringify({ cells }));
    const notebook = node(home, bin, "check", "cells.json");
    expect(notebook).toMatchObject({ code: 1, stdout: expect.stringContaining("cell 1:3:1") });
    write("mend.txt", "if a:\nb\n");
    succeed(node(home, bin, "fix", "--guess", "mend.txt"));
    expect(fs.readFileSync(join(home, "mend.txt"), "utf8")).toBe("if a:\n    b\n");
    expect(node(home, bin, "check", "--rul").stderr).toContain("Did you mean --rule?");
  });

  it("says how to get a workbook, where a verb needs one", () => {
    const advice = expect.stringContaining("offside init");
    expect(node(home, bin, "hint", "3")).toMatchObject({ code: 2, stderr: advice });
    expect(node(home, bin, "check", "--mine", ".")).toMatchObject({ code: 2, stderr: advice });
    expect(node(home, bin, "hint", "--help")).toMatchObject({ code: 0, stdout: advice });
  });

  it.each([
    ["nodenext", "nodenext"],
    ["esnext", "bundler"],
  ])("has types under module %s and resolution %s", (module, resolution) => {
    const options = ["--strict", "--module", module, "--moduleResolution", resolution];
    const files = succeed(node(home, TSC, ...options, "--noEmit", "--listFiles", "user.ts"));
    expect(files.match(/offside-workbook.*(?<!\.d)\.ts$/gm)).toBeNull();
  });

  it.each([
    ["plain Node", { packages: "external" }],
    ["a browser's bundle", { platform: "browser" }],
  ] as const)("is a library in %s", async (_, options) => {
    const paths = { absWorkingDir: home, entryPoints: ["user.ts"], outfile: "user.js" };
    await build({ ...paths, bundle: true, format: "esm", ...options });
    expect(succeed(node(home, "user.js"))).toMatch(/^unexpected indent f .*2057-09-30/);
  });

  describe("a new workbook", () => {
    beforeAll(() => {
      succeed(node(home, bin, "init", "my workbook"));
      expect(node(workbook, bin, "progress").stderr).toContain("npm install");
      const first = node(workbook, NPM, "test", "--", "lesson1");
      expect(first.stderr).toContain("Installing the workbook's packages first");
      expect(first).toMatchObject({ code: 1, stdout: expect.stringMatching(/not started/i) });
    });

    it("has every file of the checkout", () => {
      const gitDir = `--git-dir=${join(checkout, ".git")}`;
      expect(succeed(run(workbook, "git", [gitDir, "status", "--porcelain"]))).toBe("");
    });

    it("serves its site", async () => {
      const group = process.platform !== "win32";
      const args = [NPM, "start", "--", "--port", "0"];
      const server = spawn(process.execPath, args, { cwd: workbook, env, detached: group });
      const closed = once(server, "exit");
      onTestFinished(async () => {
        // npm does not pass a signal on to the script's own children.
        if (server.pid && server.exitCode === null) process.kill(group ? -server.pid : server.pid);
        await closed;
      });
      let address: string | undefined;
      for await (const line of createInterface({ input: server.stdout })) {
        address = /http:\/\/\S+/.exec(line)?.[0];
        if (address) break;
      }
      expect(await (await fetch(address ?? "")).text()).toContain("Offside");
    });

    it("fails lesson 3 until it is solved, and takes over the installed command", () => {
      // With no "--", npm keeps the flag for itself, and from version 12 refuses it.
      const bare = node(workbook, NPM, "test", "lesson3", "--solution");
      if (Number.parseInt(node(home, NPM, "--version").stdout, 10) < 12) succeed(bare);
      else expect(bare.stderr).toContain("Unknown cli flag");
      succeed(node(workbook, NPM, "test", "--", "lesson3", "--solution"));
      const lesson3 = () => node(workbook, NPM, "test", "--", "lesson3");
      expect(lesson3()).toMatchObject({ code: 1, stdout: expect.stringMatching(/not started/i) });
      for (const file of ["03-first-pass-level.ts", "10-indent-stack.ts"]) {
        fs.copyFileSync(join(workbook, "solutions", file), join(workbook, "exercises", file));
      }
      succeed(lesson3());
      const mine = node(join(workbook, "docs"), bin, "check", "--mine", "../../slip.py");
      expect(mine).toMatchObject({ code: 1, stderr: expect.stringContaining("for: lesson10.") });
    });
  });
});
