import { levels } from "../../library/analyser/index.ts";

/** The stretch of a line's indent that one enclosing block accounts for. */
export interface Band {
  from: number;
  to: number;
  /** 1 to TINTS. Deeper blocks reuse the tints in turn. */
  tint: number;
}

const TINTS = 4;

export function indentLength(line: string): number {
  return /^[ \t]*/.exec(line)?.[0].length ?? 0;
}

function cut(line: string, ends: number[]): Band[] {
  const limit = indentLength(line);
  const bands: Band[] = [];
  ends.forEach((end, depth) => {
    const from = bands.at(-1)?.to ?? 0;
    const to = Math.min(end, limit);
    if (to > from) bands.push({ from, to, tint: (depth % TINTS) + 1 });
  });
  return bands;
}

/** The bands of each line of `source`, which has "\n" line ends, as the analyser sees its blocks. */
export function bandsOf(source: string): Band[][] {
  const lines = source.split("\n");
  const bands: Band[][] = lines.map(() => []);
  const ends: number[] = [];
  for (const { line, endLine, depth } of levels(source)) {
    ends.length = depth;
    if (depth > 0) ends[depth - 1] = indentLength(lines[line - 1]);
    for (let index = line - 1; index < Math.min(endLine, lines.length); index++) {
      bands[index] = cut(lines[index], ends);
    }
  }
  return bands;
}
