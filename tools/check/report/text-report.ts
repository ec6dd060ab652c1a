// The text report of `offside check`. It uses no Node API, so that the site can show it too.
import { prepare } from "../../../library/analyser/faults.ts";
import type { Diagnostic } from "../../../library/analyser/index.ts";
import { printable } from "../../terminal/whitespace.ts";
import { type Excerpt, excerpt } from "./excerpt.ts";

export type Role = "error" | "message" | "frame" | "whitespace" | "plain";

/** Colours one piece of the report. Every piece but a line end passes through it. */
export type Paint = (role: Role, text: string) => string;

export type LineAt = (line: number) => string;

/** Keeps where each line starts, which takes far less memory than the lines would. */
export function indexLines(source: string): LineAt {
  const text = prepare(source);
  let lines = 1;
  for (let end = text.indexOf("\n"); end !== -1; end = text.indexOf("\n", end + 1)) lines += 1;
  const starts = new Uint32Array(lines + 1).fill(text.length + 1, 1);
  for (let line = 1; line < lines; line++) starts[line] = text.indexOf("\n", starts[line - 1]) + 1;
  return (line) => (line < starts.length ? text.slice(starts[line - 1], starts[line] - 1) : "");
}

/** The opener, the likely slip, the nearest line above that holds something, and the line at fault. */
function linesToShow({ line, openerLine, causeLine }: Diagnostic, lineAt: LineAt): number[] {
  let above = line - 1;
  while (above > 0 && !/\S/.test(lineAt(above))) above -= 1;
  const chosen = [...new Set([openerLine ?? 0, causeLine ?? 0, above, line])].filter(Boolean);
  // A gap of one line takes no more room to show than to mark.
  return chosen
    .sort((a, b) => a - b)
    .flatMap((number, index) => (chosen[index + 1] === number + 2 ? [number, number + 1] : number));
}

function caret({ before, atIndent }: Excerpt): string {
  return atIndent ? "^".repeat(before) : `${" ".repeat(before)}^`;
}

function openerMark({ indent, code }: Excerpt): string {
  const label = code.startsWith("@") ? "the decorator is here" : "the block opens here";
  const keyword = /^[@\w]+/.exec(code)?.[0] ?? "-";
  return `${" ".repeat(indent.length)}${"-".repeat(keyword.length)} ${label}`;
}

function causeMark({ indent }: Excerpt): string {
  return `${"~".repeat(Math.max(indent.length, 1))} the slip is likely here`;
}

function formatOne(path: string, diagnostic: Diagnostic, lineAt: LineAt, paint: Paint): string {
  const { kind, line, column, message, help, openerLine, causeLine } = diagnostic;
  const numbers = linesToShow(diagnostic, lineAt);
  const margin = " ".repeat(String(numbers.at(-1)).length);
  const gutter = (label: string): string => paint("frame", `${label.padStart(margin.length)} | `);

  const rows = numbers.flatMap((number, index) => {
    const shown = excerpt(lineAt(number), number === line ? column : 1);
    const text = paint("whitespace", shown.indent) + paint("plain", shown.code);
    const row = [gutter(String(number)) + text + paint("whitespace", shown.trailing)];
    if (number > numbers[index - 1] + 1) row.unshift(paint("frame", `${margin} :`));
    if (number === line) row.push(gutter("") + paint("error", caret(shown)));
    else if (number === causeLine) row.push(gutter("") + paint("error", causeMark(shown)));
    else if (number === openerLine) row.push(gutter("") + paint("frame", openerMark(shown)));
    return row;
  });
  const advice = printable(help)
    .split(/(?<=[.?]) (?=[A-Z])/)
    .map((sentence, index) => {
      const label = index === 0 ? "= help: " : " ".repeat(8);
      return paint("frame", `${margin} ${label}`) + paint("plain", sentence);
    });
  return [
    paint("error", kind) + paint("message", `: ${printable(message)}`),
    paint("frame", `${margin}--> `) + paint("plain", `${printable(path)}:${line}:${column}`),
    paint("frame", `${margin} |`),
    ...rows,
    ...advice,
  ].join("\n");
}

/** Gives one block of lines for each diagnostic, with no line end after its last. */
export function* formatDiagnostics(
  path: string,
  source: string,
  diagnostics: readonly Diagnostic[],
  paint: Paint = (_, text) => text,
): Generator<string> {
  if (diagnostics.length === 0) return;
  const lineAt = indexLines(source);
  for (const diagnostic of diagnostics) yield formatOne(path, diagnostic, lineAt, paint);
}
