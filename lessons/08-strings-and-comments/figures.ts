import { Lexer } from "#earlier/07-lexer-class";
import { skipComment, skipString } from "#earlier/08-strings-and-comments";
import type { Figure } from "../figure.ts";
import { withCursor } from "../support/reading.ts";
import { countLines, highlight, widestLine } from "../support/shapes.ts";

const TINTS: Record<string, number> = { string: 2, comment: 3 };

/** The comments, strings and characters of code, up to the one that holds `offset`. */
function stretchesTo(
  source: string,
  offset: number,
): { state: string; start: number; end: number }[] {
  const lexer = new Lexer(source);
  const stretches = [];
  while (!lexer.atEnd() && lexer.offset <= offset) {
    const start = lexer.offset;
    const char = lexer.peek();
    const state = char === "#" ? "comment" : `"'`.includes(char) ? "string" : "code";
    if (state === "comment") skipComment(lexer);
    else if (state === "string") skipString(lexer);
    else lexer.advance();
    stretches.push({ state, start, end: lexer.offset });
  }
  return stretches;
}

export const hiding: Figure = {
  caption: "A string or a comment can start only in code.",
  input: `tag = "#1"  # it's ok\ngo()`,
  knob: { label: "Cursor", min: 0, max: (input) => input.length - 1, value: 16, plays: true },
  draw(input, offset) {
    const stretches = stretchesTo(input, offset);
    const { state = "code", start = 0, end = 0 } = stretches.at(-1) ?? {};
    const before = start === offset ? (stretches.at(-2)?.state ?? "code") : state;
    const arrows = [
      { from: "code", to: "string", label: "a quote" },
      { from: "code", to: "comment", label: "#" },
      { from: "string", to: "code", label: "same quote" },
      { from: "comment", to: "code", label: "newline" },
    ].map((arrow) => ({ ...arrow, taken: arrow.from === before && arrow.to === state }));
    const shapes = stretches
      .filter((it) => it.state in TINTS)
      .flatMap((it) =>
        highlight(input, it.start, Math.min(it.end, offset + 1), { tint: TINTS[it.state] }),
      );
    const char = input.charAt(offset);
    const closes = state === "string" && offset === end - 1;
    const hidden = offset > start && !closes && /["'#]/.test(char);
    const text = hidden
      ? `This ${char} is in a ${state}, so it starts nothing.`
      : `The cursor is in ${state === "code" ? "" : "a "}${state}.`;
    const sketch = {
      columns: widestLine(input) + 1,
      rows: countLines(input),
      shapes,
      says: `On ${char}`,
    };
    return [
      { ...withCursor(input, offset + 1), sketch },
      {
        kind: "machine",
        states: ["code", "string", "comment"],
        arrows,
        current: state,
        tints: TINTS,
      },
      { kind: "note", text },
    ];
  },
};
