import { firstError } from "#earlier/12-check-real-code";
import { type Token, tokenize, withBraces } from "#earlier/16-indent-and-dedent";
import type { Figure, Part, Shape, Source } from "../figure.ts";
import { blockFrame, countLines, widestLine } from "../support/shapes.ts";
import { blocksOf, extentOf, streamBeside } from "./stream.ts";

function errorNote(tokens: Token[]): Part[] {
  const { type, line, text } = tokens[tokens.length - 1];
  return type === "ERROR"
    ? [{ kind: "note", text: `ERROR on line ${line}: ${text}`, tone: "bad" }]
    : [];
}

export const stream: Figure = {
  caption:
    "A line has one DEDENT for each block that it closes. The end of the file closes any that are left.",
  input: "while on:\n  if hot:\n    fill()\n    pour()\nif done:\n  ring()",
  draw(text) {
    const tokens = tokenize(text);
    return [streamBeside(text, tokens), ...errorNote(tokens)];
  },
};

function framed(label: string, text: string, frames: (right: number) => Shape[]): Source {
  const columns = widestLine(text) + 2;
  const shapes = frames(columns + 0.5);
  const says = `${label}: ${shapes.length} blocks`;
  return { kind: "source", label, text, sketch: { columns, rows: countLines(text), shapes, says } };
}

export const braces: Figure = {
  caption:
    "Every statement stays in the block that it was in. Comments between statements, or after them, are not in the stream, so they are lost.",
  input:
    "def serve(cups):\n    for cup in cups:\n        pour(cup,\n             milk)\n    # all poured\n    ring()",
  draw(text) {
    const tokens = tokenize(text);
    const blocks = blocksOf(tokens);
    const source = framed("source", text, (right) =>
      blocks.map((block) => {
        const { width, rows } = extentOf(text, tokens, block);
        return blockFrame(width, rows, right, block.depth);
      }),
    );
    if (errorNote(tokens).length > 0) return [source, ...errorNote(tokens)];
    // The stream has no ERROR for these, but their braces would not balance.
    const error = firstError(text);
    if (error)
      return [source, { kind: "note", text: `Line ${error.line}: ${error.message}`, tone: "bad" }];
    const linesBefore = (at?: number): number =>
      withBraces(tokens.slice(0, at)).split("\n").length - 1;
    const braced = framed("with braces", withBraces(tokens), (right) =>
      blocks.map(({ depth, indent, dedent }) =>
        blockFrame(depth * 2, [linesBefore(indent) + 1, linesBefore(dedent)], right, depth),
      ),
    );
    return [source, braced];
  },
};
