import { expect, it } from "vitest";
import { EXERCISE, withinLex } from "../book/testing/exercises.ts";
import { copyWorkbook } from "../book/testing/workbook.ts";

it("keeps the learner's prints out of the JSON", async () => {
  const { write, offside } = copyWorkbook();
  write(EXERCISE, withinLex('console.log("looking"); process.stdout.write("raw");'));
  const { code, stdout, stderr } = await offside(
    ["try", "1", "-", "--format", "json"],
    "\ufeffa\r\n",
  );
  expect([code, stderr]).toEqual([0, "looking\n"]);
  expect(JSON.parse(stdout)).toEqual([{ lexeme: "a" }, { lexeme: "\n" }]);
});

it("prints a table of a file in the encoding that it declares", async () => {
  const { write, offside } = copyWorkbook();
  write("my tea.py", Buffer.from("# coding: latin-1\nthé \x1b", "latin1"));
  const { stdout } = await offside(["try", "lesson1", "my tea.py", "--solution"]);
  expect(stdout).toMatch(/^lexeme\n─+\n.*\nthé\n·\n␛\n$/s);
});

it("runs what is written with the rest of the solution, and says so, but tests it alone", async () => {
  const { read, write, offside } = copyWorkbook();
  write(EXERCISE, read(EXERCISE).replace("todo(1);", "return true;"));
  const { code, stdout, stderr } = await offside(["try", "1", "-", "--format", "json"], "ab");
  expect([code, JSON.parse(stdout)]).toEqual([0, [{ lexeme: "a" }, { lexeme: "b" }]]);
  expect(stderr).toBe("Not begun yet, so taken from the solution: lex, kindOf.\n");
  expect((await offside(["test", "1", "--all"])).stdout).toContain("Step 2 is not written yet");
  const later = await offside(["try", "4", "--mine"]);
  expect(later.stderr).toMatch(/lex, kindOf of lesson1; all of\s+lessons\s+2-4\./);
});

it("joins the lessons of Pen, and names only those that the run uses", async () => {
  const { read, write, offside } = copyWorkbook();
  const withHop =
    'if (this.cursor.sees("hop")) return { ...this.command("hop"), type: "forward" }; $&';
  const parser = read("solutions/22-statements-and-blocks.ts").replace("throw notA", withHop);
  write("exercises/22-statements-and-blocks.ts", parser);
  const args = ["try", "24", "-", "--mine", "--format", "json"];
  const { stdout, stderr } = await offside(args, "to up():\n  hop 3\n  return 4\nforward up()");
  expect(JSON.parse(stdout)).toMatchObject([{ y2: 3 }, { y2: 7 }]);
  expect(stderr.replace(/\s+/g, " ")).toBe(
    "Not begun yet, so taken from the solution: all of lessons 20, 21, 23, 24. ",
  );
});

it("names the cause when the input cannot be read", async () => {
  const { offside } = copyWorkbook();
  const wide = await offside(["try", "1", "-"], Buffer.from("\ufeffa = 1\n", "utf16le"));
  expect(wide).toMatchObject({ code: 2, stderr: expect.stringContaining("UTF-16") });
  const absent = await offside(["try", "1", "none.py"]);
  expect(absent).toMatchObject({ code: 2, stderr: expect.stringContaining("no such file") });
});
