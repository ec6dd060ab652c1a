// Finds the Python in a Jupyter notebook, which is a JSON file.
import { DecodingError } from "../../../library/decoding/index.ts";
import { isRecord, parseObject } from "../../terminal/json.ts";
import { plainText } from "../../terminal/whitespace.ts";

export interface Cell {
  /** Its place among all of the notebook's cells, from 1. */
  cell: number;
  source: string;
}

export interface Notebook {
  /** As the notebook names it, if that is not Python. It then has no cells to check. */
  otherLanguage?: string;
  cells: Cell[];
}

const HELP =
  "Open it in Jupyter and save it again. If git left a conflict in it, settle that first.";

function fieldOf(value: unknown, ...path: string[]): unknown {
  return path.reduce((inner, key) => (isRecord(inner) ? inner[key] : undefined), value);
}

/** Python is assumed where no language is named. */
function otherLanguage(...names: unknown[]): string | undefined {
  const name = names.find((each): each is string => typeof each === "string" && each !== "");
  return name === undefined || /python|pyspark/i.test(name) ? undefined : name;
}

function textOf(source: unknown, cell: number): string {
  const lines: unknown[] = Array.isArray(source) ? source : [source];
  if (lines.every((line) => typeof line === "string")) return plainText(lines.join(""));
  throw new DecodingError(`cell ${cell} of the notebook has no source text`, HELP);
}

function codeCells(cells: unknown[]): Cell[] {
  return cells.flatMap((entry, index) => {
    const type = fieldOf(entry, "cell_type");
    if (type === "markdown" || type === "raw" || type === "heading") return [];
    if (type !== "code") {
      throw new DecodingError(`cell ${index + 1} of the notebook is of no known type`, HELP);
    }
    if (otherLanguage(fieldOf(entry, "metadata", "vscode", "languageId"))) return [];
    return [{ cell: index + 1, source: textOf(fieldOf(entry, "source"), index + 1) }];
  });
}

/** Text that starts as a notebook does, though it may be cut short or hold a merge conflict. */
const NOTEBOOK_START = /^\s*\{\s*"(?:cells|metadata|nbformat)"\s*:[\s\S]*?"cell_type"\s*:/;

export const hasNotebookName = (path: string): boolean => /\.ipynb$/i.test(path);

/**
 * Undefined for a file that is no notebook. One is known by its name or, as on standard input, by
 * what it holds. Throws a `DecodingError` if it is damaged.
 */
export function readNotebook(path: string, text: string): Notebook | undefined {
  const known = hasNotebookName(path) || NOTEBOOK_START.test(text);
  if (!known && !/^\s*\{/.test(text)) return undefined;
  const data = parseObject(text);
  if (!known && data?.nbformat === undefined) return undefined;
  if (data === undefined) throw new DecodingError("the notebook is not valid JSON", HELP);
  const { cells, metadata, worksheets } = data;
  if (worksheets) throw new DecodingError("the notebook's format is older than version 4", HELP);
  if (!Array.isArray(cells)) throw new DecodingError("the notebook has no list of cells", HELP);
  const language = otherLanguage(
    fieldOf(metadata, "kernelspec", "language"),
    fieldOf(metadata, "language_info", "name"),
    // Colab may name only the kernel.
    fieldOf(metadata, "kernelspec", "name") === "ir" && "R",
  );
  return language ? { otherLanguage: language, cells: [] } : { cells: codeCells(cells) };
}
