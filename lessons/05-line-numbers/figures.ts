import { start, step } from "#earlier/05-line-numbers";
import type { Figure, Items } from "../figure.ts";
import { around, drawn, fieldsOf, reading, withCursor } from "../support/reading.ts";

export const oneRow: Figure = {
  caption: "The same source as you see it, and as the analyser does.",
  input: "a:\n  b\n\n c",
  knob: reading(9),
  draw(input, read) {
    const [before, after] = around(input, read, start(input), step);
    const items = input.split("").map((char, i): Items["items"][number] => {
      if (i < read - 1) return { text: drawn(char) };
      return { text: drawn(char), tone: i < read ? "focus" : "faint" };
    });
    return [
      withCursor(input, read),
      { kind: "row", label: "characters", items },
      fieldsOf("state", ["line", "count", "verdict"], after, before),
    ];
  },
};
