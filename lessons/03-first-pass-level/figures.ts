import { endsIndent, start, step } from "#earlier/03-first-pass-level";
import type { Figure, Source } from "../figure.ts";
import { around, fieldsOf, lineAt, reading, withCursor } from "../support/reading.ts";

export const twoNumbers: Figure = {
  caption:
    "Each indented line has its own count. From line 2 on, the level is the count of line 2.",
  knob: { label: "Indent of line 2", min: 1, max: 7, value: 4 },
  draw(_, width) {
    const text = `if hot:\n${" ".repeat(width)}if dry:\n        pour\n    rest`;
    const notes: Source["notes"] = {};
    let state = start(text);
    for (let i = 0; i < text.length; i++) {
      const next = text.charAt(i + 1);
      const after = step(state, text[i], next);
      if (endsIndent(state, next)) {
        const note = `count ${after.count}, level ${after.level}`;
        notes[lineAt(text, i)] = state.firstPass ? { text: note, tone: "focus" } : { text: note };
      }
      state = after;
    }
    return [{ kind: "source", text, notes, drag: 2 }];
  },
};

export const flags: Figure = {
  caption: "The state before and after the marked character.",
  input: "if hot:\n  pour it\nrest",
  knob: reading(10),
  draw(input, read) {
    const [before, after] = around(input, read, start(input), step);
    return [
      withCursor(input, read),
      fieldsOf("before", ["indentOn", "count", "level"], before, before),
      fieldsOf("after", ["indentOn", "count", "level"], after, before),
    ];
  },
};
