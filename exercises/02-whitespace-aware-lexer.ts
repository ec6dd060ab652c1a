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

export function gather<S extends Gathering>(
  state: S,
  char: string,
  next: string,
): S {
  // Step 1: Pass over a space. Add any other character to `pending`, and
  // move that to `finished` and `last` if the lexeme ends here.
  todo(1);
}

export function countSpaces(state: State, char: string): State {
  // Step 2: A newline after a colon turns indentOn on. Then spaces count.
  todo(2);
}

export function setLevel(state: State, next: string): State {
  // Step 3: Where the indent ends, its count becomes the level.
  todo(3);
}

export function step(state: State, char: string, next: string): State {
  const counted = countSpaces(state, char);
  return gather(setLevel(counted, next), char, next);
}

/** Each lexeme of `source`, with the level at which it was found. */
export function trace(source: string): { lexeme: string; level: number }[] {
  return [...drive(source, START, step)]
    .filter((state) => state.finished !== "")
    .map((state) => ({ lexeme: state.finished, level: state.level }));
}
