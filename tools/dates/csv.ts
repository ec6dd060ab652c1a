import Papa from "papaparse";
import { UserError } from "../terminal/command.ts";
import type { CellFinder, DateCell, FoundCells } from "./cells.ts";

/** Where a CSV file keeps its dates. */
export interface Layout {
  delimiter: string;
  /** The header's row, from 1. It and the rows above it are left alone. */
  headerRow: number;
  /** The name of each date column, at that column's index. */
  columns: (string | undefined)[];
  /** How many cells the header has, without any empty ones at its end. */
  width: number;
}

const TOO_MANY_CELLS =
  "its row has too many cells, so this may be another column's value. " +
  "Put quotes around any cell that holds the delimiter";

export function filledWidth(values: string[]): number {
  return values.findLastIndex((value) => value.trim() !== "") + 1;
}

/**
 * Papa Parse takes one kind of line end. In this copy every line ends in LF, and every character
 * keeps its offset. The CR of a CRLF stays in the last cell.
 */
export function forParser(text: string): string {
  return text.replace(/\r(?!\n)/g, "\n");
}

type ParsedRows = Pick<Papa.ParseResult<string[]>, "data" | "errors">;

export function parseRows(text: string, delimiter: string): ParsedRows {
  // Papa Parse drops one byte-order mark from the start, and every character must keep its offset.
  const guarded = text.startsWith("\ufeff") ? `\ufeff${text}` : text;
  const rows: ParsedRows = { data: [], errors: [] };
  Papa.parse<string[]>(guarded, {
    delimiter,
    newline: "\n",
    step({ data, errors }) {
      for (const error of errors) rows.errors.push({ ...error, row: rows.data.length });
      rows.data.push(data);
    },
  });
  // A spent parser outlives several collections of garbage, and so would any rows that it can reach.
  return { data: rows.data.splice(0), errors: rows.errors };
}

/** How long a cell's text is between its quotes, where each quote of its own is doubled. */
function quotedLength(value: string): number {
  return value.includes('"') ? value.replaceAll('"', '""').length : value.length;
}

/**
 * The library says what each cell holds, and from that this works out where it lies. Only the
 * changed cells are then written anew, so the rest keep their quotes, spaces and line ends.
 */
export class CsvFinder implements CellFinder {
  rows = 0;
  private readonly layout: Layout;

  constructor(layout: Layout) {
    this.layout = layout;
  }

  find(original: string, last: boolean): FoundCells {
    const isEnded = !last || original === "" || original.endsWith("\n");
    const text = forParser(isEnded ? original : `${original}\n`);
    const { data, errors } = parseRows(text, this.layout.delimiter);
    const error = errors.find(({ code }) => last || code !== "MissingQuotes");
    if (error) throw this.badQuote(error);

    const cells: DateCell[] = [];
    const short: number[] = [];
    let used = 0;
    // The final row is what follows the last line end: nothing, or a cell whose quote is still open.
    for (const values of data.slice(0, -1)) {
      used = this.walk(values, text, used, cells);
      if (this.isShort(values)) short.push(this.rows);
    }
    return { cells, short, used };
  }

  private isShort(values: string[]): boolean {
    const { headerRow, columns } = this.layout;
    if (values.length >= columns.length || this.rows <= headerRow) return false;
    return filledWidth(values) > 0 && columns.slice(values.length).some(Boolean);
  }

  /** Adds one row's date cells to `cells`, and returns the offset of the next row. */
  private walk(values: string[], text: string, rowStart: number, cells: DateCell[]): number {
    const { delimiter, headerRow, columns, width } = this.layout;
    this.rows += 1;
    // A spreadsheet may add empty cells at the end of a row. Those do not count.
    const isLong = values.length > columns.length && filledWidth(values) > width;
    const fault = isLong ? TOO_MANY_CELLS : undefined;
    let at = rowStart;
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      const quoted = text[at] === '"';
      const start = quoted ? at + 1 : at;
      const end = start + (quoted ? quotedLength(value) : value.length);
      const isLast = index === values.length - 1;
      at = (quoted ? text.indexOf(isLast ? "\n" : delimiter, end) : end) + 1;

      const column = columns[index];
      if (column === undefined || this.rows <= headerRow) continue;
      const cr = !quoted && value.endsWith("\r") ? 1 : 0;
      const raw = value.slice(0, value.length - cr);
      // Most readers skip an empty line, so a row's only cell is blanked as a pair of quotes.
      const blank = values.length === 1 && !quoted ? '""' : "";
      cells.push({ row: this.rows, column, raw, start, end: end - cr, blank, fault });
    }
    return at;
  }

  private badQuote({ code, row = 0 }: Papa.ParseError): UserError {
    const cause =
      code === "MissingQuotes" ? "is never closed" : "is not closed at the end of its cell";
    return new UserError(
      `Row ${this.rows + row + 1}: a quote ${cause}, so the rows from there on cannot be told ` +
        'apart. A quote inside a quoted cell is written twice: "".',
    );
  }
}
