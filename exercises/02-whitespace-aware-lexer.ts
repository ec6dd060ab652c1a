import { endsLexeme } from "#earlier/01-naive-lexer";
import { drive } from "#given/drive";
import { todo } from "#given/todo";

export interface Gathering {
  /** The characters of a lexeme that is not over yet. */
  pending: string;
  /** The lexeme that the latest character completed, or "". */
  finished: string;
  /** The most recent complete lexeme, however long ago that was. */
  last: string;
}

export interface State extends Gathering {
  /** Are we still counting an indent? */
  indentOn: boolean;
  /** The spaces of that indent, so far. */
  count: number;
  /** The width of the latest complete indent. */
  level: number;
}

export const START: State = {
  pending: "",
  finished: "",
  last: "",
  indentOn: false,
  count: 0,
  level: 0,
};

export function countSpaces(state: State, char: string): State {
  // Step 1: Notice where an indent starts, and count its spaces.
  todo(1);
}

export function setLevel(state: State, next: string): State {
  // Step 2: Where an indent ends, record its width and be ready for another.
  todo(2);
}

export function gather<S extends Gathering>(
  state: S,
  char: string,
  next: string,
): S {
  // Step 3: Bring `pending`, `finished` and `last` up to date after `char`.
  todo(3);
}

export function step(state: State, char: string, next: string): State {
  // Step 4: Return the whole state as it is after this character.
  todo(4);
}

/** Each lexeme of `source`, with the level at which it was found. */
export function trace(source: string): { lexeme: string; level: number }[] {
  return [...drive(source, START, step)]
    .filter((state) => state.finished !== "")
    .map((state) => ({ lexeme: state.finished, level: state.level }));
}
