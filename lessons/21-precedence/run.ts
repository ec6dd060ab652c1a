import { draw, Interpreter } from "#earlier/20-run-a-tree";
import { StatementParser, tokenize } from "#earlier/22-statements-and-blocks";
import type { Token } from "#given/pen-tokens";
import type { Expression } from "#given/pen-tree";
import { ExpressionParser, parse, scanLine } from "../../exercises/21-precedence.ts";
import { lineSpans } from "../16-indent-and-dedent/spans.ts";
import type { Part } from "../figure.ts";
import type { Frame, Row } from "../kit.ts";
import { caught, resultPart, resultRows } from "../support/pen.ts";
import { errorFrames } from "../support/pen-traces.ts";
import { written } from "../support/pen-trees.ts";
import { tokenRow, treePart } from "./parts.ts";

/** Lesson 22 reads the statements, and hands each expression to the learner's parser. */
class Joined extends StatementParser {
  readonly found: { line: number; tree: Expression }[] = [];

  constructor(source: string) {
    const lines = source.split("\n");
    const own = (token: Token): Token[] => {
      if (token.type === "NEWLINE") return [...scanLine(lines[token.line - 1], token.line), token];
      return token.text === "" ? [token] : [];
    };
    super(tokenize(source).flatMap(own));
  }

  expression(): Expression {
    const { line } = this.cursor.peek();
    const parser = new ExpressionParser(this.cursor.tokens);
    parser.cursor.taken = this.cursor.taken;
    const tree = parser.expression();
    this.cursor.taken = parser.cursor.taken;
    this.found.push({ line, tree });
    return tree;
  }
}

/** A text whose first word is no keyword is taken for a single expression. */
const isProgram = (source: string): boolean =>
  /^\s*(?:forward|jump|turn|repeat|if)\b/m.test(source);

function expressionsIn(source: string): Joined["found"] {
  if (!isProgram(source)) return [{ line: 1, tree: parse(source.trim()) }];
  const parser = new Joined(source);
  parser.program();
  return parser.found;
}

export function run(source: string): Row[] {
  const found = caught(() => expressionsIn(source));
  if ("error" in found) return resultRows(found);
  return found.map(({ line, tree }) => {
    const result = caught(() => ({ value: new Interpreter().evaluate(tree) }));
    return { line, tree: written(tree), value: "error" in result ? null : result.value };
  });
}

export function tokens(text: string): Part[] {
  return [tokenRow(scanLine(text, 1))];
}

export function product(text: string): Part[] {
  return [treePart(() => parse(text, "product"))];
}

export function tree(text: string): Part[] {
  return [treePart(() => parse(text))];
}

export function drawing(source: string): Part[] {
  return [resultPart(caught(() => ({ strokes: draw(new Joined(source).program()) })))];
}

export function picture(source: string): Part[] {
  if (!isProgram(source)) return tree(source.trim());
  const found = caught(() => expressionsIn(source));
  if ("error" in found) return [resultPart(found)];
  return [...found.slice(0, 1).map((first) => treePart(() => first.tree)), ...drawing(source)];
}

export function frames(source: string): Frame[] {
  const spanOf = lineSpans(source);
  const scanned = source.split("\n").flatMap((text, index) => {
    const { start } = spanOf(index + 1);
    let end = 0;
    return scanLine(text, index + 1).map(({ type, text: lexeme, line }): Frame => {
      const at = Math.max(text.indexOf(lexeme, end), 0);
      end = Math.min(at + lexeme.length, text.length);
      return { start: start + at, end: start + end, state: { type, text: lexeme, line } };
    });
  });
  const found = caught(() => expressionsIn(source));
  if ("error" in found) return [...scanned, ...errorFrames(source, found)];
  const trees = found.map(({ line, tree }) => ({
    ...spanOf(line),
    state: { tree: written(tree) },
  }));
  return [...scanned, ...trees];
}
