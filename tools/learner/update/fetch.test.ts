import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { EXERCISE, lesson } from "../../book/testing/exercises.ts";
import { emptyWorkbook, type Workbook } from "../../book/testing/workbook.ts";
import { sourceOf } from "./source.ts";
import { takeUpdate } from "./take.ts";
import { git, initRepository, NEWS, smallWorkbook, staleClone, WORK } from "./testing.ts";

/** Notes how it was called, and hands over the tarball that lies beside it. */
const STAND_IN = `const fs = require("node:fs");
const args = process.argv.slice(2);
fs.writeFileSync(__dirname + "/called", args.join(" "));
fs.copyFileSync(__dirname + "/newer.tgz", args[args.indexOf("--pack-destination") + 1] + "/a.tgz");`;

let npm: Workbook;
const npmRan = () => existsSync(join(npm.root, "called"));

beforeEach(() => {
  npm = emptyWorkbook();
  npm.write("npm-cli.js", STAND_IN);
  vi.stubEnv("npm_execpath", join(npm.root, "npm-cli.js"));
  vi.spyOn(console, "error").mockImplementation(() => {});
});

function pack({ root }: Workbook): string {
  execFileSync("tar", ["-czf", "newer.tgz", "-C", dirname(root), basename(root)], {
    cwd: npm.root,
  });
  return join(npm.root, "newer.tgz");
}

function expectTaken(word: (newer: Workbook) => string) {
  const [mine, newer] = [smallWorkbook(), smallWorkbook()];
  mine.write(EXERCISE, WORK);
  newer.write(lesson.paths.solution, newer.read(lesson.paths.solution) + NEWS);
  takeUpdate(word(newer), [EXERCISE], mine.root);
  expect(mine.read(lesson.paths.solution)).toContain(NEWS);
  expect(mine.read(EXERCISE)).toBe(WORK);
}

it.each(["offside-workbook", "npm:other", "other@^2", "@school/workbook"])(
  "%s is named, and packed with no scripts",
  (word) => {
    expectTaken((newer) => pack(newer) && word);
    const spec = word.replace("npm:", "");
    expect(npm.read("called")).toMatch(/^pack --ignore-scripts /);
    expect(npm.read("called").split(" -- ")[1]).toBe(spec);
    expect(console.error).toHaveBeenCalledWith(expect.stringContaining(`the package ${spec} `));
  },
);

it.each([
  ["https://example.invalid/a.tgz", true],
  ["offside-workbook", false],
])("npm's rule on URLs is lifted for %s: %s", (word, lifted) => {
  expectTaken((newer) => pack(newer) && word);
  expect(npm.read("called").includes("--allow-remote=all")).toBe(lifted);
});

it("a tarball needs no npm", () => {
  expectTaken(pack);
  expect(npmRan()).toBe(false);
});

it("the git settings that come with a folder run nothing", () => {
  expectTaken((newer) => {
    initRepository(newer);
    git(newer, "add", ".");
    git(newer, "config", "core.fsmonitor", `echo >"${join(npm.root, "called")}"`);
    return newer.root;
  });
  expect(npmRan()).toBe(false);
});

describe.each([
  ["with no git", smallWorkbook],
  ["in a clone", staleClone],
])("%s, npm never gets", (_, make) => {
  it.each(["upstream", "latest", "upstream/main", "--help", "npm:a@.", "npm:a@b/c", "npm:-g"])(
    "%s",
    (word) => {
      expect(() => takeUpdate(word, [], make().root)).toThrow(/is no folder|is not the name/);
      expect(npmRan()).toBe(false);
    },
  );
});

it("a remote with a package's name is the remote", () => {
  const clone = staleClone();
  git(clone, "remote", "rename", "origin", "offside-workbook");
  expect(takeUpdate("offside-workbook", [EXERCISE], clone.root).source).toMatch(/trunk$/);
  expect(npmRan()).toBe(false);
});

it.each([".offside/state.json", "node_modules/a.js"])("a version cannot hand over %s", (path) => {
  const newer = smallWorkbook();
  newer.write("package.json", JSON.stringify({ files: [path] }));
  newer.write(path, "");
  expect(() => takeUpdate(newer.root, [], smallWorkbook().root)).toThrow("not an Offside workbook");
});

it.each([
  ["https://example.invalid/a/b", "https://example.invalid/a/b", "HEAD"],
  ["git+https://example.invalid/a/b.git#v2", "https://example.invalid/a/b.git", "v2"],
  ["git@example.invalid:a/b.git", "git@example.invalid:a/b.git", "HEAD"],
  ["git+ssh://git@example.invalid:a/b.git", "git@example.invalid:a/b.git", "HEAD"],
  ["ssh://git@example.invalid:22/a/b", "ssh://git@example.invalid:22/a/b", "HEAD"],
  ["github:a/b#main", "https://github.com/a/b", "main"],
])("%s is a git URL", (word, url, ref) => {
  expect(sourceOf(word)).toEqual({ kind: "git URL", url, ref });
});
