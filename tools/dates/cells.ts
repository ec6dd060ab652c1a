/** A place that should hold a date. */
export interface DateCell {
  /** Counted from 1, as a spreadsheet counts: a quoted line break starts no new row. */
  row: number;
  /** The header's own name for the column, or "" where there is one date a line. */
  column: string;
  /** The cell's raw text, and where that lies, inside any quotes. */
  raw: string;
  start: number;
  end: number;
  /** What to write for null. Usually "", but a row must not vanish. */
  blank: string;
  /** Then the text is a JSON value, with its quotes and escapes. */
  isJson?: boolean;
  /** Why this cannot be a date, whatever it says. */
  fault?: string;
}

/** A column's name, in the form in which two are compared. */
export function keyOf(name: string): string {
  return name.normalize("NFC").trim().replace(/\s+/g, " ").toLowerCase();
}

/** What a stretch of text holds. */
export interface FoundCells {
  cells: DateCell[];
  /** The rows that end before a date column. */
  short: number[];
  /** Whatever follows this many characters is an unfinished row, to be offered again with more. */
  used: number;
}

/** Finds the date cells in a file that arrives piece by piece. */
export interface CellFinder {
  /** How many rows it has passed. */
  rows: number;
  /** `text` ends at a line end, unless it is the last. */
  find(text: string, last: boolean): FoundCells;
}

/** One date a line. */
export class LineFinder implements CellFinder {
  rows = 0;
  private lineEnd = "\n";

  find(text: string): FoundCells {
    const cells: DateCell[] = [];
    const line = /([^\r\n]*)(\r\n?|\n)?/y;
    while (line.lastIndex < text.length) {
      const start = line.lastIndex;
      const [, raw, lineEnd] = line.exec(text) ?? [];
      // A last line with no line end would be gone if it were blanked, so it then gets one.
      const blank = lineEnd ? "" : this.lineEnd;
      this.lineEnd = lineEnd ?? this.lineEnd;
      this.rows += 1;
      cells.push({ row: this.rows, column: "", raw, start, end: start + raw.length, blank });
    }
    return { cells, short: [], used: text.length };
  }
}
