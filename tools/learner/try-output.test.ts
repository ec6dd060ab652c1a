import { join } from "node:path";
import { afterEach, expect, it, vi } from "vitest";
import { readText } from "../book/files.ts";
import { copyWorkbook, emptyWorkbook } from "../book/testing/workbook.ts";
import { run } from "./try.ts";
import { stepLines } from "./try-output.ts";

afterEach(() => vi.restoreAllMocks());

async function asSvg(...args: string[]) {
  const out = vi.spyOn(console, "log").mockImplementation(() => undefined);
  const err = vi.spyOn(console, "error").mockImplementation(() => undefined);
  const code = await run([...args, "--solution", "--format", "svg"]);
  return { code, stdout: out.mock.calls.join("\n"), stderr: err.mock.calls.join("\n") };
}

it("writes the picture that the README shows", async () => {
  const remedy = "npm run -s try -- lesson23 --solution --format svg > docs/tree.svg";
  expect(`${(await asSvg("23")).stdout}\n`, remedy).toBe(readText("docs/tree.svg"));
});

it("writes a path for each colour", async () => {
  const { root, write } = emptyWorkbook();
  write("two.pen", "forward 1\ncolour 0\nforward 1\ncolour 240\nforward 1\ncolour 360\nforward 1");
  const { stdout } = await asSvg("24", join(root, "two.pen"));
  const colours = Array.from(stdout.matchAll(/ stroke="(.*?)"/g), ([, colour]) => colour);
  expect(colours).toEqual(["#1f5f6b", "hsl(0, 85%, 50%)", "hsl(240, 85%, 50%)"]);
});

it("writes no SVG of a program with an error, or for a lesson that does not draw", async () => {
  const { root, write } = emptyWorkbook();
  write("bad.pen", "\nwalk()");
  const stderr = expect.stringContaining("Line 2");
  expect(await asSvg("23", join(root, "bad.pen"))).toEqual({ code: 1, stdout: "", stderr });
  await expect(asSvg("16")).rejects.toThrow("Lesson 16 draws nothing");
});

it("shows a drawing in place of its table, and any other picture below it", () => {
  const [rows, logs] = [[{ a: 1 }], []];
  const strokes = [{ x1: 0, y1: 0, x2: 5, y2: 0 }];
  const table = ["a", "─", "1"];
  expect(stepLines({ rows, logs, picture: [{ kind: "drawing", strokes }] }, 40)).toEqual([
    "⠉".repeat(40),
  ]);
  expect(stepLines({ rows, logs, picture: [{ kind: "source", text: "b" }] }, 40)).toEqual([
    ...table,
    "",
    "1 b",
  ]);
  expect(stepLines({ rows, logs, picture: [{ kind: "note", text: "b" }] }, 40)).toEqual(table);
});

it("shows the table alone until the step behind the picture is written", async () => {
  const { write, read, offside } = copyWorkbook();
  const solution = read("solutions/16-indent-and-dedent.ts");
  const unfinished = solution.replace('let output = "";', "todo(3); $&");
  write("exercises/16-indent-and-dedent.ts", `import { todo } from "#given/todo";\n${unfinished}`);
  const { code, stdout } = await offside(["try", "16", "-"], "pour()");
  expect([code, stdout]).toEqual([0, expect.stringMatching(/ENDMARKER +2\n$/)]);
});
