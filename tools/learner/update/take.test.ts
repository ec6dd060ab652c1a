import { cpSync, existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { EXERCISE, lesson, starter } from "../../book/testing/exercises.ts";
import { emptyWorkbook, type Workbook } from "../../book/testing/workbook.ts";
import { takeUpdate } from "./take.ts";
import { commit, git, initRepository, NEWS, smallWorkbook, WORK } from "./testing.ts";

beforeEach(() => void vi.spyOn(console, "error").mockImplementation(() => {}));

const SOLUTION = lesson.paths.solution;

function copy(from: Workbook): Workbook {
  const to = emptyWorkbook();
  cpSync(from.root, to.root, { recursive: true, filter: (path) => !path.endsWith(".git") });
  return to;
}

function fork(original: Workbook): Workbook {
  const [theirs, mine] = [emptyWorkbook(), emptyWorkbook()];
  git(theirs, "clone", "--bare", original.root, ".");
  git(mine, "clone", theirs.root, ".");
  initRepository(mine);
  return mine;
}

function fromTemplate(original: Workbook): Workbook {
  const mine = copy(original);
  initRepository(mine);
  mine.write("notes.md", "Mine.");
  commit(mine);
  return mine;
}

function release(original: Workbook, news: string) {
  original.write(SOLUTION, original.read(SOLUTION) + news);
  original.write(EXERCISE, original.read(EXERCISE) + news);
  rmSync(join(original.root, "tools/dropped.ts"), { force: true });
  commit(original);
}

/** The original is one release ahead of a workbook that holds `WORK`. */
function fallenBehind(make: (original: Workbook) => Workbook) {
  const original = smallWorkbook();
  initRepository(original);
  commit(original);
  original.write("tools/dropped.ts", "// Old.\n");
  commit(original);
  const mine = make(original);
  mine.write(EXERCISE, WORK);
  release(original, NEWS);
  git(original, "tag", "v2");
  return { original, mine };
}

function expectUpdated(mine: Workbook, original: Workbook) {
  expect([mine.read(EXERCISE), mine.read(SOLUTION)]).toEqual([WORK, original.read(SOLUTION)]);
  expect(existsSync(join(mine.root, "tools/dropped.ts"))).toBe(false);
}

describe.each([
  ["a fork", fork],
  ["a template's copy", fromTemplate],
])("%s", (_, make) => {
  it.each([undefined, "upstream", "upstream/trunk", "trunk", "v2"])("takes %s", (word) => {
    const { original, mine } = fallenBehind(make);
    git(mine, "remote", "add", "upstream", original.root);
    git(mine, "fetch", "--no-tags", "upstream");
    takeUpdate(word, [EXERCISE], mine.root);
    expectUpdated(mine, original);
    expect(git(mine, "status", "--porcelain")).toBe(` M ${EXERCISE}\n`);
  });

  it("keeps committed work and edits through one release after another", () => {
    const { original, mine } = fallenBehind(make);
    mine.write("tools/launch.js", "// My edit.\n");
    commit(mine);
    git(mine, "remote", "add", "upstream", original.root);
    for (const news of ["// Third.\n", "// Fourth.\n"]) {
      release(original, news);
      expect(takeUpdate("upstream", [EXERCISE], mine.root).source).toBe("upstream/trunk");
      expectUpdated(mine, original);
    }
    expect(mine.read("tools/launch.js")).toBe("// My edit.\n");
    expect(takeUpdate("upstream", [EXERCISE], mine.root).changed).toEqual([]);
  });

  it("keeps its history as it was if the merge fails", () => {
    const { original, mine } = fallenBehind(make);
    mine.write(SOLUTION, "// Mine.\n");
    commit(mine);
    const before = git(mine, "log");
    const url = pathToFileURL(original.root).href;
    expect(() => takeUpdate(url, [EXERCISE], mine.root)).toThrow(SOLUTION);
    expect([git(mine, "log"), git(mine, "status", "--porcelain")]).toEqual([before, ""]);
  });
});

describe.each([
  ["a fork", fork],
  ["a template's copy", fromTemplate],
  ["a workbook with no git", copy],
])("%s takes a git URL", (_, make) => {
  it.each(["", "#v2", "#COMMIT"])("that ends in '%s'", (ref) => {
    const { original, mine } = fallenBehind(make);
    const url = pathToFileURL(original.root).href;
    const short = git(original, "rev-parse", "--short", "HEAD").trim();
    takeUpdate(`git+${url}${ref.replace("COMMIT", short)}`, [EXERCISE], mine.root);
    expectUpdated(mine, original);
    expect(console.error).toHaveBeenCalledWith(`Fetching ${url} with git.`);
  });
});

it("copies the files where no commit of the original is the one that was copied", () => {
  const { original, mine } = fallenBehind(fromTemplate);
  git(original, "checkout", "--orphan", "rewritten");
  commit(original);
  git(mine, "remote", "add", "upstream", original.root);
  takeUpdate(undefined, [EXERCISE], mine.root);
  expectUpdated(mine, original);
  expect(mine.read("notes.md")).toBe("Mine.");
});

it("gives a template's copy the new starter of an exercise that is not begun", () => {
  const { original, mine } = fallenBehind(fromTemplate);
  mine.write(EXERCISE, starter);
  takeUpdate(pathToFileURL(original.root).href, [], mine.root);
  expect(mine.read(EXERCISE)).toBe(starter + NEWS);
});

it("refuses a remote that holds some other project", () => {
  const { mine } = fallenBehind(fork);
  const other = emptyWorkbook();
  initRepository(other);
  other.write("package.json", "{}");
  commit(other);
  git(mine, "remote", "add", "other", other.root);
  expect(() => takeUpdate("other", [EXERCISE], mine.root)).toThrow("is not an Offside workbook");
});
