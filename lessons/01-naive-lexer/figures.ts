import { endsLexeme, lex } from "#earlier/01-naive-lexer";
import { draw } from "#earlier/24-make-it-yours";
import type { Figure, Paint, Shape } from "../figure.ts";
import { drawn, reading, withCursor } from "../support/reading.ts";
import { blockFrame, frame, link, words } from "../support/shapes.ts";
import { firstShown } from "../support/tape.ts";

const PETALS = "repeat 18:\n    repeat 6:\n        forward 50\n        turn 60\n";

/** What the last line does, by its depth. */
const EFFECTS = [
  "Line 5 is outside both repeats, so the pen turns once, at the very end.",
  "Line 5 is inside the outer repeat only, so the pen turns after each hexagon.",
  "Line 5 is inside both repeats, so the pen turns after each side.",
];

export const preview: Figure = {
  caption: "The words stay the same. The spaces before line 5 decide what is drawn.",
  knob: { label: "Spaces before line 5", min: 0, max: 8, notch: 4, value: 4 },
  draw(_, width) {
    const text = `${PETALS}${" ".repeat(width)}turn 100`;
    const depth = width / 4;
    const shapes = [1, 2].map((block) =>
      blockFrame(block * 4, [block + 1, depth >= block ? 5 : 4], 20.5, block),
    );
    const says = `Line 5 is inside ${depth} of the 2 repeats.`;
    return [
      { kind: "source", text, drag: 5, sketch: { columns: 20, rows: 5, shapes, says } },
      { kind: "drawing", strokes: draw(text) },
      { kind: "note", text: EFFECTS[depth] },
    ];
  },
};

const SHOWN = 19;
const STRIP = 40;
/** The room that "char" and "next" need on either side of the cut. */
const LABEL = 6;

/** The text as a strip of paper: the lexemes that are cut off, and then the rest in one piece. */
function strip(input: string, read: number, ends: boolean): Shape[] {
  const first = firstShown(input.length, read, SHOWN);
  const pieces = lex(input.slice(first, read)).map(drawn);
  // The strip may start in the middle of a lexeme, which must not look like a whole one.
  if (first > 0 && !endsLexeme(input[first - 1], input[first])) pieces[0] = `…${pieces[0]}`;
  const rest = drawn(input.slice(read, first + SHOWN));
  const cutOff = (): number => pieces.join(" ").length + (ends ? 1 : 0);
  while (cutOff() + Math.max(rest.length, LABEL) >= STRIP) pieces.shift();
  const shapes: Shape[] = [];
  let left = Math.ceil((STRIP - cutOff() - Math.max(rest.length, LABEL)) / 2);
  function lay(text: string, paint: Paint, gap: number): void {
    const [before, after] = [paint.tone && !ends && read > 0 ? 0 : 0.3, gap > 0 ? 0.3 : 0];
    shapes.push(frame([left - before, 2], [left + text.length + after, 2], paint));
    shapes.push({ shape: "code", text, at: [left, 2], tone: paint.tone });
    left += text.length + gap;
  }
  for (const piece of pieces.slice(0, -1)) lay(piece, { tint: 2 }, 1);
  if (read > 0) lay(pieces[pieces.length - 1], { tint: ends ? 2 : 1 }, ends ? 1 : 0);
  const [char, next] = [left - (ends ? 1.5 : 0.5), left + 0.5];
  if (rest !== "") lay(rest, { tone: "faint" }, 1);
  if (read === 0) return shapes;
  const middle = (char + next) / 2;
  const verdict = ends
    ? [
        link(
          [
            [middle, 1.4],
            [middle, 2.6],
          ],
          { tone: "focus" },
        ),
        words("cut", [middle - 1.2, 1], { tone: "focus" }),
      ]
    : [words("no cut", [middle - 2.4, 1])];
  return [
    ...shapes,
    ...verdict,
    link([
      [char, 2.5],
      [char, 3],
      [char - 1.2, 3],
    ]),
    link([
      [next, 2.5],
      [next, 3],
      [next + 1.2, 3],
    ]),
    words("char", [char - 5, 3]),
    words("next", [next + 1.6, 3]),
  ];
}

export const cuts: Figure = {
  caption: "The lexer has read up to the marked character. The next one tells it whether to cut.",
  input: "if hot:\n  pour(tea)",
  knob: reading(14),
  draw(input, read) {
    const ends = read > 0 && endsLexeme(input.charAt(read - 1), input.charAt(read));
    const lexemes = lex(input.slice(0, read)).map(drawn);
    const says = `${ends ? "Cut here" : "No cut"}. So far: ${lexemes.join(" ")}`;
    const sketch = { columns: STRIP, rows: 3, shapes: strip(input, read, ends), says };
    return [withCursor(input, read), { kind: "diagram", sketch }];
  },
};
