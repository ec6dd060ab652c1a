import { diffLines } from "diff";

export interface TextChange {
  from: number;
  to: number;
  insert: string;
}

/** Past this many changed lines, two texts have too little in common to be worth comparing. */
const MOST_EDITS = 500;

function narrowed({ from, to, insert }: TextChange, before: string): TextChange {
  const most = Math.min(to - from, insert.length);
  let [head, tail] = [0, 0];
  while (head < most && before[from + head] === insert[head]) head++;
  while (head + tail < most && before[to - 1 - tail] === insert.at(-1 - tail)) tail++;
  return { from: from + head, to: to - tail, insert: insert.slice(head, insert.length - tail) };
}

/** Small changes that turn one text into the other, so that a caret between them stays put. */
export function changesBetween(before: string, after: string): TextChange[] {
  const pieces = diffLines(before, after, { maxEditLength: MOST_EDITS });
  if (!pieces) return [{ from: 0, to: before.length, insert: after }];
  const changes: TextChange[] = [];
  let at = 0;
  for (const { value, added, removed } of pieces) {
    if ((added || removed) && changes.at(-1)?.to !== at)
      changes.push({ from: at, to: at, insert: "" });
    if (added) changes[changes.length - 1].insert += value;
    else at += value.length;
    if (removed) changes[changes.length - 1].to = at;
  }
  return changes.map((change) => narrowed(change, before));
}
