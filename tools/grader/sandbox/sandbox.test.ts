import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, it, onTestFinished } from "vitest";
import type { Mistake } from "../../../lessons/kit.ts";
import { findLessons } from "../../book/catalogue.ts";
import { ROOT, readText } from "../../book/files.ts";
import { createLoader } from "../../book/loader.ts";
import {
  FIRST,
  mistaken,
  PRACTICE_FILES,
  solved,
  starter,
  withinWords,
} from "../../book/testing/practice.ts";
import { temporaryFolder } from "../../book/testing/workbook.ts";
import { Sandbox, withSandbox } from "./sandbox.ts";

/** For runs that are meant to end by themselves, however busy the machine is. */
const NO_HURRY = 50_000;

const paths = { tests: "lessons/01-words/lesson1.test.ts", exercise: FIRST };
const practice = (source: string) => ({ ...PRACTICE_FILES, [FIRST]: source });

const [quick, vitest] = [new Sandbox("quick"), new Sandbox("vitest")];
afterAll(() => Promise.all([quick.close(), vitest.close()]));

describe("Vitest and the quick engine give the same verdict", () => {
  async function agreed(overrides: Record<string, string>, where = paths) {
    const [ours, theirs] = await Promise.all(
      [quick, vitest].map((sandbox) => sandbox.test(where, overrides, NO_HURRY)),
    );
    expect({ ...ours, files: [], notice: "" }).toEqual({ ...theirs, files: [], notice: "" });
    return ours;
  }

  it.each(findLessons())("on a mistake in $id", async ({ paths }) => {
    const [{ find, replace }] = createLoader({ read: readText })(paths.mistakes)
      .mistakes as Mistake[];
    const source = readText(paths.solution).split(find).join(replace);
    expect((await agreed({ [paths.exercise]: source }, paths)).status).toBe("failing");
  });

  it("on extra exports, and an import from Node; and the next run sees none of it", async () => {
    const source = `import { inspect } from "node:util";\n${solved}export const x = inspect(1);`;
    expect((await agreed(practice(source))).status).toBe("done");
    const { status, failures } = await agreed(practice(starter));
    expect([status, failures[0].problem]).toMatchObject(["not-started", { place: { line: 5 } }]);
  });

  const place = { path: FIRST, line: 7 };

  it.each([
    ["a thrown error", withinWords("console.log(text); null.x;"), { kind: "thrown", place }],
    ["a syntax error", withinWords("const x = ;"), { kind: "syntax", place }],
    ["a missing export", solved.replace("export function w", "function w"), { name: "words" }],
  ])("on %s", async (_, source, problem) => {
    expect((await agreed(practice(source))).failures[0].problem).toMatchObject(problem);
  });

  it.each([
    ["a namespace", "namespace N { export const one = 1; } N.one.toFixed();"],
    ["an await outside", "await 0;"],
    ["import.meta", "import.meta.url.length;"],
    ['an import from "diff"', 'import { diffChars } from "diff"; diffChars("a", "b");'],
    ["an import below", 'EOL.length; import { EOL } from "node:os";'],
    ['the name "module"', "const module = 1;"],
  ])("on %s, which the quick engine hands to Vitest, and says so", async (feature, code) => {
    const { status, notice } = await agreed(practice(solved + code));
    expect([status, notice]).toEqual(["done", expect.stringContaining(`uses ${feature}`)]);
  });

  it.each([
    ["a function that is there twice", "export function isGap() { return true; }", "syntax"],
    ["a return outside any function", "return;", "syntax"],
    ["a broken regular expression", "const unused = () => /(/;", "syntax"],
    ["a promise that nobody catches", 'Promise.reject(new Error("no"));', "thrown"],
  ])("on %s", async (_, code, kind) => {
    const { status, failures } = await agreed(practice(solved + code));
    const place = { line: solved.split("\n").length };
    expect([status, failures[0].problem]).toMatchObject(["failing", { kind, place }]);
  });

  it("on a second file, which imports the first, and is read afresh each time", async () => {
    const source = `import { isIt } from "./two.ts";\nexport const GAP = " ";\n${solved}`;
    const test = (sign: string) =>
      agreed({
        ...practice(source.replace('char === " "', "isIt(char)")),
        "exercises/two.ts": `import { GAP } from "./01-words.ts"; export const isIt = (c) => c ${sign} GAP;`,
      });
    expect(await test("===")).toMatchObject({
      status: "done",
      files: expect.arrayContaining(["exercises/two.ts"]),
    });
    expect((await test("!==")).status).toBe("failing");
  });

  it("on a skipped test", async () => {
    const tests = PRACTICE_FILES[paths.tests].replace("it(", "it.skip(");
    const verdict = await agreed({ ...practice(solved), [paths.tests]: tests });
    expect(verdict).toMatchObject({ status: "failing", passed: verdict.total - 1 });
  });
});

it("takes Vitest's word for a result, even where no error was thrown", async () => {
  const tests = PRACTICE_FILES[paths.tests]
    .replace('it("no text', 'it.fails("no text')
    .replace('expect(words("a  b"))', 'expect.soft(words("a"))');
  const verdict = await vitest.test(paths, { ...practice(solved), [paths.tests]: tests }, NO_HURRY);
  expect(verdict.failures.map(({ test }) => test?.name)).toEqual([
    "no text has no words",
    "two gaps are one",
  ]);
});

it("can give only the outcomes, or stop at the first failure", async () => {
  const outcomes = async (only: "outcomes" | "first failure") =>
    (await quick.test(paths, practice(mistaken), NO_HURRY, only)).tests.map((t) => t.outcome);
  const upToFirst = ["passed", "passed", "passed", "failed"];
  expect(await outcomes("outcomes")).toEqual([...upToFirst, "failed"]);
  expect(await outcomes("first failure")).toEqual([...upToFirst, "not-run"]);
});

function isRunning(pid: number) {
  try {
    process.kill(pid, 0);
    // In a container, an orphan that has ended may never be collected.
    const stat = `/proc/${pid}/stat`;
    return !(existsSync(stat) && /\) Z /.test(readFileSync(stat, "utf8")));
  } catch {
    return false;
  }
}

describe("the guard", () => {
  const test = (sandbox: Sandbox, code: string, limit?: number) =>
    sandbox.test(paths, practice(withinWords(code)), limit);

  it.concurrent.each([
    ["quick", quick],
    ["vitest", vitest],
  ])("stops an endless loop in the %s engine, and then works on", async (_, sandbox) => {
    const {
      passed,
      failures: [failure],
    } = await test(sandbox, "for (;;) console.log(process.pid);", 2000);
    expect([passed, failure]).toMatchObject([
      2,
      {
        test: { step: 2 },
        call: { code: 'words("")' },
        problem: { kind: "stopped", reason: "time" },
      },
    ]);
    expect(isRunning(Number(failure.logs[0]))).toBe(false);
    expect((await test(sandbox, "", NO_HURRY)).status).toBe("done");
  });

  it.concurrent("gives each test the whole limit", async () => {
    const slow = "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1100);";
    const { status } = await withSandbox("quick", (sandbox) => test(sandbox, slow, 3000));
    expect(status).toBe("done");
  });

  it.each([
    ["memory", "const all = []; for (;;) all.push(Buffer.alloc(1e7, 1));"],
    ["exit", "process.exit(0);"],
  ])("says when the cause is %s", async (reason, code) => {
    const { failures } = await test(quick, code, NO_HURRY);
    expect(failures[0].problem).toEqual({ kind: "stopped", reason });
  });

  it("lets nothing that one run left behind reach the next", async () => {
    await test(quick, "globalThis.left = true;", NO_HURRY);
    await test(quick, "setTimeout(() => { for (;;); }, 100);", NO_HURRY);
    expect((await test(quick, "if (globalThis.left) throw 1;", NO_HURRY)).status).toBe("done");
  });

  it("leaves no process behind when its parent is killed", async () => {
    const file = join(temporaryFolder(), "pid");
    const code = `process.getBuiltinModule("fs").writeFileSync(${JSON.stringify(file)}, String(process.pid)); for (;;);`;
    const job = JSON.stringify([paths, practice(withinWords(code)), NO_HURRY]);
    const script = `import { Sandbox } from "./tools/grader/sandbox/sandbox.ts";
      new Sandbox().test(...${job})`;
    const flags = ["--import", "tsx", "--input-type=module", "-e"];
    const parent = spawn(process.execPath, [...flags, script], { cwd: ROOT });
    onTestFinished(() => void parent.kill());
    const pid = () => (existsSync(file) ? Number(readFileSync(file, "utf8")) : 0);
    await expect.poll(pid, { timeout: NO_HURRY }).toBeGreaterThan(0);
    parent.kill("SIGKILL");
    await expect.poll(() => isRunning(pid()), { timeout: NO_HURRY }).toBe(false);
  });
});
