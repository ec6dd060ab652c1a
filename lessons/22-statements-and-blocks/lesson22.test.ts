import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as reference from "#earlier/22-statements-and-blocks";
import type { Token } from "#given/pen-tokens";
import type { Statement } from "#given/pen-tree";
import {
  draw,
  indentTo,
  parse,
  StatementParser,
  tokenize,
} from "../../exercises/22-statements-and-blocks.ts";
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
import { BOLT, MILL, QUILT } from "./pictures.ts";

const { agrees } = drawingChecks(draw, reference.draw);
const treeOf = (source: string) => accepted(() => parse(source));

const marker = (type: string, line: number) => ({ type, text: "", line });
const inWords = (tokens: Token[]) => tokens.map(({ type, text }) => text || type).join(" ");

function stackAfter(stack: number[], width: number, expected: number[]) {
  accepted(() => indentTo(stack, width, 1));
  sameLines([`${stack.join(" ")}`], [expected.join(" ")], {
    message: "Afterwards, the stack holds the wrong widths.",
  });
}

function stream(source: string, expected: string) {
  const rows = (words: string) => words.split(/(?<=NEWLINE) /);
  sameLines(rows(inWords(accepted(() => tokenize(source)))), rows(expected), {
    message: "The tokens are wrong.",
  });
}

/** The source is laid out as `outline` lays a tree out. */
const reads = (...source: string[]) => sameTree(treeOf(lines(...source)), source);

function sameAsOurs(source: string) {
  const expected = outline(reference.parse(source), ({ line }) => `  # line ${line}`);
  sameTree(treeOf(source), expected, true);
}

const MOVES = ["forward 10", "jump 1 + 2", "turn -90", "turn 5  # a little"];

describe("step 1: INDENT and DEDENT", () => {
  it("the same width gives no token", () => {
    expect(accepted(() => indentTo([0, 4], 4, 3))).toEqual([]);
    stackAfter([0, 4], 4, [0, 4]);
  });

  it("a greater width gives one INDENT, however much greater", () => {
    expect(accepted(() => indentTo([0, 4], 12, 3))).toEqual([marker("INDENT", 3)]);
    expect(accepted(() => indentTo([0], 1, 2))).toEqual([marker("INDENT", 2)]);
  });

  it("the new block goes on the stack", () => {
    stackAfter([0, 4], 12, [0, 4, 12]);
  });

  it("a smaller width gives a DEDENT", () => {
    expect(accepted(() => indentTo([0, 4], 0, 5))).toEqual([marker("DEDENT", 5)]);
  });

  it("each block that closes has a DEDENT of its own", () => {
    expect(accepted(() => indentTo([0, 4, 8], 0, 3))).toEqual([
      marker("DEDENT", 3),
      marker("DEDENT", 3),
    ]);
  });

  it("the closed blocks come off the stack", () => {
    stackAfter([0, 2, 3, 9], 2, [0, 2]);
  });

  it("a width that lines up with no open block is an error, on its line", () => {
    refusal(() => indentTo([0, 4, 8], 6, 7), "indent", 7);
    refusal(() => indentTo([0, 4], 2, 3), "indent", 3);
  });

  it("any width that fits gives the right tokens", () => {
    forAll(fc.subarray([1, 2, 4, 7, 8]), (widths) => {
      for (const width of [0, ...widths, 9]) {
        const expected = reference.indentTo([0, ...widths], width, 2);
        expect(accepted(() => indentTo([0, ...widths], width, 2))).toEqual(expected);
      }
    });
  });
});

describe("step 2: the tokens of a program", () => {
  it("a line's tokens end with a NEWLINE, and the program's with an ENDMARKER", () => {
    stream("turn 90", "turn 90 NEWLINE ENDMARKER");
    stream("turn 90\njump 5", "turn 90 NEWLINE jump 5 NEWLINE ENDMARKER");
  });

  it("lines count from 1", () => {
    expect(tokenize("a\nb").slice(0, 4)).toMatchObject([1, 1, 2, 2].map((line) => ({ line })));
  });

  it("a line with no code gives no token", () => {
    stream("a\n\n# note\nb\n", "a NEWLINE b NEWLINE ENDMARKER");
    stream("", "ENDMARKER");
  });

  it("but it has a number", () => {
    expect(tokenize("\n# note\na")[0]).toMatchObject({ text: "a", line: 3 });
  });

  it("an INDENT or a DEDENT comes before the code of its line", () => {
    stream("a:\n  b\nc", "a : NEWLINE INDENT b NEWLINE DEDENT c NEWLINE ENDMARKER");
  });

  it("the stack lasts from one line to the next", () => {
    stream("a:\n  b\n  c\nd", "a : NEWLINE INDENT b NEWLINE c NEWLINE DEDENT d NEWLINE ENDMARKER");
  });

  it("a line with no code opens and closes nothing", () => {
    const expected = "a : NEWLINE INDENT b NEWLINE c NEWLINE DEDENT d NEWLINE ENDMARKER";
    stream("a:\n  b\n\n# out\n      # in\n  c\nd", expected);
    stream("a:\n  b\n\t\n  c\nd", expected);
  });

  it("the end of the program closes every block", () => {
    stream(
      "a:\n b:\n  c",
      "a : NEWLINE INDENT b : NEWLINE INDENT c NEWLINE DEDENT DEDENT ENDMARKER",
    );
  });

  it("a bad indent is an error on its own line", () => {
    refusal(() => tokenize("a:\n    b\n\n  c"), "indent", 4);
  });

  it("any program has the right tokens", () => {
    const check = (source: string) => stream(source, inWords(reference.tokenize(source)));
    forAll(programs(MOVES, ["repeat 2", "if 1 else"]), check, 40);
  });
});

describe("step 3: commands", () => {
  it("a command is a keyword and an expression", () => {
    const value = { type: "number", value: 10, line: 1 };
    expect(treeOf("forward 10")).toEqual([{ type: "forward", value, line: 1 }]);
  });

  it("there are three keywords, and a line for each command", () => {
    reads("forward 1", "jump 2", "turn 3");
  });

  it("the expression can be of any kind", () => {
    reads("turn 180 - 30", "jump 1 < 2");
  });

  it("a command knows its line", () => {
    sameTree(treeOf("\nturn 1\n\njump 2"), ["turn 1  # line 2", "jump 2  # line 4"], true);
  });

  it("a command takes up its whole line", () => {
    refusal(() => parse("turn 1\nforward 1 2 turn 3"), "syntax", 2);
  });

  it("a line that is no statement is an error", () => {
    refusal(() => parse("turn 1\nforwrad 10"), "syntax", 2);
    refusal(() => parse("turn 1\n  turn 2"), "indent", 2);
  });

  it("command reads any keyword that it is given", () => {
    const parser = new StatementParser(reference.tokenize("colour 120"));
    sameTree([parser.command("colour")], ["colour 120"]);
  });

  it("it draws the bolt", () => {
    agrees(BOLT);
  });

  it("any list of commands has the right tree", () => {
    forAll(programs(MOVES, []), sameAsOurs, 40);
  });
});

describe("step 4: blocks and repeat", () => {
  it("a repeat holds its block", () => {
    reads("repeat 4:", "  forward 10");
  });

  it("a block can have several statements", () => {
    reads("repeat 2 + 2:", "  forward 10", "  turn 90", "  jump 1");
  });

  it("the block ends at its DEDENT", () => {
    reads("repeat 4:", "  forward 10", "turn 90");
  });

  it("a block can hold blocks", () => {
    reads("repeat 2:", "  repeat 3:", "    jump 1", "  repeat 4:", "    jump 2", "turn 9");
  });

  it("a repeat has the line of its header", () => {
    sameTree(treeOf("\nrepeat 2:\n  jump 1"), ["repeat 2:  # line 2", "  jump 1  # line 3"], true);
  });

  it("a header needs its colon, and its block", () => {
    reads("repeat 4:", "  jump 1");
    refusal(() => parse("turn 1\nrepeat 4\n  jump 1"), "syntax", 2);
    refusal(() => parse("turn 1\nrepeat 4:\njump 1"), "indent", 2);
  });

  it("each statement of a block goes through this.statement", () => {
    const seen: string[] = [];
    class Watched extends StatementParser {
      statement(): Statement {
        seen.push(`the statement on line ${this.cursor.peek().line}`);
        return super.statement();
      }
    }
    new Watched(reference.tokenize("repeat 2:\n  jump 1")).program();
    const expected = [1, 2].map((line) => `the statement on line ${line}`);
    sameLines(seen, expected, { message: "this.statement must be called for each statement." });
  });

  it("it draws the quilt", () => {
    agrees(QUILT);
  });

  it("any nest of repeats has the right tree", () => {
    const nests = programs(MOVES, ["repeat 2", "repeat 1 + 1"]);
    forAll(nests, (source) => sameAsOurs(`repeat 1:\n  jump 1\n${source}`), 40);
  });
});

describe("step 5: if and else", () => {
  it("with no else, otherwise is an empty list", () => {
    reads("if 1 < 2:", "  forward 10");
  });

  it("an else's block goes into otherwise", () => {
    reads("if 1:", "  forward 1", "else:", "  forward 2", "  turn 3");
  });

  it("the next statement can follow either kind", () => {
    reads("if 1:", "  jump 1", "if 2:", "  jump 2", "else:", "  jump 3", "turn 4");
  });

  it("an else belongs to the if that it lines up with", () => {
    reads("if 1:", "  if 2:", "    jump 1", "else:", "  jump 2");
    reads("if 1:", "  if 2:", "    jump 1", "  else:", "    jump 2");
  });

  it("an if has the line of its header", () => {
    sameAsOurs("\nif 1:\n  jump 1\nelse:\n  jump 2");
  });

  it("an if has one else at most", () => {
    refusal(() => parse("if 1:\n  jump 1\nelse:\n  jump 2\nelse:\n  jump 3"), "syntax", 5);
  });

  it("it draws the windmill", () => {
    agrees(MILL);
  });

  it("any program has the right tree", () => {
    const all = programs(MOVES, ["repeat 2", "if 1 < 2", "if 0 else"]);
    forAll(all, (source) => sameAsOurs(`if 1:\n  jump 1\n${source}`), 40);
  });
});
