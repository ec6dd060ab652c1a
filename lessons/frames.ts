// Ways to cut a run into the stepper's frames, shared by the lessons' run.ts files.
import { Lexer } from "#earlier/07-lexer-class";
import { type LogicalLine, skipGap } from "#earlier/09-logical-lines";
import { Pieces } from "#given/pieces";
import type { Frame } from "./kit.ts";

/** One frame for each character, from the states that `drive` hands out. */
export function characterFrames<S>(
  states: Iterable<S>,
  show: (state: S) => Frame["state"],
): Frame[] {
  return Array.from(states, (state, start) => ({ start, end: start + 1, state: show(state) }));
}

/** One frame for each string, bracket and run of plain code in a logical line. */
export function pieceFrames({ text, offset }: LogicalLine, state: Frame["state"]): Frame[] {
  const lexer = new Lexer(text);
  const pieces = new Pieces();
  const frames: Frame[] = [];
  while (!lexer.atEnd()) {
    const start = offset + lexer.offset;
    pieces.skipFinely(lexer);
    const shown = { "logical line": text, "bracket depth": pieces.depth(), ...state };
    frames.push({ start, end: offset + lexer.offset, state: shown });
    skipGap(lexer, pieces.depth());
  }
  return frames;
}

/** One frame for each physical line of a logical line. The first takes in the indent. */
export function lineFrames(line: LogicalLine, state: Frame["state"]): Frame[] {
  const frames: Frame[] = [];
  for (const piece of pieceFrames(line, state)) {
    const last = frames.at(-1);
    if (last === undefined) frames.push({ ...piece, start: piece.start - line.indent.length });
    else if (line.text.slice(last.end - line.offset, piece.start - line.offset).includes("\n")) {
      frames.push(piece);
    } else Object.assign(last, { end: piece.end, state: piece.state });
  }
  return frames;
}
