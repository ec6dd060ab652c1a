import { type Change, diffLines, diffWordsWithSpace } from "diff";

export interface TextChange {
  from: number;
  to: number;
  insert: string;
}

/** Past this many edits, two texts have too little in common to be worth comparing. */
const LIMIT = { maxEditLength: 300 };

/** Splits `whole` along the `pieces` of a diff, if there is one. */
function split(whole: TextChange, pieces: Change[] | undefined): TextChange[] {
  if (!pieces) return [whole];
  const changes: TextChange[] = [];
  let at = whole.from;
  for (const { value, added, removed } of pieces) {
    const opens = (added || removed) && changes.at(-1)?.to !== at;
    if (opens) changes.push({ from: at, to: at, insert: "" });
    if (added) changes[changes.length - 1].insert += value;
    else at += value.length;
    if (removed) changes[changes.length - 1].to = at;
  }
  return changes;
}

/** Small changes that turn one text into the other, so that a caret between them stays put. */
export function changesBetween(before: string, after: string): TextChange[] {
  const whole = { from: 0, to: before.length, insert: after };
  return split(whole, diffLines(before, after, LIMIT)).flatMap((lines) =>
    split(lines, diffWordsWithSpace(before.slice(lines.from, lines.to), lines.insert, LIMIT)),
  );
}
