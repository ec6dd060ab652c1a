import { endsLexeme } from "#earlier/01-naive-lexer";
import { drive } from "#given/drive";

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
  // #region countSpaces
  // Step 1: Notice where an indent starts, and count its spaces.
  if (char === "\n" && state.last === ":") {
    return { ...state, indentOn: true };
  }
  if (char === " " && state.indentOn) {
    return { ...state, count: state.count + 1 };
  }
  return state;
  // #endregion
}

export function setLevel(state: State, next: string): State {
  // #region setLevel
  // Step 2: Where an indent ends, record its width and be ready for another.
  if (!state.indentOn || next === " ") return state;
  return { ...state, indentOn: false, level: state.count, count: 0 };
  // #endregion
}

export function gather<S extends Gathering>(
  state: S,
  char: string,
  next: string,
): S {
  // #region gather
  // Step 3: Bring `pending`, `finished` and `last` up to date after `char`.
  if (char === " ") return { ...state, finished: "" };
  const pending = state.pending + char;
  if (!endsLexeme(char, next)) return { ...state, pending, finished: "" };
  return { ...state, pending: "", finished: pending, last: pending };
  // #endregion
}

export function step(state: State, char: string, next: string): State {
  // #region step
  // Step 4: Return the whole state as it is after this character.
  const counted = countSpaces(state, char);
  const levelled = setLevel(counted, next);
  // Gathering a newline overwrites the colon in `last`, so it has to wait.
  return gather(levelled, char, next);
  // #endregion
}

/** Each lexeme of `source`, with the level at which it was found. */
export function trace(source: string): { lexeme: string; level: number }[] {
  return [...drive(source, START, step)]
    .filter((state) => state.finished !== "")
    .map((state) => ({ lexeme: state.finished, level: state.level }));
}
