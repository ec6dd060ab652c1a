import { existsSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, normalize } from "node:path";
import {
  type Readable,
  readSource,
  STANDARD_INPUT,
  type Unreadable,
  unreadable,
} from "../../terminal/read-source.ts";
import { hasNotebookName, type Notebook, readNotebook } from "../notebook/cells.ts";
import { realPath } from "./repository.ts";
import { type Found, pythonFilesIn } from "./walk.ts";

export interface Selection {
  paths: string[];
  exclude: string[];
  /** If false, a notebook is read only where it is named. */
  findsNotebooks?: boolean;
}

export interface Source extends Readable {
  notebook?: Notebook;
}

export type Entry = Source | Unreadable;

/** Windows's shells leave `*` and `?` to the command. A pattern that matches nothing stays as it is. */
async function expandWildcards(path: string): Promise<string[]> {
  if (!/[*?]/.test(path) || existsSync(path)) return [path];
  const { escapePath, glob } = await import("tinyglobby");
  const pattern = path.replaceAll("\\", "/").replace(/[^*?]+/g, escapePath);
  const matches = await glob(pattern, {
    absolute: isAbsolute(path),
    caseSensitiveMatch: process.platform !== "win32",
    expandDirectories: false,
    onlyFiles: false,
  });
  return matches.length > 0 ? matches.sort().map(normalize) : [path];
}

function filesAt(path: string, exclude: string[]): Iterable<Found> {
  try {
    if (path === STANDARD_INPUT || !statSync(path).isDirectory()) return [{ path }];
  } catch (error) {
    return [{ path, error }];
  }
  return pythonFilesIn(path, exclude);
}

async function read(path: string): Promise<Entry> {
  const reading = await readSource(path);
  if ("problem" in reading) {
    if (!hasNotebookName(path) || !reading.problem.help.includes("# coding")) return reading;
    return { path, problem: { ...reading.problem, help: "A notebook must be saved as UTF-8." } };
  }
  try {
    const notebook = readNotebook(reading.path, reading.source);
    // A copy of every reading makes Node 20's heap grow with the number of files.
    return notebook ? { ...reading, notebook } : reading;
  } catch (error) {
    return unreadable(reading.path, error);
  }
}

/** The same for two ways to one entry of a folder. A link to a file is an entry of its own. */
const placeOf = (path: string): string => join(realPath(dirname(path)), basename(path));

/** Reads the named files, and the Python files in the named folders: each once, one at a time. */
export async function* readSources(selection: Selection): AsyncGenerator<Entry> {
  const { exclude, findsNotebooks = true } = selection;
  const paths = (await Promise.all(selection.paths.map(expandWildcards))).flat();
  const seen = new Set<string>();
  const isNew = (path: string): boolean => seen.size < seen.add(placeOf(path)).size;
  for (const named of paths) {
    for (const { path, error } of filesAt(named, exclude)) {
      if (!findsNotebooks && path !== named && path.endsWith(".ipynb")) continue;
      if (paths.length > 1 && !isNew(path)) continue;
      yield error === undefined ? await read(path) : unreadable(path, error);
    }
  }
}
