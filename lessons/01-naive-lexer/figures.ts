import { endsLexeme, lex } from "#earlier/01-naive-lexer";
import type { Figure } from "../figure.ts";
import { drawn, reading, withCursor } from "../support/reading.ts";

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
