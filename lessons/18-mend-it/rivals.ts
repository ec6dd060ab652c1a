// Shows a wrong choice of `mend` as code: the rival readings side by side, with each line's cost.
import { logicalLines } from "#earlier/09-logical-lines";
import { DOUBT, extend, type Ranking, START } from "#earlier/18-mend-it";
import type { FailureView } from "../support/kit.ts";

const UNIT = 4;
const NAMES = ["A", "B", "C"];

const drawn = (line: string): string => line.replace(/^ +/, (indent) => "·".repeat(indent.length));

function column(source: string, widths: number[], rank: Ranking, name: string): string[] {
  const lines = [...logicalLines(source)];
  let reading = START;
  const rows = widths.map((width, at) => {
    const before = reading.cost;
    reading = extend(reading, lines, width, UNIT, rank);
    return { code: drawn(" ".repeat(width) + lines[at].text), cost: reading.cost - before };
  });
  const all = [{ code: `${name} costs`, cost: reading.cost }, ...rows];
  const room = Math.max(...all.map(({ code }) => code.length));
  return all.map(({ code, cost }) => `${code.padEnd(room)} ${`${+cost.toFixed(2)}`.padStart(2)}`);
}

function meaningOf(source: string, widths: number[]): string {
  const lines = [...logicalLines(source)];
  let reading = START;
  for (const width of widths) reading = extend(reading, lines, width, UNIT, () => 0);
  return reading.depths.join(" ");
}

function sideBySide(columns: string[][]): string[] {
  const rooms = columns.map((rows) => Math.max(...rows.map((row) => row.length)));
  return columns[0].map((_, row) =>
    columns
      .map((rows, at) => rows[row].padEnd(rooms[at]))
      .join(" │ ")
      .trimEnd(),
  );
}

/** `wanted` and `given` are answers of `mend`: one reading is a repair, and more are a refusal. */
export function rivals(
  source: string,
  rank: Ranking,
  wanted: number[][],
  given: number[][],
): FailureView {
  const keys = [...new Set([...wanted, ...given].map(String))].slice(0, NAMES.length);
  const named = (readings: number[][]): string =>
    NAMES.filter((_, at) => readings.map(String).includes(keys[at])).join(" and ") || "another";
  const did = (readings: number[][], choose: string, refuse: string): string =>
    `${readings.length === 1 ? choose : refuse} ${named(readings)}`;
  const goal = did(wanted, "choose", "refuse, and offer");
  const result = given.length === 0 ? "found no reading" : did(given, "chose", "offered");
  const columns = keys.map((key, at) =>
    column(source, key.split(",").map(Number), rank, NAMES[at]),
  );
  const written = ["as written", ...source.split("\n").map(drawn)];
  const [best, ...others] = keys.map((key) => meaningOf(source, key.split(",").map(Number)));
  const rules = others.map((meaning, at) =>
    meaning === best
      ? `${NAMES[at + 1]} means the same as A, so A need only cost less: a tie is not enough.`
      : `To rule out ${NAMES[at + 1]}, A must be cheaper by DOUBT, which is ${DOUBT}.`,
  );
  const rule = wanted.length === 1 ? rules.join(" ") : `(DOUBT is ${DOUBT}.)`;
  return {
    message: `mend should ${goal}, but it ${result}. ${rule}`.trim(),
    sections: { Readings: sideBySide([written, ...columns]) },
    hasInput: true,
  };
}
