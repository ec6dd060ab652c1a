import { diffWordsWithSpace } from "diff";

export interface TextChange {
  from: number;
  to: number;
  insert: string;
}

/** Small changes that turn one text into the other, so that a caret between them stays put. */
export function changesBetween(before: string, after: string): TextChange[] {
  // Past this many edits, two texts have too little in common to be worth comparing.
  const pieces = diffWordsWithSpace(before, after, { maxEditLength: 600 });
  if (!pieces) return [{ from: 0, to: before.length, insert: after }];
  let to = 0;
  return pieces.flatMap(({ value, added, removed }) => {
    const from = to;
    if (!added) to += value.length;
    return added || removed ? { from, to, insert: added ? value : "" } : [];
  });
}
