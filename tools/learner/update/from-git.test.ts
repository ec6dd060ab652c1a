import { describe, expect, it } from "vitest";
import { EXERCISE, lesson, starter } from "../../book/testing/exercises.ts";
import type { Workbook } from "../../book/testing/workbook.ts";
import { takeUpdate } from "./take.ts";
import { commit, git, NEWS, staleClone, WORK } from "./testing.ts";

const LOCKFILE = "package-lock.json";
const BACKUP = ".offside/backups/0001";

function expectUpdate(clone: Workbook) {
  expect(takeUpdate(undefined, [EXERCISE], clone.root).source).toBe("origin/trunk");
  expect([clone.read(EXERCISE), clone.read(`${BACKUP}/${EXERCISE}`)]).toEqual([WORK, WORK]);
  expect(clone.read(lesson.paths.solution)).toContain(NEWS);
  expect(clone.read(LOCKFILE)).toBe(`{}\n${NEWS}`);
  expect(git(clone, "ls-files", "--unmerged")).toBe("");
}

describe("an update of a clone", () => {
  it.each([
    ["the branch that was cloned", ["status"]],
    ["the learner's own branch", ["switch", "-c", "mine"]],
    ["a branch that tracks a local one", ["switch", "-c", "mine", "--track", "trunk"]],
    ["a detached HEAD", ["switch", "--detach"]],
  ])("keeps work on %s", (_, args) => {
    const clone = staleClone();
    git(clone, ...args);
    expectUpdate(clone);
    expect(takeUpdate(undefined, [EXERCISE], clone.root).changed).toEqual([]);
  });

  it("keeps committed work that clashes with the new starter, and takes the new lockfile", () => {
    const clone = staleClone();
    clone.write(EXERCISE, "// Nothing of the starter is left.\n");
    clone.write(LOCKFILE, "npm 10's");
    commit(clone);
    clone.write(EXERCISE, WORK);
    expectUpdate(clone);
  });

  it("is not stopped by a lockfile that npm has rewritten", () => {
    const clone = staleClone();
    clone.write(LOCKFILE, "npm 10's");
    expectUpdate(clone);
    expect(clone.read(`${BACKUP}/${LOCKFILE}`)).toBe("npm 10's");
  });

  it.each([
    ["other work", WORK, [EXERCISE], WORK],
    ["the starter", starter, [], starter + NEWS],
  ])("keeps a staged version when the file holds %s", (_, file, started, after) => {
    const clone = staleClone();
    clone.write(EXERCISE, "// Staged.\n");
    git(clone, "add", EXERCISE);
    clone.write(EXERCISE, file);
    takeUpdate(undefined, started, clone.root);
    expect(clone.read(EXERCISE)).toBe(after);
    expect(git(clone, "show", `:${EXERCISE}`)).toBe("// Staged.\n");
    expect(clone.read(`${BACKUP}/staged/${EXERCISE}`)).toBe("// Staged.\n");
  });

  it("changes nothing if an edit elsewhere is in the way", () => {
    const clone = staleClone();
    git(clone, "add", EXERCISE);
    for (const path of [EXERCISE, LOCKFILE, lesson.paths.solution]) clone.write(path, "// Mine.\n");
    const look = () => [git(clone, "diff"), git(clone, "diff", "--cached")];
    const before = look();
    expect(() => takeUpdate(undefined, [EXERCISE], clone.root)).toThrow(lesson.paths.solution);
    expect(look()).toEqual(before);
  });
});
