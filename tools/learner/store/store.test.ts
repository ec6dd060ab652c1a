import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { ROOT, readText } from "../../book/files.ts";
import { EXERCISE, lesson, solved, starter } from "../../book/testing/exercises.ts";
import { emptyWorkbook, runNode } from "../../book/testing/workbook.ts";
import { resetExercise, undoReset } from "./reset.ts";
import { loadState, saveState } from "./state.ts";

const STATE = ".offside/state.json";

function holding(work: string | Uint8Array) {
  const workbook = emptyWorkbook();
  workbook.write(lesson.paths.solution, readText(lesson.paths.solution));
  workbook.write(EXERCISE, work);
  return workbook;
}

describe("a reset", () => {
  it("never replaces a backup, and each undo goes further back", () => {
    const { root, read, write } = holding("first");
    resetExercise(lesson, "reset", root);
    write(EXERCISE, "second");
    resetExercise(lesson, "reset", root);
    expect(resetExercise(lesson, "reset", root)).toEqual({ changed: false });
    write(EXERCISE, "third");

    const displaced = undoReset([lesson], root)?.backup ?? "";
    expect([read(EXERCISE), read(displaced)]).toEqual(["second", "third"]);
    undoReset([lesson], root);
    expect(read(EXERCISE)).toBe("first");
    expect(undoReset([lesson], root)).toBeUndefined();
  });

  it("keeps the exact bytes", () => {
    const bytes = Buffer.from("// caf\xe9\r\n", "latin1");
    const { root } = holding(bytes);
    resetExercise(lesson, "reset", root);
    undoReset([lesson], root);
    expect(readFileSync(join(root, EXERCISE))).toEqual(bytes);
  });

  it("restores a deleted exercise", () => {
    const { root, read } = holding(solved);
    rmSync(join(root, "exercises"), { recursive: true });
    resetExercise(lesson, "reset", root);
    expect(read(EXERCISE)).toBe(starter);
  });

  it("leaves the work alone if no backup can be made", () => {
    const { root, read, write } = holding(solved);
    write(".offside", "a file, where a folder should be");
    expect(() => resetExercise(lesson, "reset", root)).toThrow("Cannot write .offside");
    expect(read(EXERCISE)).toBe(solved);
  });
});

describe("the state", () => {
  it.each(['{"version": 1, "hin', "", "null", '{"version": 1, "hints": {"a": "b"}}'])(
    "is set aside when it is %j",
    (damaged) => {
      const { root, read, write } = emptyWorkbook();
      for (const number of [1, 2]) {
        write(STATE, damaged);
        const { state, notice } = loadState(root);
        expect(state.hints).toEqual({});
        expect(notice).toContain(`state.damaged-${number}.json`);
        expect(read(`.offside/state.damaged-${number}.json`)).toBe(damaged);
      }
    },
  );

  it("is never written over when it is of a newer version", () => {
    const { root, read, write } = emptyWorkbook();
    write(STATE, '{"version": 2}');
    const { state, notice } = loadState(root);
    expect(notice).toContain("newer");
    expect(saveState(state, root)).toBe(false);
    expect(read(STATE)).toBe('{"version": 2}');
  });
});

/** Kills its own process at the nth change to the disk. A write gets half-way first. */
const SABOTAGE = `
  const [root, lesson, n] = JSON.parse(process.argv[1]);
  const { default: fs } = await import("node:fs");
  const { syncBuiltinESMExports } = await import("node:module");
  const isOurs = (target) => String(target).includes(".offside");
  let left = n;
  for (const name of ["writeFileSync", "renameSync"]) {
    const real = fs[name];
    fs[name] = (target, data, ...rest) => {
      if (!isOurs(target) || left-- > 0) return real(target, data, ...rest);
      if (name !== "renameSync") real(target, data.slice(0, data.length / 2));
      process.kill(process.pid, "SIGKILL");
    };
  }
  syncBuiltinESMExports();
  const { resetExercise } = await import("./tools/learner/store/reset.ts");
  const { saveState } = await import("./tools/learner/store/state.ts");
  resetExercise(lesson, "reset", root);
  saveState({ version: 1, hints: { a: 2 } }, root);
`;

it("a process that is killed at any write loses neither work nor state", async () => {
  const seen = new Set<string>();
  for (let n = 0, finished = false; !finished; n++) {
    const { root, read } = holding(solved);
    saveState({ version: 1, hints: { a: 1 } }, root);
    const args = [
      "--import",
      "tsx",
      "--input-type=module",
      "-e",
      SABOTAGE,
      JSON.stringify([root, lesson, n]),
    ];
    const { code, stderr } = await runNode(args, ROOT);
    expect(stderr).toBe("");
    finished = code === 0;
    expect(readdirSync(join(root, "exercises"))).toHaveLength(1);

    const { state, notice } = loadState(root);
    expect(notice).toBeUndefined();
    const wasReset = read(EXERCISE) === starter;
    seen.add(`${wasReset ? "reset" : "untouched"}, ${state.hints.a}`);
    if (wasReset) undoReset([lesson], root);
    expect(read(EXERCISE)).toBe(solved);
  }
  expect([...seen]).toEqual(["untouched, 1", "reset, 1", "reset, 2"]);
});
