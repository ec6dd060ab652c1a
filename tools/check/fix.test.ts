import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { describe, expect, it } from "vitest";
import { ROOT } from "../book/files.ts";
import { runNode } from "../book/testing/workbook.ts";
import * as fix from "./fix.ts";
import { doubtsText } from "./mend/report.ts";
import { project, runVerb } from "./testing.ts";

const brew = (indent: string, end = "\n") =>
  ["def brew(pot):", "    pot.warm()", `${indent}pot.fill()`, "    pot.pour()"].join(end);
const [SLIP, CLEAN] = [brew("   "), brew("    ")];
const DOUBT = "if hot:\n    pour()\n  stir()\nrest()\n";
const read = (path: string) => fs.readFileSync(path, "latin1");

describe("offside fix", () => {
  it("mends in place, prints the change, and has nothing to do a second time", async () => {
    project({ "a.py": SLIP, "b.py": CLEAN });
    const untouched = fs.statSync("b.py");
    expect(await runVerb(fix, ".")).toMatchObject({
      code: 0,
      stdout: "Mended 1 line of a.py\n    3 - ···pot.fill()\n    3 + ····pot.fill()\n\n",
      stderr: "Checked 2 files: mended 1, no errors left.\n",
    });
    expect(read("a.py")).toBe(CLEAN);
    expect(fs.statSync("b.py")).toMatchObject({ ino: untouched.ino, mtimeMs: untouched.mtimeMs });
    expect(await runVerb(fix, ".")).toMatchObject({ code: 0, stdout: "" });
  });

  it("only suggests a repair that could hide a lost line, and writes it under --guess", async () => {
    const deep = brew("        ");
    project({ "a.py": deep });
    const plain = await runVerb(fix, "a.py");
    expect(plain.stdout).toContain(
      "a.py:3, which --guess would write\n    3 - ········pot.fill()\n    3 + ····pot",
    );
    const [entry] = JSON.parse((await runVerb(fix, "a.py", "--format=json")).stdout);
    const changes = [{ line: 3, before: "        ", after: "    " }];
    expect(entry).toMatchObject({ changes: [], suggestions: [{ line: 3, changes }] });
    expect(await runVerb(fix, "a.py", "--diff")).toMatchObject({ code: 1, stdout: "" });
    expect((await runVerb(fix, "a.py", "--diff", "--guess")).stdout).toContain("+    pot.fill()");
    expect([plain.code, read("a.py")]).toEqual([1, deep]);
    expect([(await runVerb(fix, "a.py", "--guess")).code, read("a.py")]).toEqual([0, CLEAN]);
  });

  it("expands wildcards that the shell has left", async () => {
    const names = ["src (old)/a.py", "src (old)/b.py", "src (old)/in/c.py", "d.py"];
    project(Object.fromEntries(names.map((name) => [name, SLIP])));
    expect((await runVerb(fix, "src (old)\\*.py")).code).toBe(0);
    expect(names.map(read)).toEqual([CLEAN, CLEAN, SLIP, SLIP]);
    expect((await runVerb(fix, `${process.cwd()}/?.py`, "*/i?")).stderr).toContain("mended 2");
    expect(await runVerb(fix, "*.pyx")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("*.pyx"),
    });
  });

  it("prints a patch that git applies, for a long file in which every line moves", async () => {
    const lines = Array.from({ length: 2100 }, (_, index) => `a${index} = 1`);
    project({ "a.py": lines.map((line) => `  ${line}`).join("\n") });
    execFileSync("git", ["apply"], { input: (await runVerb(fix, "a.py", "--diff")).bytes });
    expect(read("a.py")).toBe(lines.join("\n"));
  });

  it("shows both meanings of a place in doubt, leaves it alone, and exits 1", async () => {
    project({ "a.py": DOUBT });
    const { code, stdout } = await runVerb(fix, "a.py");
    expect([code, read("a.py")]).toEqual([1, DOUBT]);
    for (const part of ["Either", "3 + ····stir()", "3 + stir()"]) expect(stdout).toContain(part);
  });

  it.each([
    ["a BOM and CRLF", "\xef\xbb\xbf", "   ", "\r\n"],
    ["lone CRs", "", "   ", "\r"],
    ["no-break spaces in UTF-8", "# caf\xc3\xa9\n", "\xc2\xa0 \xc2\xa0 ", "\n"],
    ["no-break spaces in cp1252", "# coding: cp1252\n# \x80\n", "\xa0\xa0\xa0\xa0", "\n"],
    ["wide spaces in Shift-JIS", "# coding: sjis\ns = '\x83\x5c'\n", "\x81\x40\x81\x40", "\n"],
  ])("keeps every other byte: %s", async (_, head, indent, end) => {
    project({ "a.py": head + brew(indent, end) });
    expect((await runVerb(fix, "a.py")).code).toBe(0);
    expect(read("a.py")).toBe(head + brew("    ", end));
  });

  it("shows the line on which two long choices part", () => {
    const lines = Array.from({ length: 9 }, (_, index) => index + 2);
    const run = lines.map((line) => ({ line, before: "", after: "    " }));
    const doubts = [{ line: 2, choices: [run, run.slice(0, -1)] }];
    const shown = [...doubtsText("a.py", { source: `if a:\n${"b\n".repeat(9)}`, doubts })].join("");
    expect(shown).toMatch(/10 \+ ····b\n.* or\n.*10 \| b\n/s);
  });

  it("mends the first line after a BOM", async () => {
    project({ "a.py": "\xef\xbb\xbf a = 1\nb = 2\n" });
    await runVerb(fix, "a.py");
    expect(read("a.py")).toBe("\xef\xbb\xbfa = 1\nb = 2\n");
  });

  it.skipIf(process.platform === "win32")("keeps the mode and the links", async () => {
    project({ "a.py": SLIP });
    fs.chmodSync("a.py", 0o751);
    fs.linkSync("a.py", "hard");
    fs.symlinkSync("a.py", "soft");
    await runVerb(fix, "soft");
    expect([read("hard"), fs.readlinkSync("soft"), fs.statSync("a.py").mode & 0o777]).toEqual([
      CLEAN,
      "a.py",
      0o751,
    ]);
  });

  it("with --diff changes nothing, and prints a patch that git applies", async () => {
    const long = (text: string) => `# coding: latin1\n# \xe9\n${text}\n${"a\n".repeat(9)}${text}`;
    const names = ["a b.py", "é.py"];
    project({ [names[0]]: long(SLIP), [names[1]]: brew("   ", "\r\n"), "c.py": DOUBT });
    const { code, bytes, stderr } = await runVerb(fix, ".", "--diff");
    expect([code, read(names[0])]).toEqual([1, long(SLIP)]);
    expect(stderr).toContain("Left alone: c.py:3");
    execFileSync("git", ["apply", "--whitespace=nowarn"], { input: bytes });
    expect(names.map(read)).toEqual([long(CLEAN), brew("    ", "\r\n")]);
  });

  describe.skipIf(process.platform === "win32")("through links", () => {
    it("prints one patch for each real file", async () => {
      project({ "src/a.py": SLIP, "lib/b.py": SLIP });
      fs.symlinkSync("a.py", "src/twin.py");
      fs.symlinkSync("lib", "link");
      execFileSync("git", ["apply"], {
        input: (await runVerb(fix, "src", "link", "--diff")).bytes,
      });
      expect(["src/a.py", "lib/b.py"].map(read)).toEqual([CLEAN, CLEAN]);
    });

    it("takes link/.. for the folder above the link's target", async () => {
      project({ "a.py": SLIP, "far/a.py": SLIP, "far/in/b.py": CLEAN });
      fs.symlinkSync("far/in", "link");
      await runVerb(fix, "link/..");
      expect(["a.py", "far/a.py"].map(read)).toEqual([SLIP, CLEAN]);
    });
  });

  it("says that a patch for a file above this folder will not apply", async () => {
    project({ "a.py": SLIP, "in/b.py": CLEAN });
    process.chdir("in");
    expect((await runVerb(fix, "..", "--diff")).stderr).toContain("a.py lies outside this folder");
  });

  it.runIf(process.platform === "linux")(
    "does not offer itself for a file that it cannot write",
    async () => {
      project({ "a.py": SLIP });
      execFileSync("mkfifo", ["pipe"]);
      const feed = 'fs.writeFileSync("pipe", fs.readFileSync("a.py"))';
      const writing = once(spawn(process.execPath, ["-e", feed]), "exit");
      const { code, stdout, stderr } = await runVerb(fix, "pipe");
      await writing;
      expect([code, stdout.includes("offside fix")]).toEqual([2, false]);
      expect(stderr).toContain("Cannot write pipe: it is not a regular file");
    },
  );

  it("gives every file an entry in JSON, and goes on after one that it cannot read", async () => {
    project({ "a.py": "\0", "b.py": SLIP, "c.py": DOUBT, "d.py": SLIP });
    const { code, stdout } = await runVerb(fix, ".", "--format=json", "--exclude=d.py");
    expect([code, read("d.py")]).toEqual([2, SLIP]);
    expect(JSON.parse(stdout)).toMatchObject([
      { path: "a.py", changes: [], diagnostics: [{ kind: "ReadError" }] },
      { path: "b.py", changes: [{ line: 3, before: "   ", after: "    " }], diagnostics: [] },
      {
        path: "c.py",
        changes: [],
        doubts: [{ line: 3, choices: [[{}], [{}]] }],
        diagnostics: [{ line: 3 }],
      },
    ]);
  });

  it("writes what it makes of standard input to standard output", async () => {
    const { code, stdout, stderr } = await runNode(["tools/launch.js", "fix", "-"], ROOT, SLIP);
    expect([code, stdout]).toEqual([0, CLEAN]);
    expect(stderr).toContain("Mended 1 line of <stdin>");
    await expect(runVerb(fix, "-", "a.py")).rejects.toThrow("not both");
  });
});
