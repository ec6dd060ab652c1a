import { readSpelling } from "../../library/dates/spelling.ts";
import { UserError } from "../terminal/command.ts";
import { didYouMean } from "../terminal/suggest.ts";
import { printable } from "../terminal/whitespace.ts";
import { keyOf } from "./cells.ts";
import { filledWidth, forParser, type Layout, parseRows } from "./csv.ts";
import type { Codec } from "./encoding.ts";

/** The header is looked for within this many lines. */
export const HEADER_LINES = 100;

const DELIMITERS = [",", ";", "\t", "|"];

/** One row, as one delimiter cuts it, that might be the header. */
interface Candidate {
  delimiter: string;
  row: number;
  names: string[];
  raw: string[];
  /** Compared in order: wanted names in it, having no date, rows as wide as it is, filled cells. */
  scores: number[];
}

/** The first rows, as one delimiter cuts them. */
interface Table {
  delimiter: string;
  raw: string[][];
  rows: string[][];
}

export function tablesOf(head: string, codec: Codec, declared?: string): Table[] {
  const text = forParser(head).split("\n", HEADER_LINES).join("\n");
  return (declared ? [declared] : DELIMITERS).map((delimiter) => {
    const raw = parseRows(`${text}\n`, delimiter).data;
    return { delimiter, raw, rows: raw.map((row) => row.map((cell) => codec.read(cell).trim())) };
  });
}

const isDate = (text: string): boolean => readSpelling(text, "dmy") !== null;

function candidatesOf({ delimiter, raw, rows }: Table, wanted: string[]): Candidate[] {
  const candidates: Candidate[] = [];
  let fullest = 0;
  for (const [index, names] of rows.entries()) {
    const filled = names.filter((name) => name !== "").length;
    // A row of data may hold a column's name by chance, but it gives itself away by its date.
    const hasDate = names.some(isDate);
    const isData = filled <= fullest && hasDate;
    fullest = Math.max(fullest, filled);
    if (filled === 0 || isData) continue;
    const keys = names.map(keyOf);
    const found = wanted.filter((key) => keys.includes(key)).length;
    const alike = names.length > 1 ? rows.filter((row) => row.length === names.length).length : 0;
    // A line of a title block, such as "Date,2024-01-31", can be as wide as the header below it.
    const scores = [found, found > 0 && !hasDate ? 1 : 0, alike, filled];
    candidates.push({ delimiter, row: index + 1, names, raw: raw[index], scores });
  }
  return candidates;
}

export function bestFirst(a: { scores: number[] }, b: { scores: number[] }): number {
  return b.scores.map((score, index) => score - a.scores[index]).find(Boolean) ?? 0;
}

const NOT_UTF8 =
  "The header is not UTF-8, so those names may be garbled. Save the file as UTF-8 " +
  '("CSV UTF-8" in Excel), or convert it, as with: iconv -f SHIFT_JIS -t UTF-8';

const byNumber = (name: string): string =>
  `If the file has no header, use --no-header --column ${/^\d+$/.test(name) ? name : "NUMBER"}.`;

function missingColumn(name: string, { names, raw, row }: Candidate, codec: Codec): UserError {
  const found = names.filter((other) => other !== "").map(printable);
  const lines = [
    `There is no column "${printable(name)}".${didYouMean(name, found)}`,
    `The columns in row ${row} are ${found.map((other) => `"${other}"`).join(", ")}.`,
  ];
  if (codec.encodingIn(raw.join()) === "cp1252") lines.push(NOT_UTF8);
  if (/^\d+$/.test(name) || names.some(isDate)) lines.push(byNumber(name));
  return new UserError(lines.join("\n"));
}

/** Excel's way to name a delimiter: a first line such as `sep=;`, which is not a row. */
export function readSeparatorLine(head: string): { line: string; delimiter?: string } {
  const match = /^("?)sep=([^\r\n"])\1\2*(?:\r\n?|\n)/i.exec(head);
  return { line: match?.[0] ?? "", delimiter: match?.[2] };
}

/** Finds the delimiter and the header, which may lie below a title, by the names asked for. */
export function findLayout(head: string, asked: string[], codec: Codec, declared?: string): Layout {
  const wanted = asked.map(keyOf);
  const candidates = tablesOf(head, codec, declared).flatMap((table) =>
    candidatesOf(table, wanted),
  );
  const header = candidates.sort(bestFirst).at(0);
  if (!header) throw new UserError("The input has no header, so it has no columns.");

  const keys = header.names.map(keyOf);
  const missing = asked.find((name) => !keys.includes(keyOf(name)));
  if (missing !== undefined) throw missingColumn(missing, header, codec);
  // With no header, a row of data may well hold the very number that was asked for.
  const number = asked.find(
    (name) => /^\d+$/.test(name) && isDate(header.names[Number(name) - 1] ?? ""),
  );
  if (number !== undefined) {
    throw new UserError(`Row ${header.row} has a date in column ${number}. ${byNumber(number)}`);
  }
  const columns = header.names.map((name, at) => (wanted.includes(keys[at]) ? name : undefined));
  return {
    delimiter: header.delimiter,
    headerRow: header.row,
    columns,
    width: filledWidth(header.names),
  };
}
