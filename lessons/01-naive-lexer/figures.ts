import { endsLexeme, lex } from "#earlier/01-naive-lexer";
import { draw } from "#earlier/19-your-own-language";
import type { Figure, Shape } from "../figure.ts";
import { drawn, reading, withCursor } from "../support/reading.ts";

const PETALS = "repeat 18:\n    repeat 6:\n        forward 50\n        turn 60\n";

/** What the last line does, by its depth. */
const EFFECTS = [
  "Outside both blocks, it turns once, at the very end.",
  "In the outer block, it turns after each hexagon.",
  "In the inner block, it turns after each side.",
];

export const preview: Figure = {
  caption: "The words stay the same. The spaces before line 5 decide what is drawn.",
  knob: { label: "Spaces before line 5", min: 0, max: 8, notch: 4, value: 4 },
  draw(_, width) {
    const text = `${PETALS}${" ".repeat(width)}turn 100`;
    const depth = width / 4;
    const shapes = [1, 2].map((tint): Shape => {
      const last = depth >= tint ? 5 : 4;
      const [left, right] = [tint * 4 - 0.6, 20.5 - tint / 2];
      return { shape: "band", from: [left, tint + 1], to: [right, last], tint, outlined: true };
    });
    const result = draw(text);
    const says = `Line 5 is inside ${depth} of the 2 blocks.`;
    return [
      { kind: "source", text, drag: 5, sketch: { columns: 20, rows: 5, shapes, says } },
      { kind: "drawing", strokes: "strokes" in result ? result.strokes : [] },
      { kind: "note", text: EFFECTS[depth] },
    ];
  },
};

export const cuts: Figure = {
  caption: "The lexer has read up to the marked character. The next one tells it whether to cut.",
  input: "if hot:\n  pour(tea)",
  knob: reading(14),
  draw(input, read) {
    const source = withCursor(input, read);
    if (read === 0 || input === "") return [source];
    const next = input.charAt(read);
    const ends = endsLexeme(input.charAt(read - 1), next);
    const lexemes = lex(input.slice(0, read));
    const items = lexemes.map((lexeme, i) => {
      const unfinished = !ends && i === lexemes.length - 1;
      return unfinished
        ? { text: `${drawn(lexeme)}…`, tone: "focus" as const }
        : { text: drawn(lexeme) };
    });
    const ahead = next === "" ? "Nothing comes next" : `Next comes “${drawn(next)}”`;
    return [
      source,
      { kind: "row", label: "lexemes", items },
      { kind: "note", text: `${ahead}. ${ends ? "Cut here" : "Read on"}.` },
    ];
  },
};
