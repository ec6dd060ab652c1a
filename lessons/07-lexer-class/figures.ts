import { Lexer } from "#earlier/07-lexer-class";
import type { Figure } from "../figure.ts";

export { agreement } from "../support/agreement.ts";

export const cursor: Figure = {
  caption: "The cursor is on the first character that has not been read.",
  input: "if hot:\n  pour()\n",
  knob: { label: "Advances", min: 0, max: (input) => input.length, value: 11 },
  draw(input, advances) {
    const lexer = new Lexer(input);
    lexer.advanceBy(advances);
    const { offset, line, lineStart } = lexer;
    const row = (label: string, values: Record<string, string | number>) => ({
      kind: "row" as const,
      label,
      items: Object.entries(values).map(([name, value]) => ({
        text: `${name} ${JSON.stringify(value)}`,
      })),
    });
    const read = offset === 0 ? [] : [{ start: 0, end: offset, tone: "faint" as const }];
    const under = { start: offset, end: offset + lexer.peek().length, tone: "focus" as const };
    return [
      { kind: "source", text: input, marks: [...read, under] },
      row("It keeps", { offset, line, lineStart }),
      row("It sees", { "peek()": lexer.peek(), "peek(1)": lexer.peek(1) }),
    ];
  },
};
