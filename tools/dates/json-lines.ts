import { UserError } from "../terminal/command.ts";
import { parseObject } from "../terminal/json.ts";
import { didYouMean } from "../terminal/suggest.ts";
import { printable } from "../terminal/whitespace.ts";
import { type CellFinder, type DateCell, type FoundCells, keyOf, LineFinder } from "./cells.ts";
import { BYTE_ORDER_MARK, type Codec } from "./encoding.ts";

/** Keys may be data, and so without number. Only this many are remembered. */
const MOST_KEYS = 1000;
const MOST_LISTED = 20;

/** A path grows with its depth, so both are limited. A longer path is never matched. */
const DEEPEST = 1000;
const LONGEST_PATH = 2000;

const HOLDS_KEYS = "it is an object. Name a key in it by its path, with a dot between the keys";

const JSON_START = /^\s*(?:\[\s*)?\{\s*["}]/;

/** Python's `json` writes these numbers, which JSON itself lacks. */
const NOT_FINITE = /([:,[]\s*)(?:NaN|-?Infinity)/g;

function isObject(line: string): boolean {
  return Boolean(parseObject(line) ?? parseObject(line.replace(NOT_FINITE, "$1null")));
}

/** A comment or a title may stand above the first object. An open quote there is a CSV cell's. */
export function looksLikeJson(head: string): boolean {
  if (JSON_START.test(head)) return true;
  const lines = head.split("\n", 5);
  const first = lines.findIndex(isObject);
  return first >= 0 && lines.slice(0, first).join("").split('"').length % 2 === 1;
}

/** The offset just past the string whose opening quote is at `start`. */
function endOfString(line: string, start: number): number {
  let at = start + 1;
  while (line[at] !== '"') at += line[at] === "\\" ? 2 : 1;
  return at + 1;
}

/**
 * One JSON object a line. `JSON.parse` judges each line, and a scan then finds where its dates
 * lie, so that the rest keeps its spaces, its escapes and every digit of its numbers.
 */
export class JsonFinder implements CellFinder {
  private readonly lines = new LineFinder();
  private readonly asked: string[];
  private readonly codec: Codec;
  private readonly unseen: Set<string>;
  /** For each path met, such as "owner.born", whether it was asked for. */
  private readonly paths = new Map<string, boolean>();
  private hasBegun = false;

  constructor(asked: string[], codec: Codec) {
    this.asked = asked.map(keyOf);
    this.codec = codec;
    this.unseen = new Set(asked);
  }

  get rows(): number {
    return this.lines.rows;
  }

  find(text: string, last: boolean): FoundCells {
    const cells: DateCell[] = [];
    for (const line of this.lines.find(text).cells) {
      const json = line.raw.replace(BYTE_ORDER_MARK, "");
      if (json.trim() === "") continue;
      if (isObject(json)) this.scan(json, line.row, line.end - json.length, cells);
      else cells.push({ ...line, fault: this.faultOf(json) });
      this.hasBegun = true;
    }
    // Any row may leave a key out, so only the end can show that none has it.
    if (last) for (const name of this.unseen) throw this.missingKey(name);
    return { cells, short: [], used: text.length };
  }

  /** Why a line is no object. JSON in another layout shows itself on its first. */
  private faultOf(line: string): string {
    if (this.codec.encodingIn(line) === "cp1252") return "it is not UTF-8, as JSON must be";
    if (this.hasBegun || !/^\s*[[{]/.test(line)) return "it is not a whole JSON object";
    throw new UserError(
      "The input is JSON, but not JSON Lines, which has one whole object on each line. " +
        "jq -c . makes that of objects, and jq -c '.[]' of an array.",
    );
  }

  private isAskedFor(path: string): boolean {
    if (path.length > LONGEST_PATH) return false;
    const known = this.paths.get(path);
    if (known !== undefined) return known;
    const key = keyOf(path);
    for (const name of this.unseen) if (keyOf(name) === key) this.unseen.delete(name);
    const isAsked = this.asked.includes(key);
    if (this.paths.size < MOST_KEYS) this.paths.set(path, isAsked);
    return isAsked;
  }

  /** An array is looked through: each of its items has the array's own path. */
  private scan(line: string, row: number, offset: number, cells: DateCell[]): void {
    const token = /[{}[\],:"]|[^\s{}[\],:"]+/g;
    const around: { path: string; isArray: boolean }[] = [];
    let path = "";
    let atKey = false;
    for (let match = token.exec(line); match; match = token.exec(line)) {
      const { 0: mark, index } = match;
      if (mark === '"') token.lastIndex = endOfString(line, index);
      const raw = line.slice(index, token.lastIndex);
      const isValue = !atKey && !"[]},:".includes(mark) && around.length > 0;
      if (isValue && this.isAskedFor(path)) {
        const other = mark === "{" ? HOLDS_KEYS : "it is not a string";
        const isJson = mark === '"' || mark === "null";
        // NaN is how pandas marks a missing value, and counts as empty.
        const fault = isJson || mark === "NaN" ? undefined : other;
        const [start, end] = [offset + index, offset + token.lastIndex];
        cells.push({ row, column: path, raw, start, end, blank: "null", isJson, fault });
      }
      if (mark === "{" || mark === "[") {
        if (around.length === DEEPEST) {
          throw new UserError(`Row ${row} is nested deeper than the limit of ${DEEPEST} levels.`);
        }
        if (mark === "[") this.isAskedFor(path);
        around.push({ path, isArray: mark === "[" });
      } else if (mark === "}" || mark === "]") path = around.pop()?.path ?? "";
      else if (atKey && mark === '"') {
        const key: string = JSON.parse(this.codec.read(raw));
        path = around.length === 1 ? key : `${around.at(-1)?.path}.${key}`;
      }
      atKey = mark === "{" || (mark === "," && !around.at(-1)?.isArray);
    }
  }

  private missingKey(name: string): UserError {
    const found = [...this.paths.keys()].map(printable);
    const list = found.slice(0, MOST_LISTED).map((path) => `"${path}"`);
    const more = found.length > MOST_LISTED ? ", and more" : "";
    return new UserError(
      `No row has the key "${printable(name)}".${didYouMean(name, found)}\n` +
        `The keys are ${list.join(", ") || "none"}${more}.`,
    );
  }
}
