import { describe, expect, it, vi } from "vitest";
import { readIfPresent } from "../../book/files.ts";
import { adviceText } from "../explain/advice.ts";
import { eventsOf, paths, testFile } from "../run/testing.ts";
import { mayAdvise, verdictOf } from "../run/verdict.ts";
import { advise } from "./advise.ts";

async function adviceFor(source: string, groups: string[], files: Record<string, string> = {}) {
  const verdict = verdictOf(await eventsOf(source, ...groups));
  const modules: Record<string, string> = {
    [paths.exercise]: source,
    [paths.tests]: testFile(...groups),
    [paths.solution]: "",
    [paths.mistakes]: "",
    ...files,
  };
  const read = (path: string) => modules[path] ?? readIfPresent(path);
  if (!mayAdvise(verdict)) return "not asked";
  const advice = await advise({ paths, read }, verdict.tests);
  return adviceText({ ...verdict.failures[0], advice }, { path: paths.exercise, source });
}

/** `body` is that of f(a), from line 2. */
const adviceOnBody = (body: string, claim: string, top = "") =>
  adviceFor(`${top} export function f(a) {\n${body}\n}`, [`it("x", () => { ${claim} });`]);
const gives = (input: string, result: string) => `expect(f(${input})).toEqual(${result});`;

describe("a lesson's own advice", () => {
  const SOLUTION = `export function f(text) {
    let count = 0;
    while (text[count] === " ") count += 1;
    return count;
  }
  export const g = (text) => f(text) > 0;`;
  const GROUPS = [
    String.raw`it("spaces", () => expect(f("  a")).toBe(2));
     it("a tab", () => expect(f("\ta")).toBe(0));
     it("any", () => forAll(textOf([" ", " ", "\t", "\f", "a"]), (text) => {
       expect(f(text)).toBe(text.search(/[^ ]|$/));
     }));`,
    'it("indented", () => expect(g(" a")).toBe(true));',
  ];
  const TABS = { find: '=== " "', replace: '=== " " || text[count] === "\\t"', advice: "Tabs?" };
  const LOOPS = { find: "count += 1", replace: "count += 0", advice: "Moving?" };
  const FROM_ONE = { find: "= 0;", replace: "= 1;", advice: "From where?" };
  const WITH_TABS = "/^[ \\t]*/.exec(text)[0].length";

  function adviceOn(body: string, mistakes = [LOOPS, FROM_ONE, TABS]) {
    const source = `import { todo } from "#given/todo";
      export const f = (text) => ${body};
      export const g = () => todo(2);`;
    const lesson = `Object.assign(exports, ${JSON.stringify({ mistakes })});`;
    return adviceFor(source, GROUPS, { [paths.solution]: SOLUTION, [paths.mistakes]: lesson });
  }

  it("knows a mistake in other code, with a later step unwritten, past one that loops", async () => {
    expect(await adviceOn(WITH_TABS)).toBe("Tabs?");
  });

  it("knows a mistake whose results differ on a few inputs", async () => {
    expect(await adviceOn(`text === "aa" || /^\\f\\f/.test(text) ? -7 : ${WITH_TABS}`)).toBe(
      "Tabs?",
    );
  });

  it("is not given when the same tests fail with other values", async () => {
    expect(await adviceOn("/^ *\\t/.test(text) ? 9 : text.search(/[^ ]|$/)")).not.toBe("Tabs?");
  });

  it("is not given when two mistakes fit", async () => {
    const twin = { ...TABS, advice: "Something else?" };
    expect([TABS.advice, twin.advice]).not.toContain(await adviceOn(WITH_TABS, [TABS, twin]));
  });

  it("quotes no code that the learner has not written", async () => {
    const quoting = (code: string) => [{ ...TABS, advice: `Why \`${code}\`?` }];
    expect(await adviceOn(WITH_TABS, quoting("text.length"))).toBe("Why `text.length`?");
    expect(await adviceOn(WITH_TABS, quoting("text[count]"))).toBeUndefined();
    expect(await adviceOn(`${WITH_TABS} // no slice\n`, quoting("slice"))).toBeUndefined();
  });

  it("is the same however long the search takes", async () => {
    let now = 0;
    const clock = vi.spyOn(Date, "now").mockImplementation(() => (now += 10_000));
    expect(await adviceOn(WITH_TABS)).toBe("Tabs?");
    clock.mockRestore();
  });

  it("is not given when the fault is a misspelt name", async () => {
    expect(await adviceOn('(text[0] === "\\t" ? zreo : text.search(/[^ ]|$/))')).toBeUndefined();
  });

  it("is not asked about a step that is not written", async () => {
    expect(await adviceOn("text.search(/[^ ]|$/)")).toBe("not asked");
  });
});

describe("nothing is said of code that is right, or is not there, when", () => {
  const fails = async (source: string, claims: string[], lesson: object = {}) => {
    const tests = claims.map((claim, at) => `it("t${at}", () => { ${claim} });`);
    const mistakes = `Object.assign(exports, ${JSON.stringify(lesson)});`;
    const solution = "export function f(a) { a.length = 1; return a; }";
    const files = { [paths.mistakes]: mistakes, [paths.solution]: solution };
    return adviceFor(source, [tests.join("")], files);
  };

  it("a function returns too soon, in a test that is about something else", async () => {
    const source = `export function f(a) {
      let sum = 0;
      for (const item of a) {
        if (item === "-") return sum;
        else sum += Math.abs(item);
      }
      return sum;
    }`;
    const claims = [gives("[1]", "1"), gives("[2, '-']", "2"), gives("['-', -3]", "3")];
    expect(await fails(source, claims, { adviceByTest: { t2: "Signs?" } })).toBeUndefined();
  });

  it("a loop stops at an item that it should pass, in such a test", async () => {
    const source = `export function f(a) {
      let at = 0;
      while (/[a-z]/.test(a.charAt(at))) at += 1;
      return at;
    }`;
    const claims = [gives("'b.'", "1"), gives("'bc.'", "2"), gives("'b c:d.'", "5")];
    expect(await fails(source, claims, { adviceByTest: { t2: "Colons?" } })).toBeUndefined();
  });

  it("a loop never runs, which gives the results of a mistake with a copy", async () => {
    const source = `export function f(a) {
      for (let left = 1 - a.length; left > 0; left--) a.pop();
      return a;
    }`;
    const mistake = { find: "a.length = 1", replace: "a.slice(0, 1)" };
    const advised = (advice: string) =>
      fails(source, [gives("[5]", "[5]"), gives("[5, 6]", "[5]")], {
        mistakes: [{ ...mistake, advice }],
      });
    expect(await advised("Is the list any shorter?")).toBe("Is the list any shorter?");
    expect(await advised("Where does the result of `slice` go?")).toBeUndefined();
  });

  it("a wrong count could be made up for in a comparison that is right", async () => {
    const source = `export function f(a) {
      const depth = a.length - a.replaceAll(" ", "").length;
      return depth === 2;
    }`;
    const claims = [gives("'  b'", "true"), gives("'b'", "false"), gives("'  b '", "true")];
    expect(await fails(source, claims)).toBeUndefined();
  });
});

it.each([
  ["return a in new Set(['x']);", gives("'x'", "true"), "`in` asks"],
  ["return a in ['x'];", gives("'x'", "true"), "`in` asks"],
  ["return !a.atEnd;", gives("{ atEnd: () => false }", "true"), "not called"],
  ["a = a.slice(1);", "const a = [1, 2]; f(a); expect(a).toEqual([2]);", "to a parameter"],
  ["const seen = {}; return a in seen;", gives("'constructor'", "false"), "never empty"],
  ["for (const b in a) return b;", gives("[7]", "7"), "gives the indexes"],
  ["return a.sort();", gives("[10, 2]", "[2, 10]"), "goes by text"],
  ["return a.reverse();", "expect(unchanging(f)([1, 2])).toEqual([2, 1]);", "Whose list"],
  ["a.trim(); return a;", gives("' b'", "'b'"), "changes nothing"],
  ["a.forEach((b) => { if (b) return b; });", gives("[0, 7]", "7"), "inside `forEach`"],
  ["return a.filter((b) => { b > 1 });", gives("[1, 2]", "[2]"), "with braces"],
  ["return a.replace('b', '');", gives("'bb'", "''"), "only the first"],
  ["return a.replace(/b/, '');", gives("'bb'", "''"), "Without the `g`"],
  ["if (a = 1) return 7; return 9;", gives("2", "9") + gives("1", "7"), "assigns"],
  ["return Boolean(a === 'b' || 'c');", gives("'d'", "false"), "bare value"],
  ["return a[0] === a[1];", gives("[[1], [1]]", "true"), "very same"],
  ["return a[-1];", gives("[1, 2]", "2"), "negative index"],
  ["return ' x'.includes(a);", gives("''", "false"), 'includes ""'],
  [
    "if (a.indexOf('b')) return 7; return 9;",
    gives("'b'", "7") + gives("'c'", "9"),
    "gives a place",
  ],
  ["return a || 7;", gives("0", "0"), "passes over 0"],
  ["return !a ? 'none' : 'some';", gives("0", "'some'"), "is true of 0"],
  ["if (a) return 7; return 9;", gives("''", "7") + gives("null", "9"), "As a condition"],
  ["return a ?? 0 + 1;", gives("5", "6"), "before `??`"],
  ["return { b: a.b++ };", gives("{ b: 1 }", "{ b: 2 }"), "the old value"],
  ["return Math.abs(a++);", gives("1", "2"), "the old value"],
  ["return a.indexOf([2]);", gives("[[1], [2]]", "1"), "what to compare"],
  ["return { b: 2, ...a };", gives("{ b: 1 }", "{ b: 2 }"), "later one wins"],
  [
    "const g = (b) => b + 1; let state = a; g(state); return state;",
    gives("1", "2"),
    "That function",
  ],
  ["return a.map(parseInt);", gives("['7', '7']", "[7, 7]"), "the base"],
  [`return "\${a}!";`, gives("1", "'1!'"), "backticks"],
  ["return a === '/t';", gives("'\\t'", "true"), "slash of an escape"],
  ["if (a) return 7; return 9;", gives("[]", "9") + gives("[1]", "7"), "empty list"],
  ["let b = 3; if (a > 0) { const b = a * 7; } return b;", gives("5", "35"), "hides the outer"],
  ["return Object.assign(a, { b: 2 });", "unchanging(f)({ b: 1 });", "its first argument"],
  ["return a % 12;", gives("-1", "11"), "negative number"],
  ["return a / 2;", gives("5", "2"), "the fraction"],
  ["let b; switch (a) { case 1: b = 5; case 2: b = 9; } return b;", gives("1", "5"), "runs on"],
])("names the slip in %s, and its line", async (body, claim, words) => {
  const advice = await adviceOnBody(body, claim);
  expect(advice).toContain(words);
  expect(advice).toMatch(/^Look at line 2\. .*\?/);
});

it.each([
  ["return /b(c)/.exec(a)[1];", "does not fit"],
  ["const [, b] = a.match(/b(c)/); return b;", "does not fit"],
  ["return a + { a };", "whole object"],
  ["return [][a].b;", "is `undefined`"],
  ["return JSON.parse('null').b;", "is `null`"],
  ["return a * a;", "no number"],
])("explains what the failure of %s shows", async (body, words) => {
  expect(await adviceOnBody(body, gives("'x'", "7"))).toContain(words);
});

it("finds a slip that stands after loops, and beside code that is not run", async () => {
  const unused = "if (a === null) { String('a statement that the test does not run'); }";
  const body = `for (const b of []) a = b;\n${unused}\nreturn a[-1];\n${unused}`;
  expect(await adviceOnBody(body, gives("[4]", "4"))).toMatch(/^Look at line 4\. .*negative index/);
});

it("blames a statement that should not be there, and not its place", async () => {
  const body = "while (a.length > 2) a.pop();\na.pop();\nreturn a;";
  const advice = await adviceOnBody(
    body,
    gives("[5, 5, 5, 5, 5]", "[5, 5]") + gives("[7, 7]", "[7, 7]"),
  );
  expect(advice).toMatch(/^Look at line 3\. .*without that statement/);
});

it("points at the least code that can go, and not at a number that happens to help", async () => {
  const body =
    "let b = 0;\nif (a === 'c') b = 20;\nelse if (a.length === 1) {\nb = Math.PI;\n}\nreturn b;";
  const advice = await adviceOnBody(body, gives("'c'", "20") + gives("'d'", "0"));
  expect(advice).toMatch(/^Look at line 5\. .*without that statement/);
});

it("points at the last `else` that can go, on its own line", async () => {
  const body =
    "let b = 7;\nif (a === 'c') b = 20;\nelse if (a === 'e') b = 30;\nelse b = Math.sqrt(b);\nreturn b;";
  const advice = await adviceOnBody(body, gives("'c'", "20") + gives("'d'", "7"));
  expect(advice).toMatch(/^Look at line 5\. .*without the `else`/);
});

it("does not blame a line for an error that the test threw", async () => {
  expect(await adviceOnBody("return a;", "f([])[0].b;")).toBeUndefined();
});

it("does not name a trap that has no part in the failure", async () => {
  const body = "const seen = {};\nfor (const b in a) seen[b] = a.sort();\nreturn 'no';";
  expect(await adviceOnBody(body, gives("[1]", "7"))).toBeUndefined();
});

it.each(["!a.length", "!new Set(a).size", "a.length"])("sees no trap in %s", async (test) => {
  const body = `if (${test}) return 7;\nreturn 9;`;
  const advice = await adviceOnBody(body, gives("[]", test.startsWith("!") ? "9" : "7"));
  expect(advice ?? "").not.toContain("a real value");
});

it("does not blame a trap in code that should not be there at all", async () => {
  const advice = await adviceOnBody("return a.sort();", gives("['b', 'a']", "['b', 'a']"));
  expect(advice).toContain("without one of the methods");
});

it("does not ask for code to go that a later step needs", async () => {
  const source = "export function f(a) { if (a.endsWith('!')) return 'loud'; return a; }";
  const first = `it("x", () => { ${gives("'b!'", "'b!'")} });`;
  expect(await adviceFor(source, [first])).toContain("passes without");
  const later = `it("y", () => { ${gives("'cc!'", "'loud'")} });`;
  expect(await adviceFor(source, [first, later])).toBeUndefined();
});

it("names a trap that was fallen into twice", async () => {
  const body = "const all = new Set('b');\nreturn [a in all,\na in all];";
  expect(await adviceOnBody(body, gives("'b'", "[true, true]"))).toMatch(/^Look at line 3\. `in`/);
});

describe("state that is kept between calls", () => {
  const twice = `${gives("5", "[5]")} ${gives("7", "[7]")}`;

  it("is named when the input passes alone", async () => {
    const advice = await adviceOnBody("all.push(a); return all;", twice, "const all = [];");
    expect(advice).toContain("keeps state between calls");
  });

  it("is traced to a regular expression's flag", async () => {
    const claim = gives("'b'", "true").repeat(2);
    const advice = await adviceOnBody("return B.test(a);", claim, "const B = /b/g;");
    expect(advice).toContain("remember where it stopped");
  });

  it("is not blamed for a failure that came of other code", async () => {
    const groups = [`it("x", () => { ${twice} });`];
    const right = { [paths.exercise]: "export const f = (a) => [a];" };
    expect(await adviceFor("export const f = () => [5];", groups, right)).toBeUndefined();
  });
});
