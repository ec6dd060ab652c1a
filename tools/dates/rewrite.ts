import type { Settings } from "../../library/dates/options.ts";
import { type DateRepair, repairWith } from "../../library/dates/repair.ts";
import { readSpelling, type Spelling } from "../../library/dates/spelling.ts";
import { UserError } from "../terminal/command.ts";
import { type CellFinder, type DateCell, type FoundCells, LineFinder } from "./cells.ts";
import { CsvFinder } from "./csv.ts";
import { BYTE_ORDER_MARK, type Codec, type Input, openInput } from "./encoding.ts";
import { findLayout, HEADER_LINES, readSeparatorLine } from "./header.ts";
import { JsonFinder, looksLikeJson } from "./json-lines.ts";
import { layoutByNumber } from "./no-header.ts";

/** One value of the input, and what became of it. */
export interface CellRepair {
  row: number;
  column: string;
  old: string;
  spelling: Spelling | null;
  repair: DateRepair;
}

/** A stretch of the repaired file, and the values in it. */
export interface Batch {
  bytes: Buffer;
  repairs: CellRepair[];
  short: FoundCells["short"];
}

/** Where the dates are. With no columns, there is one a line. */
export interface Shape {
  /** Their names, or with no header their numbers. */
  columns: string[];
  hasHeader: boolean;
}

/** An open quote would otherwise draw the whole of a large file into memory. */
const ROW_LIMIT = 16 * 2 ** 20;

/** A CR at the very end does not count, as the LF that belongs to it may be yet to come. */
function endOfLastLine(text: string): number {
  return Math.max(text.lastIndexOf("\n"), text.slice(0, -1).lastIndexOf("\r")) + 1;
}

/** Gathers the input into stretches of whole rows, each with its date cells. */
async function* stretches(
  { head, tail }: Pick<Input, "head" | "tail">,
  finder: CellFinder,
): AsyncGenerator<[string, FoundCells]> {
  let pending = head;
  function take(end: number, last: boolean): [string, FoundCells] {
    const found = finder.find(pending.slice(0, end), last);
    const text = pending.slice(0, found.used);
    pending = pending.slice(found.used);
    if (pending.length <= ROW_LIMIT) return [text, found];
    throw new UserError(`Row ${finder.rows + 1} is longer than 16 MB. Is a quote never closed?`);
  }

  yield take(endOfLastLine(pending), false);
  let unfinished = pending.length;
  for await (const chunk of tail) {
    pending += chunk;
    // A long row is parsed again only once it has doubled, which keeps the time linear.
    if (pending.length <= Math.min(2 * unfinished, ROW_LIMIT) && unfinished > 1024) continue;
    yield take(endOfLastLine(pending), false);
    unfinished = pending.length;
  }
  yield take(pending.length, true);
}

function judge(
  { row, column, raw, isJson, fault }: DateCell,
  codec: Codec,
  settings: Settings,
): CellRepair {
  const text = codec.read(raw);
  if (fault) {
    const repair = { status: "unreadable", value: text, reason: fault } as const;
    return { row, column, old: text, spelling: null, repair };
  }
  const old: string = isJson ? (JSON.parse(text) ?? "") : text;
  const spelling = readSpelling(old.trim(), settings.order);
  return { row, column, old, spelling, repair: repairWith(old, spelling, settings) };
}

function repairStretch(text: string, found: FoundCells, codec: Codec, settings: Settings): Batch {
  const repairs: CellRepair[] = [];
  let output = "";
  let copied = 0;
  for (const cell of found.cells) {
    const judged = judge(cell, codec, settings);
    repairs.push(judged);
    const { value } = judged.repair;
    if (value === judged.old) continue;
    output += text.slice(copied, cell.start);
    if (value === null) output += cell.blank;
    else output += codec.write(cell.isJson ? JSON.stringify(value) : value, cell.raw);
    copied = cell.end;
  }
  return { bytes: codec.encode(output + text.slice(copied)), repairs, short: found.short };
}

function finderFor(head: string, shape: Shape, codec: Codec, delimiter?: string): CellFinder {
  const { columns, hasHeader } = shape;
  if (columns.length === 0) return new LineFinder();
  if (looksLikeJson(head)) return new JsonFinder(columns, codec);
  return new CsvFinder((hasHeader ? findLayout : layoutByNumber)(head, columns, codec, delimiter));
}

/** Repairs the dates in a stream. Every byte outside the changed cells comes back as it was. */
export async function* rewrite(
  chunks: AsyncIterableIterator<Buffer>,
  shape: Shape,
  settings: Settings,
): AsyncGenerator<Batch> {
  const isTable = shape.columns.length > 0;
  // Two more lines, for a `sep=` line and for the LF of a last CRLF.
  const input = await openInput(chunks, isTable ? HEADER_LINES + 2 : 1);
  const { codec, tail } = input;
  const mark = BYTE_ORDER_MARK.exec(input.head)?.[0] ?? "";
  const { line, delimiter } = readSeparatorLine(isTable ? input.head.slice(mark.length) : "");
  const head = input.head.slice(mark.length + line.length);
  const finder = finderFor(head, shape, codec, delimiter);

  yield { bytes: codec.encode(mark + line), repairs: [], short: [] };
  for await (const [text, found] of stretches({ head, tail }, finder)) {
    yield repairStretch(text, found, codec, settings);
  }
}
