import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";
import { readText } from "../book/files.ts";
import { FIRST, LAST, MORE, mistaken, moreSolved, solved } from "../book/testing/practice.ts";
import { plainEnvironment, practiceWorkbook } from "../book/testing/workbook.ts";

it("is true of the files as they are now, and leads past a side track", async () => {
  const { write, offside } = practiceWorkbook();
  write(FIRST, solved);
  write(MORE, moreSolved);
  write("exercises/03-aside.ts", "export const x = ;");
  expect((await offside(["progress"])).stdout).toMatch(
    / 2 .* done\n +3 .* syntax error\n +4 .* not started\n[\s\S]* 2 of 4 lessons done\n.*lesson4/,
  );
  write(FIRST, mistaken);
  expect((await offside(["progress"])).stdout).toMatch(
    / 1 .* 3 of 5 tests\n[\s\S]* 1 of 4 lessons/,
  );
});

it("gives every step as JSON", async () => {
  const { write, offside } = practiceWorkbook();
  write(FIRST, mistaken);
  write(LAST, mistaken);
  const records = JSON.parse((await offside(["progress", "--format", "json"])).stdout);
  const steps = (optional: boolean) => [
    { step: 1, optional: false, passed: true },
    { step: 2, optional, passed: false },
  ];
  expect(records).toMatchObject([
    { lesson: 1, state: "failing", steps: steps(false) },
    { lesson: 2, state: "not-started" },
    { lesson: 3, state: "not-started" },
    { lesson: 4, state: "done", steps: steps(true) },
  ]);
});

it.skipIf(process.platform === "win32")("marks a class as the manual says", () => {
  const { root, read, write } = practiceWorkbook("spare");
  write(`../class/a b/${FIRST}`, solved);
  write(`../class/c/${MORE}`, moreSolved);
  const [, script] = /```sh\n(for learner[^`]+)```/.exec(readText("docs/reference.md")) ?? [];
  execFileSync("sh", ["-c", script], { cwd: root, env: plainEnvironment() });
  const done = (name: string) =>
    JSON.parse(read(`../class/${name}/marks.json`)).flatMap(
      ({ lesson, state }: { lesson: number; state: string }) => (state === "done" ? lesson : []),
    );
  expect([done("a b"), done("c")]).toEqual([[1], [2]]);
});

it("shows the routes with their estimates, and keeps to the short one once it is begun", async () => {
  const { read, write, offside } = practiceWorkbook();
  for (const folder of ["01-words", "02-more", "04-last"]) {
    const path = `lessons/${folder}/README.md`;
    write(path, read(path).replace("goal:", `minutes: 20\nshort: ${folder !== "01-words"}\ngoal:`));
  }
  const progress = async () => (await offside(["progress"])).stdout;
  expect(await progress()).toMatch(
    /estimate.*\n.*main route +1, 2, 4 +about 60 minutes[\s\S]*with lesson1/,
  );
  write(MORE, moreSolved);
  expect(await progress()).toMatch(/short route +2, 4 .* 1 of 2 done[\s\S]*with lesson4/);
});
