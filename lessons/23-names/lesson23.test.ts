import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as reference from "#earlier/23-names";
import type { Call, Statement } from "#given/pen-tree";
import { draw, NameInterpreter, parse, Scope } from "../../exercises/23-names.ts";
import { forAll } from "../generated.ts";
import {
  accepted,
  drawingChecks,
  lines,
  programs,
  refusal,
  sameLines,
  sameTree,
} from "../support/pen-checks.ts";
import { outline } from "../support/pen-trees.ts";
import { showing } from "../support/showing.ts";
import { MAZE, SHELL, TREE } from "./pictures.ts";

const { lengths, agrees } = drawingChecks(draw, reference.draw);
const treeOf = (source: string) => accepted(() => parse(source));

type Variables = Record<string, number>;

/** The scopes of a chain, from the top scope inwards. */
function chain(...all: Variables[]) {
  const scopes: Scope[] = [];
  for (const variables of all) {
    const scope = new Scope(scopes.at(-1) ?? null);
    for (const [name, value] of Object.entries(variables)) scope.values.set(name, value);
    scopes.push(scope);
  }
  return scopes;
}

const inWords = (all: Variables[]) =>
  all.map((variables, at) => {
    const pairs = Object.entries(variables).map(([name, value]) => `${name} = ${value}`);
    return `${at === 0 ? "top" : "its child"}: ${pairs.join(", ") || "empty"}`;
  });

function gets(all: Variables[], name: string, expected: number) {
  const view = { sections: { Scopes: inWords(all) } };
  const actual = accepted(() => chain(...all)[all.length - 1].get(name, 1), view);
  showing(
    () => expect(actual).toBe(expected),
    () => ({
      message: `get("${name}") on the innermost scope gave the wrong value.`,
      sections: { Scopes: inWords(all), Expected: [`${expected}`], Actual: [`${actual}`] },
      hasInput: true,
    }),
  );
}

/** Assigns 9 in the innermost scope. */
function assigns(before: Variables[], name: string, after: Variables[]) {
  const scopes = chain(...before);
  const view = { sections: { Before: inWords(before) } };
  accepted(() => scopes[scopes.length - 1].assign(name, 9, 1), view);
  const actual = scopes.map(({ values }) => Object.fromEntries(values));
  sameLines(inWords(actual), inWords(after), {
    message: `assign("${name}", 9) on the innermost scope left the wrong values.`,
    sections: { Before: inWords(before) },
    hasInput: true,
  });
}

/** The source is laid out as `outline` lays a tree out. */
const reads = (...source: string[]) => sameTree(treeOf(lines(...source)), source);

function sameAsOurs(source: string) {
  const expected = outline(reference.parse(source), ({ line }) => `  # line ${line}`);
  sameTree(treeOf(source), expected, true);
}

const USES = ["forward a", "forward b", "a = a + 1", "b = b + a", "turn 90"];
const HEADERS = ["repeat 2", "if a > 2 else"];
const indented = (source: string) => source.replace(/^/gm, "  ");

describe("step 1: a chain of scopes", () => {
  it("get finds a variable in the scope itself", () => {
    gets([{ size: 10 }], "size", 10);
  });

  it("a variable whose value is 0 is found too", () => {
    gets([{ size: 0 }], "size", 0);
  });

  it("get looks outwards, as far as it has to", () => {
    gets([{ size: 10 }, { gap: 3 }], "size", 10);
    gets([{ size: 10 }, {}, {}], "size", 10);
  });

  it("the nearest variable wins", () => {
    gets([{ size: 10 }, { size: 1 }, {}], "size", 1);
  });

  it("a name that no scope has is an error, on its line", () => {
    refusal(() => chain({ size: 10 }, {})[1].get("gap", 4), "name", 4);
  });

  it("assign changes a variable in the scope itself", () => {
    assigns([{ size: 10 }], "size", [{ size: 9 }]);
    assigns([{ size: 0 }], "size", [{ size: 9 }]);
  });

  it("assign changes an outer variable where it is", () => {
    assigns([{ size: 10 }, {}, {}], "size", [{ size: 9 }, {}, {}]);
  });

  it("assign changes only the nearest variable", () => {
    assigns([{ size: 10 }, { size: 1 }, {}], "size", [{ size: 10 }, { size: 9 }, {}]);
  });

  it("assign never makes a variable", () => {
    refusal(() => chain({ size: 10 }, {})[1].assign("gap", 9, 6), "name", 6);
  });

  it("any chain gives the nearest value", () => {
    const scopes = fc.dictionary(fc.constantFrom("a", "b"), fc.nat(3), { maxKeys: 2 });
    forAll(fc.array(scopes, { maxLength: 4 }), (inner) => {
      const all: Variables[] = [{ a: 7 }, ...inner];
      gets(all, "a", Object.assign({}, ...all).a);
    });
  });
});

describe("step 2: read variables", () => {
  it("a let has a name and a value", () => {
    const value = { type: "number", value: 10, line: 1 };
    expect(treeOf("let size = 10")).toEqual([{ type: "let", name: "size", value, line: 1 }]);
  });

  it("without the keyword, it is an assign", () => {
    reads("size = size + 1");
    expect(treeOf("size = 1")).toMatchObject([{ type: "assign", name: "size" }]);
  });

  it("each takes up its whole line", () => {
    reads("let a = 1", "a = 2", "let b = a < 3");
  });

  it("the other statements are read as before", () => {
    reads("forward size", "repeat 2:", "  let a = 1", "  if a == 1:", "    a = 2");
  });

  it("each knows its line", () => {
    sameTree(treeOf("\nlet a = 1\na = 2"), ["let a = 1  # line 2", "a = 2  # line 3"], true);
  });

  it("a let needs a name, and an equals sign", () => {
    refusal(() => parse("turn 1\nlet 5 = 1"), "syntax", 2);
    refusal(() => parse("turn 1\nlet size 1 2"), "syntax", 2);
  });

  it("it reads the maze", () => {
    sameAsOurs(MAZE);
  });

  it("any program with variables has the right tree", () => {
    forAll(programs([...USES, "let c = 1"], HEADERS), sameAsOurs, 40);
  });
});

describe("step 3: run variables", () => {
  it("a name stands for the value that let gave it", () => {
    lengths(lines("let size = 10", "forward size"), [10]);
  });

  it("a name can be part of any expression", () => {
    lengths(lines("let a = 2 + 1", "let b = a * a", "forward b - a"), [6]);
  });

  it("an assign changes the value from then on", () => {
    lengths(lines("let size = 1", "forward size", "size = size + 1", "forward size"), [1, 2]);
  });

  it("a block can read and change an outer variable", () => {
    lengths(lines("let n = 1", "repeat 2:", "  forward n", "  n = n * 3", "forward n"), [1, 3, 9]);
  });

  it("a block inside a block sees the variables of both", () => {
    lengths(lines("if 1:", "  let a = 2", "  if 1:", "    let b = 3", "    forward a * b"), [6]);
  });

  it("a let in a block hides an outer variable, until the block ends", () => {
    lengths(lines("let n = 1", "if 1:", "  let n = n + 4", "  forward n", "forward n"), [5, 1]);
  });

  it("a block's variables end with it", () => {
    refusal(() => draw(lines("if 1:", "  let gap = 3", "jump gap")), "name", 3);
  });

  it("an assign to an unknown name is an error, on its line", () => {
    refusal(() => draw(lines("let size = 1", "sise = 2")), "name", 2);
  });

  it("it draws the shell", () => {
    agrees(SHELL);
  });

  it("any program with variables is drawn", () => {
    const check = (source: string) => agrees(lines("let a = 1", "let b = 2", source, "forward a"));
    forAll(programs(USES, HEADERS), check, 40);
  });
});

describe("step 4: procedures", () => {
  const UP = ["to up(n):", "  if n > 0:", "    up(n - 1)", "    forward n"];

  it("a call runs the body", () => {
    lengths(lines("to dash():", "  forward 5", "dash()", "dash()"), [5, 5]);
  });

  it("each parameter stands for the argument in the same place", () => {
    lengths(lines("to f(a, b):", "  forward a", "  forward b", "f(1, 2 + 3)"), [1, 5]);
    lengths(lines("to f(a):", "  forward a", "if 1:", "  f(4)"), [4]);
  });

  it("an argument is evaluated in the scope of the caller", () => {
    lengths(lines("to f(a):", "  forward a", "if 1:", "  let gap = 3", "  f(gap)"), [3]);
    lengths(lines("to f(a, b):", "  forward b", "let a = 7", "f(1, a)"), [7]);
  });

  it("a parameter belongs to its call alone", () => {
    lengths(
      lines("let n = 1", "to f(n):", "  n = n + 1", "  forward n", "f(5)", "forward n"),
      [6, 1],
    );
  });

  it("a procedure can read and change the variables at the margin", () => {
    lengths(lines("let n = 1", "to f():", "  n = n + 1", "f()", "forward n"), [2]);
  });

  it("it cannot see the variables of its caller", () => {
    lengths(lines("let n = 1", "to f():", "  forward n", "if 1:", "  let n = 9", "  f()"), [1]);
  });

  it("a procedure can call itself", () => {
    lengths(lines(...UP, "up(3)"), [1, 2, 3]);
  });

  it("the call goes through this.call, and its body through this.runIn", () => {
    const seen: string[] = [];
    class Watched extends NameInterpreter {
      call(call: Call) {
        seen.push(`call, for ${call.name}`);
        super.call(call);
      }
      runIn(scope: Scope, block: Statement[]) {
        seen.push(`runIn, for line ${block[0]?.line}`);
        super.runIn(scope, block);
      }
    }
    new Watched().run(reference.parse("f()\nto f():\n  turn 1"));
    const expected = ["runIn, for line 1", "call, for f", "runIn, for line 3"];
    sameLines([...new Set(seen)], expected, { message: "These methods must be called." });
  });

  it("it draws the tree", () => {
    agrees(TREE);
  });

  it("any procedure is drawn", () => {
    const check = (body: string) =>
      agrees(lines("let a = 1", "to f(b):", indented(body), "f(2)", "f(a)", "forward a"));
    forAll(programs(USES, HEADERS), check, 40);
  });
});
