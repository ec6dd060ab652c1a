import { type Gathering, gather } from "#earlier/02-whitespace-aware-lexer";
import { drive } from "#given/drive";
import { todo } from "#given/todo";

export interface State extends Gathering {
  /** Is the next unread character a space in an indent? */
  indentOn: boolean;
  /** The width of the latest indent, so far. */
  count: number;
  /** The unit: the width of the file's first indent, or 0 until we know. */
  level: number;
  /** Are we still waiting for that first indent? */
  firstPass: boolean;
}

export function start(source: string): State {
  const gathering = { pending: "", finished: "", last: "" };
  // No newline comes before the first line to announce its indent.
  const indentOn = source.startsWith(" ");
  return { ...gathering, indentOn, count: 0, level: 0, firstPass: true };
}

export function countSpaces<S extends State>(
  state: S,
  char: string,
  next: string,
): S {
  // Step 1: Keep `indentOn` and `count` up to date after this character.
  todo(1);
}

/** `state` is the state before the current character is read. */
export function endsIndent(state: State, next: string): boolean {
  // Step 2: Say whether the current character completes a real indent.
  todo(2);
}

/** Called each time that a real indent ends. */
export function fixLevel<S extends State>(state: S): S {
  // Step 3: Make the file's first indent, and no other, set the level.
  todo(3);
}

export function step<S extends State>(state: S, char: string, next: string): S {
  const counted = countSpaces(state, char, next);
  // Only the old state still shows that this space was part of an indent.
  const levelled = endsIndent(state, next) ? fixLevel(counted) : counted;
  return gather(levelled, char, next);
}

/** The state at the end of each lexeme. */
export function trace(source: string): State[] {
  const states = [...drive(source, start(source), step)];
  return states.filter((state) => state.finished !== "");
}
