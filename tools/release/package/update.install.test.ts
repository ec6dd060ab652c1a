// A workbook of the last release, with work in it, becomes today's through its own `offside update`.
import * as fs from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { workbookFiles } from "../../book/contents.ts";
import { ROOT, readText } from "../../book/files.ts";
import { LATEST, pinned } from "../pinned/release.ts";
import { commitSnapshot, git, install, NPM, node, pack, run, scratch, succeed } from "./testing.ts";

const { code, stdout } = run(ROOT, "git", ["rev-parse", "--verify", `${LATEST}^{commit}`]);
const [hasHistory, commit] = [code === 0, stdout?.trim()];
if (!hasHistory) {
  process.stderr.write(`The update from the last release is NOT TESTED: git has no commit ${LATEST} here.
It needs a clone with its whole history. In a shallow one, run: git fetch --unshallow\n`);
}

const offside = (cwd: string, ...args: string[]) => node(cwd, NPM, "run", "offside", "--", ...args);

const FINISHED = ["03-first-pass-level", "09-logical-lines"].map((name) => `exercises/${name}.ts`);
const BEGUN = "exercises/10-indent-stack.ts";
const RESET = "exercises/13-spot-invalid-dates.ts";

function doSomeWork(workbook: string, work: Record<string, string>) {
  for (const path of FINISHED) work[path] = pinned(LATEST, "exercises")[path];
  work[BEGUN] = `// Begun.\n${readText(BEGUN, workbook)}`;
  for (const [path, text] of Object.entries({ ...work, [RESET]: "// Given up.\n" })) {
    fs.writeFileSync(join(workbook, path), text);
  }
  succeed(offside(workbook, "reset", "lesson13", "--yes"));
  succeed(offside(workbook, "hint", "lesson10"));
}

describe.runIf(hasHistory)(`a workbook of ${LATEST}`, () => {
  const [origin, clone, fresh] = ["origin", "a clone", "from init"].map((name) =>
    join(scratch, name),
  );
  const work: Record<string, string> = {};

  beforeAll(() => {
    git(scratch, "init", "--initial-branch=main", origin);
    git(origin, "fetch", "--quiet", "--update-shallow", ROOT, commit);
    git(origin, "reset", "--hard", commit);
    git(scratch, "clone", origin, clone);
    succeed(node(clone, NPM, "ci", "--prefer-offline"));
    succeed(offside(clone, "init", fresh));
    install(fresh);
    for (const workbook of [clone, fresh]) doSomeWork(workbook, work);
    commitSnapshot(origin);
  });

  describe.each([
    ["as a clone", clone, () => [], /^$/],
    // Without git, a file that these have dropped cannot be told from a learner's own, and stays.
    ["from offside init", fresh, () => [pack(origin)], /^(?:docs|lessons|solutions\/given)\//],
  ])("%s, once updated,", (_, workbook, source, mayStay) => {
    let given: string[];
    const read = (path: string) => fs.readFileSync(join(workbook, path));

    beforeAll(() => {
      given = source();
      const said = succeed(offside(workbook, "update", ...given));
      expect(said).toContain("Kept as you left them: lesson3, lesson9, lesson10.");
      install(workbook);
    });

    it("holds the work, and otherwise today's files and starters", () => {
      const today = workbookFiles().filter(({ path }) => path !== "package-lock.json");
      const wrong = today.filter(
        ({ path, content }) => !read(path).equals(Buffer.from(work[path] ?? content)),
      );
      expect(wrong.map(({ path }) => path)).toEqual([]);
    });

    it("passes the finished lessons, and takes no starter for work", () => {
      succeed(node(workbook, NPM, "test", "--", "lesson3", "lesson9"));
      const untouched = node(workbook, NPM, "test", "--", "lesson8");
      expect(untouched).toMatchObject({ code: 1, stdout: expect.stringMatching(/not started/i) });
      expect(succeed(offside(workbook, "reset", "lesson8"))).toContain("its starter already");
    });

    it("loses to today's update what the release's left behind, and is then up to date", () => {
      succeed(offside(workbook, "update", ...given));
      const today = new Set(workbookFiles().map(({ path }) => path));
      const extra = workbookFiles(workbook).filter(({ path }) => !today.has(path));
      expect(extra.map(({ path }) => path).filter((path) => !mayStay.test(path))).toEqual([]);
      expect(succeed(offside(workbook, "update", ...given))).toContain("up to date");
    });

    it("remembers the hint, and can undo the reset", () => {
      expect(succeed(offside(workbook, "hint", "lesson10"))).toMatch(/hint 2/i);
      succeed(offside(workbook, "reset", "--undo"));
      expect(String(read(RESET))).toBe("// Given up.\n");
    });
  });
});
