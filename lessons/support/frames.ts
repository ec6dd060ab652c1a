// Ways to cut a run into the stepper's frames, shared by the lessons' run.ts files.
import { Lexer } from "#earlier/07-lexer-class";
import { skipString } from "#earlier/08-strings-and-comments";
import { type LogicalLine, skipGap } from "#earlier/09-logical-lines";
import type { Frame } from "./kit.ts";

/** One frame for each character, from the states that `drive` hands out. */
export function characterFrames<S>(
  states: Iterable<S>,
  show: (state: S) => Frame["state"],
): Frame[] {
  return Array.from(states, (state, start) => ({ start, end: start + 1, state: show(state) }));
}

/** A string, a bracket, or the code between two of those. */
export interface Stretch {
  start: number;
  end: number;
  /** The brackets that are open after it, with the innermost last. */
  open: string[];
}

/** Python allows no more open brackets than this, so no picture needs more. */
const MOST_SHOWN = 200;

/** Cuts up the text of a logical line, for display. */
export function stretchesOf({ text, offset }: LogicalLine): Stretch[] {
  const lexer = new Lexer(text);
  const plain = /[^()[\]{}"'#\\\n]*[^()[\]{}"'#\\\n \t\f]/y;
  const open: string[] = [];
  const stretches: Stretch[] = [];
  while (!lexer.atEnd()) {
    const start = offset + lexer.offset;
    const char = lexer.peek();
    plain.lastIndex = lexer.offset;
    if (char !== '"' && char !== "'") lexer.advanceBy(plain.exec(text)?.[0].length ?? 1);
    else if (!skipString(lexer)) open.length = 0;
    if ("([{".includes(char)) open.push(char);
    if (")]}".includes(char) && open.pop() !== "([{"[")]}".indexOf(char)]) open.length = 0;
    stretches.push({ start, end: offset + lexer.offset, open: open.slice(-MOST_SHOWN) });
    skipGap(lexer, open.length);
  }
  return stretches;
}

/** One frame for each stretch of a logical line. */
export function stretchFrames(line: LogicalLine, state: Frame["state"]): Frame[] {
  return stretchesOf(line).map(({ start, end, open }) => {
    return { start, end, state: { "logical line": line.text, "open brackets": open, ...state } };
  });
}

/** One frame for each physical line of a logical line. The first takes in the indent. */
export function lineFrames(line: LogicalLine, state: Frame["state"]): Frame[] {
  const frames: Frame[] = [];
  const shown = { "logical line": line.text, ...state };
  for (const { start, end } of stretchesOf(line)) {
    const last = frames.at(-1);
    if (last === undefined) frames.push({ start: start - line.indent.length, end, state: shown });
    else if (line.text.slice(last.end - line.offset, start - line.offset).includes("\n")) {
      frames.push({ start, end, state: shown });
    } else last.end = end;
  }
  return frames;
}

/** The lines of a printer's output, each with its line end, so that a missing one shows. */
export function printedLines(output: string): string[] {
  return output.match(/[^\n]*\n|[^\n]+/g) ?? [];
}
