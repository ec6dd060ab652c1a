import { describe, expect, it } from "vitest";
import { findLessons } from "../../book/catalogue.ts";
import { starterOf } from "../../book/starter.ts";
import { failureOf } from "../run/testing.ts";
import { hasCodeBeside } from "./exercise.ts";
import { logLines } from "./explain.ts";
import { problemOf } from "./problem.ts";
import { show } from "./show.ts";

const messageOf = async (...args: Parameters<typeof failureOf>) =>
  (await failureOf(...args)).message;

describe("a slip", () => {
  it.each([
    ["function f(a: number): number { a + 1; }", "expect(f(1)).toBe(2);"],
    ["function f(\n  a: number,\n): { b: number } {}", "expect(f(1).b).toBe(2);"],
    ["const f = (a) => { a + 1; };", "expect(f(1)).toEqual([2]);"],
  ])("of returning nothing is named: %j", async (code, claim) => {
    expect(await messageOf(`export ${code}`, claim)).toContain("f returned nothing");
  });

  it.each([
    ["function f(a: Box): void {}", "const a = {}; f(a); expect(a.b).toBe(2);"],
    ["function f(a) {}", "const a = [1]; f(a); expect(a).toEqual([2]);"],
    ["function f(): number | undefined {}", "expect(f()).toBe(2);"],
  ])("is not seen in %j, which may return nothing", async (code, claim) => {
    expect(await messageOf(`export ${code}`, claim)).toMatch(/^(?:f gave|After f,) /);
  });

  it("of returning a promise is named", async () => {
    const message = await messageOf(
      "export async function f() { return 1; }",
      "expect(f()).toBe(1);",
    );
    expect(message).toContain("f returned a promise");
  });

  it("of spelling shows as a field that is missing", async () => {
    const claim = "expect(f()).toEqual({ line: 1 });";
    expect(await messageOf("export const f = () => ({ lien: 1 });", claim)).toContain('no "line"');
  });

  it("of shape is not called an error in the learner's code", async () => {
    const message = await messageOf("export const f = () => 7;", "f().map(String);");
    expect(message).toMatch(/^f gave 7, which does not have the shape/);
  });

  it("of losing an import gives the line to put back", async () => {
    const starter = 'import {\n  type Step,\n  drive,\n} from "#given/drive";';
    const uses = (name: string) => messageOf(`export const f = () => ${name}();`, "f();", starter);
    expect(await uses("drive")).toContain('import { drive } from "#given/drive";');
    expect(await uses("drove")).toBe("Your code threw an error.");
  });

  it("of changing an argument shows that argument before and after", async () => {
    const source = "export function f(n, seen) { seen.add(n); return n; }";
    const { message, shown } = await failureOf(source, "unchanging(f)(2, new Set([1]));");
    expect(message).toContain("f must not change its argument.");
    expect(shown).toMatchObject({ Before: ["[1]"], After: ["[1, 2]"] });
  });
});

it.each([
  ["[1, 2]", "expect(f()).toEqual([]);", "f gave 2 items"],
  ["new Set([1, 2])", "expect([...f()]).toEqual([]);", "f gave 2 items"],
  ["[1, 2]", "expect(f().slice(1)).toEqual([]);", "After f, the test found 1 item"],
  ["[1, 2]", "expect(f().length).toBe(3);", "After f, the test found 2, but"],
  ["7", "expect({ a: f() }).toEqual({ a: 1 });", 'After f, the test found the wrong value in "a"'],
])("says of %s only what f really gave, in %s", async (result, claim, words) => {
  expect(await messageOf(`export const f = () => ${result};`, claim)).toContain(words);
});

it.each([
  ["__vite_ssr_import_1__.MARGIN is not iterable", "MARGIN is not iterable"],
  ["(0 , __vite_ssr_import_10__.lex).at is not a function", "lex.at is not a function"],
])("takes Vitest's names out of the error %j, and out of texts", (words, plain) => {
  expect(problemOf(new TypeError(words))).toMatchObject({ message: `TypeError: ${plain}` });
  expect([show(words), ...logLines([words])]).toEqual([`"${plain}"`, plain]);
});

it("calls an import by the learner's name for it, in the quick engine", async () => {
  const source = `import { countLines } from "#given/count-lines";
    export const f = () => countLines("a").at(0);`;
  const { shown } = await failureOf(source, "f();");
  expect(shown.Error).toEqual(["TypeError: countLines(...).at is not a function"]);
});

it("does not call a recursion endless when it may only be deep", async () => {
  const message = await messageOf("export const f = (n) => n && 1 + f(n - 1);", "f(1e6);");
  expect(message).toMatch(/too deep.*Either.*long input/);
});

describe("a todo()", () => {
  const file = (body: string, end = "") => `import { todo } from "#given/todo";
export function g() {
  // Step 1: Another.
  return 1;
}
export function f() {
  // Step 1: Write it,
  // in full.
  ${body}${end}
}`;

  it.each([
    ["const a = 1;\n  todo(1);", "", "is still on line 10"],
    ["todo(1);\n  return 1;", "", "is still on line 9"],
    ["todo(1);", "", "not written yet"],
    ["todo(1);", "\n  return given;", "not written yet"],
    ["todo(1);\n  given += 1;", "\n  return given;", "is still on line 9"],
  ])("in %j, before %j", async (body, end, words) => {
    expect(await messageOf(file(body, end), "f();", file("todo(1);", end))).toContain(words);
  });

  it("has nothing beside it in any starter", () => {
    const todos = findLessons().flatMap((lesson) => {
      const source = starterOf(lesson);
      return source.split("\n").flatMap((text, at) => {
        const step = Number(/^ *todo\((\d+)\)/.exec(text)?.[1]);
        return step ? [hasCodeBeside(at + 1, step, { path: "", source, starter: source })] : [];
      });
    });
    expect(new Set(todos)).toEqual(new Set([false]));
  });
});

describe("the place and the input", () => {
  const given = "export function f(a) {\n  return inner(a);\n}\n";
  const inner = (body: string) => `function inner(a) {\n${body}\n}\n`;

  it("points past a given function, though the step's comment is gone", async () => {
    const starter = given + inner("// Step 1: Double it.\ntodo(1);");
    const { place } = await failureOf(given + inner("return a;"), "expect(f(1)).toBe(2);", starter);
    expect(place.line).toBe(4);
  });

  it("does not call an argument text beside a field of that name", async () => {
    const claim = 'expect(f("a\\nb", "my text")).toEqual({ text: "a" });';
    const { shown } = await failureOf("export const f = (text) => ({ text });", claim);
    expect(shown).toMatchObject({ Input: ['f(source, "my text")'], source: ["1 │ a↵", "2 │ b"] });
  });
});

it("says so when an early step's code calls a later step's function", async () => {
  const source = `import { todo } from "#given/todo";
    export const f = () => g();
    export function g() {
      todo(2);
    }`;
  expect(await messageOf(source, "f();")).toMatch(/^Step 1's tests .* not written until step 2/);
});
