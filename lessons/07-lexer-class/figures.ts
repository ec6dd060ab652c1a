import { Lexer } from "#earlier/07-lexer-class";
import type { Figure, Shape } from "../figure.ts";
import { link, placeOf, words } from "../support/shapes.ts";
import { type Tape, tapeOf } from "../support/tape.ts";

export { agreement } from "../support/agreement.ts";

const COLUMNS = 40;

/** An index is a length: how many characters come before it. */
function measured(tape: Tape, name: string, index: number, row: number, tint: number): Shape[] {
  const [from, to] = [tape.columnOf(0), tape.columnOf(index)];
  const value: Shape =
    from === to
      ? words(`${index}`, [from + 0.5, row], { tint })
      : { shape: "measure", row, from, to, text: `${index}`, tint };
  return [
    link(
      [
        [to, 3.5],
        [to, row],
      ],
      { tint },
    ),
    words(name, [0, row], { tint }),
    value,
  ];
}

/** The two calls, each with a line down to the character that it gives. */
function peeks(tape: Tape, lexer: Lexer): Shape[] {
  return [0, 1].flatMap((ahead) => {
    const text = `peek(${ahead || ""}) ${JSON.stringify(lexer.peek(ahead))}`;
    const [x, row] = [Math.min(tape.columnOf(lexer.offset + ahead) + 1, COLUMNS - 0.3), 2 - ahead];
    const paint = ahead === 0 ? ({ tone: "focus" } as const) : {};
    const left = Math.max(x - text.length - 1, 0);
    return [
      link(
        [
          [x - 1.2, row],
          [x, row],
          [x, 2.55],
        ],
        paint,
      ),
      words(text, [left, row], paint),
    ];
  });
}

export const cursor: Figure = {
  caption: "Everything before the cursor has been read, and nothing else has.",
  input: "if hot:\n  go()",
  knob: { label: "Advances", min: 0, max: (input) => input.length, value: 11, plays: true },
  draw(input, advances) {
    const lexer = new Lexer(input);
    lexer.advanceBy(advances);
    const { offset, line, lineStart } = lexer;
    const tape = tapeOf(input, offset, input.length + 1);
    const lines = Array.from({ length: offset + 1 }, (_, index) => `${placeOf(input, index)[1]}`);
    const shapes = [
      ...tape.cells(3),
      ...peeks(tape, lexer),
      ...tape.track("line", 4, lines, () => ({ tint: 2 })),
      ...measured(tape, "lineStart", lineStart, 5, 3),
      ...measured(tape, "offset", offset, 6, 1),
    ];
    const says = `offset ${offset}, line ${line}, lineStart ${lineStart}`;
    const read = offset === 0 ? [] : [{ start: 0, end: offset, tone: "faint" as const }];
    const under = { start: offset, end: offset + lexer.peek().length, tone: "focus" as const };
    return [
      { kind: "source", text: input, marks: [...read, under] },
      { kind: "diagram", sketch: { columns: COLUMNS, rows: 6, shapes, says } },
    ];
  },
};
