import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { check, outline, repairDate } from "../../../library/index.ts";
import { findLessons } from "../../book/catalogue.ts";
import { ROOT, readText } from "../../book/files.ts";
import { selectLesson } from "../../book/select.ts";
import { copyWorkbook, emptyWorkbook, runNode } from "../../book/testing/workbook.ts";
import { mineFor, solutionsFor } from "../../grader/overrides.ts";
import { Sandbox, TIME_LIMIT_MS } from "../../grader/sandbox/sandbox.ts";
import { resetExercise, undoReset } from "../../learner/store/reset.ts";
import { loadState } from "../../learner/store/state.ts";
import { LATEST, pinned } from "./release.ts";

const lessons = findLessons();
const finished = pinned(LATEST, "exercises");
const released = lessons.filter(({ paths }) => paths.exercise in finished);
const sandbox = new Sandbox();
afterAll(() => sandbox.close());

/** No lesson of that release used these. The changelog says what to write instead. */
const WITHDRAWN = ["#given/pieces", "#given/plain-text", "skipSpaces"];

const DONE = { status: "done", failures: [] };

describe("the last release's finished exercises", () => {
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
    for (const [index, [name, names]] of Object.entries(pinned(LATEST, "exports")).entries()) {
      const module = name.replace("offside-workbook", "../library/index.ts");
      const kept = names.filter((each) => !WITHDRAWN.includes(each));
      if (WITHDRAWN.includes(module)) continue;
      write(`exercises/names${index}.ts`, `import { ${kept.join(", ")} } from "${module}";\n`);
    }
    write("pinned.json", JSON.stringify({ extends: "./tsconfig.json", include: ["exercises"] }));
    const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
    expect(await runNode([tsc, "-p", "pinned.json"], root)).toMatchObject({ code: 0, stdout: "" });
  });
});

describe("those exercises, all together under --mine,", () => {
  const overrides = { ...solutionsFor(lessons), ...mineFor(released), ...finished };

  it.each(lessons)("pass $id", async ({ paths }) => {
    const { status, failures } = await sandbox.test(paths, overrides, TIME_LIMIT_MS, "outcomes");
    expect({ status, failures }).toEqual(DONE);
  });

  const python = released
    .filter(({ paths }) => paths.sample.endsWith(".py"))
    .map(({ paths }) => readText(paths.sample));
  const slips = ["if a:\nb\n", "if a:\n    b\n  c\n", "if a:\n\tb\n        c\n", "x = (f'{a}',\n"];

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
});

it.each([
  ["a696bf8", "lesson1", pinned("a696bf8", "starter")],
  ["361b652", "lesson1", pinned("361b652", "starter")],
  ...released.map(({ id, paths }) => [LATEST, id, pinned(LATEST, "starters")[paths.exercise]]),
])("the starter of %s for %s is not taken for work", (_, id, starter) => {
  const { root, read, write } = emptyWorkbook();
  const lesson = selectLesson(id, lessons);
  write(lesson.paths.solution, `${readText(lesson.paths.solution)}// A newer version.\n`);
  write(lesson.paths.exercise, starter.replaceAll("\n", "\r\n"));
  expect(resetExercise(lesson, "reset", root)).toEqual({ changed: true });
  expect(read(lesson.paths.exercise)).toContain("A newer version.");
});

describe.each(["a696bf8", LATEST] as const)("the store of %s", (release) => {
  const lesson = lessons[2];

  function stored() {
    const workbook = emptyWorkbook();
    for (const [path, text] of Object.entries(pinned(release, "store"))) workbook.write(path, text);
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
