import { Lexer } from "#earlier/07-lexer-class";
import { openString, skipComment, skipString } from "#earlier/08-strings-and-comments";
import { isFormatted } from "#given/f-strings";
import type { Figure } from "../figure.ts";
import { withCursor } from "../support/reading.ts";
import { countLines, highlight, widestLine } from "../support/shapes.ts";

const TINTS: Record<string, number> = { string: 2, comment: 3 };

const ARROWS = [
  { from: "code", to: "string", label: "a quote" },
  { from: "code", to: "comment", label: "#" },
  { from: "string", to: "code", label: "same quote" },
  { from: "comment", to: "code", label: "newline" },
];

/** A comment, a string, or one character of code. */
interface Stretch {
  state: "code" | "string" | "comment";
  start: number;
  end: number;
  unterminated: boolean;
}

/** What one character does: the state that it leaves us in, and the arrow that it takes. */
interface Moment {
  state: Stretch["state"];
  arrow?: string;
  text: string;
}

/** The stretches up to the one that holds `offset`. */
function stretchesTo(source: string, offset: number): Stretch[] {
  const lexer = new Lexer(source);
  const stretches: Stretch[] = [];
  while (!lexer.atEnd() && lexer.offset <= offset) {
    const start = lexer.offset;
    const char = lexer.peek();
    const state = char === "#" ? "comment" : `"'`.includes(char) ? "string" : "code";
    const unterminated = state === "string" && !skipString(lexer);
    if (state === "comment") skipComment(lexer);
    if (state === "code") lexer.advance();
    stretches.push({ state, start, end: lexer.offset, unterminated });
  }
  return stretches;
}

function inside(state: Stretch["state"], char: string): Moment {
  const text = /["'#]/.test(char)
    ? `This ${char} is in a ${state}, so it starts nothing.`
    : `The cursor is in a ${state}.`;
  return { state, text };
}

function inString(source: string, offset: number, { start, end, unterminated }: Stretch): Moment {
  const marks = openString(new Lexer(source.slice(start))).length;
  if (offset < start + marks) {
    const arrow = offset === start ? "a quote" : undefined;
    return { state: "string", arrow, text: "This quote starts a string." };
  }
  if (!unterminated && offset >= end - marks) {
    const text = "This quote closes the string.";
    if (offset < end - 1) return { state: "string", text };
    return { state: "code", arrow: "same quote", text };
  }
  if (!isFormatted(source, start)) return inside("string", source[offset]);
  return { state: "string", text: "The cursor is in an f-string, whose braces hold code." };
}

function momentAt(source: string, offset: number, stretches: Stretch[]): Moment {
  const [before, here] = [stretches.at(-2), stretches.at(-1)];
  if (here?.state === "string") return inString(source, offset, here);
  if (here?.state === "comment") {
    if (offset > here.start) return inside("comment", source[offset]);
    return { state: "comment", arrow: "#", text: "This # starts a comment." };
  }
  if (before?.state === "comment") {
    return { state: "code", arrow: "newline", text: "This newline ends the comment." };
  }
  if (before?.unterminated) return { state: "code", text: "That string was never closed." };
  return { state: "code", text: "The cursor is in code." };
}

export const hiding: Figure = {
  caption: "A string or a comment can start only in code.",
  input: `tag = "#1"  # it's ok\ngo()`,
  knob: {
    label: "Cursor",
    min: 0,
    max: (input) => Math.max(input.length - 1, 0),
    value: 16,
    plays: true,
  },
  draw(input, offset) {
    const stretches = stretchesTo(input, offset);
    const { state, arrow, text } = momentAt(input, offset, stretches);
    const shapes = stretches
      .filter((it) => it.state in TINTS)
      .flatMap((it) =>
        highlight(input, it.start, Math.min(it.end, offset + 1), { tint: TINTS[it.state] }),
      );
    const sketch = {
      columns: widestLine(input) + 1,
      rows: countLines(input),
      shapes,
      says: `On ${input.charAt(offset)}`,
    };
    return [
      { ...withCursor(input, offset + 1), sketch },
      {
        kind: "machine",
        states: ["code", "string", "comment"],
        arrows: ARROWS.map((it) => ({ ...it, taken: it.label === arrow })),
        current: state,
        tints: TINTS,
      },
      { kind: "note", text },
    ];
  },
};
