import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { check, outline, repairDate } from "../../../library/index.ts";
import { findLessons } from "../../book/catalogue.ts";
import { ROOT, readText } from "../../book/files.ts";
import { copyWorkbook, emptyWorkbook, runNode } from "../../book/testing/workbook.ts";
import { mineFor, solutionsFor } from "../../grader/overrides.ts";
import { Sandbox, TIME_LIMIT_MS } from "../../grader/sandbox/sandbox.ts";
import { resetExercise, undoReset } from "../../learner/store/reset.ts";
import { loadState } from "../../learner/store/state.ts";
import { pinned, RELEASE_NAMES } from "./release.ts";

const lessons = findLessons();
const releases = RELEASE_NAMES.map((release) => {
  const finished = pinned(release, "exercises");
  return { release, finished, released: lessons.filter(({ paths }) => paths.exercise in finished) };
});
const sandbox = new Sandbox();
afterAll(() => sandbox.close());

const DONE = { status: "done", failures: [] };

describe.each(releases)("the finished exercises of $release", ({ release, finished, released }) => {
  it("each have a lesson", () => {
    expect(released.map(({ paths }) => paths.exercise)).toEqual(Object.keys(finished));
  });

  it.each(released)("pass $id", async ({ paths }) => {
    const { status, failures } = await sandbox.test(paths, finished, TIME_LIMIT_MS, "outcomes");
    expect({ status, failures }).toEqual(DONE);
  });

  it("type-check, as does an import of every released name", async () => {
    const { root, write } = copyWorkbook();
    for (const [path, source] of Object.entries(finished)) write(path, source);
    for (const [index, [module, names]] of Object.entries(pinned(release, "exports")).entries()) {
      write(`exercises/names${index}.ts`, `import { ${names.join(", ")} } from "${module}";\n`);
    }
    write("pinned.json", JSON.stringify({ extends: "./tsconfig.json", include: ["exercises"] }));
    const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
    expect(await runNode([tsc, "-p", "pinned.json"], root)).toMatchObject({ code: 0, stdout: "" });
  });
});

describe.each(releases)(
  "those of $release, all together under --mine,",
  ({ finished, released }) => {
    const overrides = { ...solutionsFor(lessons), ...mineFor(released), ...finished };

    it.each(lessons)("pass $id", async ({ paths }) => {
      const { status, failures } = await sandbox.test(paths, overrides, TIME_LIMIT_MS, "outcomes");
      expect({ status, failures }).toEqual(DONE);
    });

    const python = released
      .filter(({ paths }) => paths.sample.endsWith(".py"))
      .map(({ paths }) => readText(paths.sample));
    const slips = [
      "if a:\nb\n",
      "if a:\n    b\n  c\n",
      "if a:\n\tb\n        c\n",
      "x = (f'{a}',\n",
    ];

    it.each([
      ["check", check, [...python, ...slips]],
      ["outline", outline, python],
      ["repairDate", repairDate, ["2057-09-31", "9999-99-99", "2001-31-12", "2024-02-29"]],
    ])("give the library's own results from %s", async (name, reference, inputs) => {
      const module = "library/index.ts";
      for (const input of inputs) {
        const attempt = await sandbox.call({ module, name, args: [input], overrides });
        expect(attempt).toMatchObject({
          ok: true,
          value: JSON.parse(JSON.stringify(reference(input))),
        });
      }
    });
  },
);

it.each(RELEASE_NAMES)("a starter of %s is not taken for work", (release) => {
  const { root, read, write } = emptyWorkbook();
  const [lesson] = lessons;
  write(lesson.paths.solution, `${readText(lesson.paths.solution)}// A newer version.\n`);
  write(lesson.paths.exercise, pinned(release, "starter").replaceAll("\n", "\r\n"));
  expect(resetExercise(lesson, "reset", root)).toEqual({ changed: true });
  expect(read(lesson.paths.exercise)).toContain("A newer version.");
});

describe("the first release's store", () => {
  const lesson = lessons[2];

  function stored() {
    const workbook = emptyWorkbook();
    for (const [path, text] of Object.entries(pinned("a696bf8", "store")))
      workbook.write(path, text);
    workbook.write(lesson.paths.solution, readText(lesson.paths.solution));
    return workbook;
  }

  it("gives the hints that were shown", () => {
    const { state, notice } = loadState(stored().root);
    expect([state.hints, notice]).toEqual([{ "lesson3/step1": 2, "lesson9/step1": 1 }, undefined]);
  });

  it("takes a new backup, and undoes each reset that was left", () => {
    const { root, read, write } = stored();
    write(lesson.paths.exercise, "// Today's try\n");
    expect(resetExercise(lesson, "reset", root).backup).toContain("/0004/");
    for (const work of ["// Today's try\n", "// First try: café\r\n"]) {
      undoReset([lesson], root);
      expect(read(lesson.paths.exercise)).toBe(work);
    }
    expect(undoReset([lesson], root)).toBeUndefined();
  });
});
