import { describe, expect, it } from "vitest";
import { summarise } from "./summary.ts";
import { eventsOf, failureOf } from "./testing.ts";
import { verdictOf } from "./verdict.ts";

const same = "export const f = (x) => x;";

describe("a verdict", () => {
  it.each([
    ['it("a", () => {}); it("b", () => {});', "done", "all 2 tests pass"],
    ['it("a", () => {}); it("b", () => expect(f(1)).toBe(2));', "failing", "1 of 2 tests pass"],
    ['it("a", () => {}); it.skip("b", () => {});', "failing", "1 of 2 tests pass, 1 skipped"],
    ['it("a", () => {}); it.todo("b");', "failing", "1 of 2 tests pass, 1 skipped"],
    ['it.only("a", () => {}); it("b", () => {});', "failing", "1 of 2 tests pass, 1 skipped"],
    ["", "failing", "no tests were found"],
  ])("on %s", async (tests, status, summary) => {
    const verdict = verdictOf(await eventsOf(same, tests));
    expect([verdict.status, summarise(verdict)]).toEqual([status, summary]);
  });

  it("names each case of it.each", async () => {
    const tests = 'it.each([[1, " "], [2, "b"]])("%i gives %j", (n) => expect(n).toBe(1));';
    expect(verdictOf(await eventsOf(same, tests)).tests).toMatchObject([
      { name: '1 gives " "', outcome: "passed", step: 1 },
      { name: '2 gives "b"', outcome: "failed", step: 1 },
    ]);
  });

  it("of a run that was cut short still has the test, its input and its logs", async () => {
    const source = 'export function f() { console.log("here"); }';
    const events = await eventsOf(source, 'it("a", () => f(7)); it("b", () => {});');
    const problem = { kind: "stopped", reason: "time" } as const;
    const cut = events.slice(
      0,
      events.findIndex(({ type }) => type === "end"),
    );
    expect(verdictOf([...cut, { type: "abort", problem }]).failures).toMatchObject([
      { test: { name: "a" }, call: { code: "f(7)" }, logs: ["here"], problem },
    ]);
  });
});

describe("an explanation", () => {
  it("numbers the lines of a text and draws its whitespace", async () => {
    const { shown } = await failureOf(same, 'expect(f("if a:\\n\\t b \\n", " ")).toBe(1);');
    expect(shown.Input).toEqual(['f(source, "·")']);
    expect(shown.source).toEqual(["1 │ if a:↵", "2 │ →·b·↵"]);
  });

  it("shows the outermost call, with its arguments as they were", async () => {
    const source = "export function f(list, g) { list.pop(); return g && g([9]); }";
    const { shown } = await failureOf(source, "expect(f([1, 2], f)).toBe(1);");
    expect(shown.Input).toEqual(["f([1, 2], f)"]);
  });

  it("sets a long list apart, an item a line", async () => {
    const tokens = 'Array.from({ length: 42 }, (_, line) => ({ type: "CODE", line }))';
    const { shown } = await failureOf(same, `expect(f(${tokens}, 2)).toBe(1);`);
    expect(shown.Input).toEqual(["f(list, 2)"]);
    expect(shown.list.slice(4, 7)).toEqual([
      '{ type: "CODE", line: 4 }',
      "… 32 more items",
      '{ type: "CODE", line: 37 }',
    ]);
  });

  it("shows the whole of a tree that was passed in", async () => {
    const tree = '[..."abcdefghi"].reduce((body, text) => [{ text: text.repeat(9), body }], [])';
    const { shown } = await failureOf(same, `expect(f(${tree}) && 1).toBe(2);`);
    expect(shown.list.join()).toMatch(/"i{9}".*"e{9}".*"a{9}"/);
  });

  it("keeps both ends of a long text, and counts those that it leaves out", async () => {
    const claim = 'expect(f("a\\n".repeat(3000))).toEqual({ line: 2500 });';
    const { shown } = await failureOf("export const f = () => ({ line: 1 });", claim);
    expect(shown.source.slice(4, 7)).toEqual(["   5 │ a↵", "… 2990 more lines", "2996 │ a↵"]);
  });

  it("shows a constructor's arguments, and leaves the class a class", async () => {
    const claim = 'const box = new Box("a"); expect(box instanceof Box).toBe(false);';
    const { shown } = await failureOf("export class Box {}", claim);
    expect(shown).toMatchObject({ Input: ['new Box("a")'], Actual: ["true"] });
  });

  it("uses the label of what was compared", async () => {
    const { message } = await failureOf(same, 'expect(f(1), "line 2: its level").toBe(2);');
    expect(message).toBe("For line 2: its level, your code gave 1, but it should be 2.");
  });

  it("shows values as the lesson draws them, and still names the call that failed", async () => {
    const view = '() => ({ message: "Too short.", sections: { Actual: ["#".repeat(f(3))] } })';
    const { message, shown } = await failureOf(
      same,
      `showing(() => expect(f(1)).toBe(2), ${view});`,
    );
    expect([message, shown]).toEqual(["Too short.", { Input: ["f(1)"], Actual: ["###"] }]);
  });

  it("shows the bare values if they cannot be drawn", async () => {
    const { shown } = await failureOf(same, "showing(() => expect(f(1)).toBe(2), () => null.x);");
    expect(shown).toEqual({ Input: ["f(1)"], Expected: ["2"], Actual: ["1"] });
  });

  it("does not call a forbidden value expected", async () => {
    const { shown } = await failureOf(same, "expect(f([1])).not.toEqual([1]);");
    expect(Object.keys(shown)).toEqual(["Input", "Error"]);
  });

  it("gives the line of a thrown error, and of a syntax error", async () => {
    const thrown = await failureOf("export function f() {\n\n  null.x;\n}", "f();");
    expect(thrown).toMatchObject({ place: { line: 3 }, shown: { "Line 3": ["null.x;"] } });
    const invalid = await failureOf("\nexport const f = ;", "f();");
    expect(invalid).toMatchObject({ place: { line: 2 }, shown: { Error: ["Unexpected token"] } });
  });

  it("says when a brace is never closed", async () => {
    const { place, shown } = await failureOf("export function f() {\n  return 1;\n\n", "f();");
    expect([place.line, shown.Error]).toEqual([1, ["The { on line 1 is never closed."]]);
  });

  it("names a missing export, whatever else is exported", async () => {
    const { message } = await failureOf("export const g = 1;", "f();");
    expect(message).toContain("does not export f.");
  });

  it("defuses control characters in what is printed or thrown", async () => {
    const source = 'export function f() { console.log("\\x1b[2J", { a: 1 }); throw "\\x07"; }';
    const { shown } = await failureOf(source, "f();");
    expect(shown).toMatchObject({ Printed: ["␛[2J { a: 1 }"], Error: ['"␇"'] });
  });

  it("keeps a bounded part of a flood of prints", async () => {
    const source = "export function f() { for (let i = 0; i < 1e5; i++) console.log(i); }";
    const { shown } = await failureOf(source, "expect(f()).toBe(1);");
    expect(shown.Printed.slice(199)).toEqual(["199", "(Only the first 200 are kept.)"]);
  });
});

describe("a search", () => {
  const source = 'export function f(text) { console.log(text); return text.includes("b b"); }';
  const claim = 'forAll(textOf(["a", "b", " "]), (text) => expect(f(text)).toBe(false));';

  it("fails on the smallest input, with the prints of that input only", async () => {
    const { message, shown } = await failureOf(source, claim);
    expect(message).toBe("f gave true, but it should be false.");
    expect(shown).toMatchObject({ Input: ['f("b b")'], Printed: ["b b"] });
  });

  it("has named each input before it is tried, in case it never ends", async () => {
    const tests = 'it("a", () => forAll(fc.nat(9), (n) => new Box(n).get(), 30));';
    const events = await eventsOf("export class Box { get() {} }", tests);
    const calls = events.flatMap((event) => (event.type === "call" ? [event.call.code] : []));
    expect(calls).toEqual(Array(30).fill(expect.stringMatching(/^new Box\(\d\)$/)));
  });
});

describe("a method's failure", () => {
  const source = `export class Box {
    offset = 0;
    #step = 1;
    constructor(source) { this.source = source; }
    move() { this.offset += this.#step; this.look(0); }
    look(ahead) {
      return this.source[this.offset + ahead];
    }
  }
  export const f = (box) => box.look(0);`;
  const moved = 'const box = new Box("ab\\ncd"); box.move(); box.move();';

  it("names a method that the class inherits", async () => {
    const heir = `class Base { ask() { return this.answer(); } }
      export class Box extends Base { answer() { return 1; } }`;
    const { shown } = await failureOf(heir, "expect(new Box().ask()).toBe(2);");
    expect(shown.Input).toEqual(["box = new Box()", "box.ask()"]);
  });

  it("shows the calls that led to it, the state and the cursor", async () => {
    const { shown, place, call } = await failureOf(
      source,
      `${moved} expect(box.look(1)).toBe("d");`,
    );
    expect(shown).toMatchObject({
      Input: ["box = new Box(source)", "box.move(), 2 times", "box.look(1)"],
      source: ["1 │ ab↵", "2 │ cd"],
      State: ["{ offset: 2 } before the last call"],
      Cursor: ['after "ab", before "↵cd"'],
    });
    expect([place.line, call?.source]).toEqual([6, "ab\ncd"]);
  });

  it("is not shown in place of the function that called the method", async () => {
    const { shown } = await failureOf(source, `${moved} expect(f(box)).toBe("d");`);
    expect(shown.Input).toEqual(["f(Box { offset: 2, source: source })"]);
    expect(shown.Cursor).toEqual(['after "ab", before "↵cd"']);
  });
});
