// What `check`, `fix` and `outline` share: going through the files, and reporting the unreadable ones.
import { count } from "../../../library/analyser/wording.ts";
import { UserError } from "../../terminal/command.ts";
import type { FileProblem } from "../../terminal/read-error.ts";
import { SIZE_LIMIT_MB } from "../../terminal/read-source.ts";
import { printable } from "../../terminal/whitespace.ts";
import { Output } from "../report/output.ts";
import { type Entry, readSources, type Selection } from "./sources.ts";

export const SURVEY_OPTIONS = {
  format: { type: "string" },
  exclude: { type: "string", multiple: true },
} as const;

export const PATH_HELP = `A PATH is a file, a folder, a pattern with * or ?, or - for standard input. In a folder it
finds the Python files, but not virtual environments or what .gitignore lists. A file or
folder that you name is always read. The limit is ${SIZE_LIMIT_MB} MB a file.`;

export const EXCLUDE_HELP =
  "  --exclude PATTERN   leave out what matches, written as in .gitignore; repeatable";

export interface Survey extends Selection {
  /** Makes the files' reports the items of one JSON list. */
  asList: boolean;
  report(reading: Entry, output: Output): Promise<Iterable<string>>;
}

export interface Tally {
  files: number;
  unreadable: number;
  /** Notebooks in another language. */
  foreign: number;
}

export function complaint(path: string, { kind, message, help }: FileProblem): string {
  return `${kind}: ${printable(`${path}: ${message}`)}\n  = help: ${printable(help)}\n`;
}

export function select(paths: string[], exclude: string[] = []): Selection {
  if (paths.length > 0) return { paths, exclude };
  throw new UserError("Name a file or a folder. Use . for this folder, or - for standard input.");
}

export async function survey({ asList, report, ...selection }: Survey): Promise<Tally> {
  const output = new Output();
  const tally = { files: 0, unreadable: 0, foreign: 0 };
  if (asList) await output.write(["["]);
  try {
    for await (const reading of readSources(selection)) {
      if ("problem" in reading) {
        tally.unreadable += 1;
        await output.note(complaint(reading.path, reading.problem));
      }
      const language = "notebook" in reading && reading.notebook?.otherLanguage;
      if (language) {
        tally.foreign += 1;
        await output.note(printable(`${reading.path}: left out, as its language is ${language}.`));
      }
      const pieces = await report(reading, output);
      if (asList) await output.write([tally.files > 0 ? ",\n" : "\n"]);
      await output.write(pieces);
      tally.files += 1;
      await output.tick(tally.files);
    }
    if (asList) await output.write(["\n]\n"]);
  } finally {
    await output.flush();
  }
  if (tally.files === 0) await output.note("No Python files were found, or all are ignored.");
  return tally;
}

/** The last line of a run, around what was `found` in the files that could be judged. */
export function summary({ files, unreadable, foreign }: Tally, found: string): string {
  const checked = `Checked ${count(files - unreadable - foreign, "file")}: ${found}.`;
  const missed = `${count(unreadable, "path")} could not be read.`;
  if (unreadable === 0) return checked;
  return unreadable === files ? missed : `${checked} ${missed}`;
}
