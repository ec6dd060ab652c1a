// What `offside fix` says of one file.
import type { Change, Doubt, Fixed } from "../../../library/mending/index.ts";
import { counted } from "../../terminal/layout.ts";
import type { FileProblem } from "../../terminal/read-error.ts";
import { printable } from "../../terminal/whitespace.ts";
import { excerpt } from "../report/excerpt.ts";
import { JSON_KEYS, json } from "../report/formats.ts";
import { terminalPaint as paint } from "../report/paint.ts";
import { indexLines, type LineAt } from "../report/text-report.ts";

function row(number: number, mark: string, text: string): string {
  const { indent, code, trailing } = excerpt(text);
  const gutter = paint("frame", `${String(number).padStart(5)} ${mark} `);
  return `${gutter}${paint("whitespace", indent)}${code}${paint("whitespace", trailing)}\n`;
}

/** The line with its new indent. */
function moved({ line, before, after }: Change, lineAt: LineAt): string {
  return after + lineAt(line).slice(before.length);
}

function* beforeAndAfter(title: string, changes: Change[], lineAt: LineAt): Generator<string> {
  yield `${paint("message", title)}\n`;
  for (const change of changes) {
    yield row(change.line, "-", lineAt(change.line)) + row(change.line, "+", moved(change, lineAt));
  }
  yield "\n";
}

export function* changesText(path: string, original: string, changes: Change[]): Generator<string> {
  if (changes.length === 0) return;
  const title = `Mended ${counted(changes.length, "line")} of ${printable(path)}`;
  yield* beforeAndAfter(title, changes, indexLines(original));
}

export function* suggestionsText(
  path: string,
  { source, suggestions }: Pick<Fixed, "source" | "suggestions">,
): Generator<string> {
  if (suggestions.length === 0) return;
  const lineAt = indexLines(source);
  for (const { line, changes } of suggestions) {
    const title = `Suggestion for ${printable(path)}:${line}, which --guess would write`;
    yield* beforeAndAfter(title, changes, lineAt);
  }
}

/** Every choice is shown on the same lines, from the one above the first that any would move. */
function* doubtText(
  path: string,
  { line, choices, more }: Doubt,
  lineAt: LineAt,
): Generator<string> {
  const touched = [...new Set([line, ...choices.flat().map((change) => change.line)])];
  touched.sort((a, b) => a - b);
  let above = touched[0] - 1;
  while (above > 0 && !/\S/.test(lineAt(above))) above -= 1;
  const numbers = above > 0 ? [above, ...touched] : touched;
  const title = `Left alone: ${printable(path)}:${line} could mean different things`;
  yield `${paint("message", title)}\n`;
  for (const [index, choice] of choices.entries()) {
    yield index === 0 ? "  Either\n" : "  or\n";
    const changes = new Map(choice.map((change) => [change.line, change]));
    for (const number of numbers) {
      const change = changes.get(number);
      yield change ? row(number, "+", moved(change, lineAt)) : row(number, "|", lineAt(number));
    }
  }
  if (more) yield "  There are more choices than these.\n";
  yield "\n";
}

export function* doubtsText(
  path: string,
  { source, doubts }: Pick<Fixed, "source" | "doubts">,
): Generator<string> {
  if (doubts.length === 0) return;
  const lineAt = indexLines(source);
  for (const doubt of doubts) yield* doubtText(path, doubt, lineAt);
}

export interface FixEntry extends Pick<Fixed, "changes" | "suggestions" | "doubts"> {
  diagnostics: FileProblem[];
  /** Only for standard input, which has no file to hold it. */
  source?: string;
}

const ENTRY_KEYS = ["path", "changes", "suggestions", "doubts", "diagnostics", "source"];
const KEYS = [
  ...new Set([...ENTRY_KEYS, ...JSON_KEYS.diagnostics, "before", "after", "choices", "more"]),
];

export function fixEntry(path: string, entry: FixEntry): string[] {
  return [`  ${json({ path, ...entry }, KEYS)}`];
}
