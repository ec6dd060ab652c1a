// For the figures of Part I, in which the reader moves through a text one character at a time.
import { drive, type Step } from "#given/drive";
import type { Figure, Source } from "./figure.ts";

/** A knob for how many characters have been read. */
export function reading(value: number): Figure["knob"] {
  return { label: "Characters read", min: 0, max: (input) => input.length, value, plays: true };
}

export function drawn(text: string): string {
  return text.replaceAll(" ", "·").replaceAll("\t", "→").replaceAll("\n", "↵");
}

/** The text, with the character that was read last marked, and what is unread faint. */
export function withCursor(text: string, read: number): Source {
  const end = Math.min(read, text.length);
  const marks: Source["marks"] = [
    { start: Math.max(end - 1, 0), end, tone: "focus" },
    { start: end, end: text.length, tone: "faint" },
  ];
  return { kind: "source", text, marks: marks.filter((mark) => mark.start < mark.end) };
}

/** The states on either side of the character that was read last. */
export function around<S>(text: string, read: number, start: S, step: Step<S>): [S, S] {
  const states = [start, ...drive(text, start, step)];
  const at = Math.min(read, text.length);
  return [states[Math.max(at - 1, 0)], states[at]];
}
