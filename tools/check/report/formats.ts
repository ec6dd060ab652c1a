// Each format gives a file's report in small pieces, so that a long one is never held whole.
import type { Definition } from "../../../library/analyser/index.ts";
import type { FileProblem } from "../../terminal/read-error.ts";
import { printable } from "../../terminal/whitespace.ts";
import type { Findings } from "../findings.ts";
import { terminalPaint } from "./paint.ts";
import { formatDiagnostics } from "./text-report.ts";

/** JSON allows some controls unescaped, and they could steer a terminal. */
export function json(value: unknown, keys?: string[]): string {
  const escaped = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value, keys).replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (char) =>
    char.split("").map(escaped).join(""),
  );
}

/** The keys that are promised, in their order. The library's records may hold more. */
export const JSON_KEYS = {
  diagnostics: ["kind", "cell", "line", "column", "message", "help", "causeLine"],
  definitions: ["kind", "name", "startLine", "endLine", "depth"],
};

export function* jsonEntry(
  path: string,
  key: keyof typeof JSON_KEYS,
  items: readonly (FileProblem | Definition)[],
): Generator<string> {
  yield `  {"path":${json(path)},"${key}":[`;
  for (const [index, item] of items.entries()) {
    yield `${index > 0 ? "," : ""}\n    ${json(item, JSON_KEYS[key])}`;
  }
  yield items.length > 0 ? "\n  ]}" : "]}";
}

export function* excerpts(path: string, findings: Findings[]): Generator<string> {
  for (const { cell, source, diagnostics } of findings) {
    const place = cell === undefined ? path : `${path}:cell ${cell}`;
    const blocks = formatDiagnostics(place, source, diagnostics, terminalPaint);
    for (const block of blocks) yield `${block}\n\n`;
  }
}

function workflowText(text: string, special: RegExp): string {
  return printable(text.replace(special, encodeURIComponent));
}

/** One workflow command for each problem, which GitHub shows beside the line. */
export function* annotations(path: string, problems: readonly FileProblem[]): Generator<string> {
  const file = workflowText(path, /[%\r\n:,]/g);
  for (const { kind, cell, line, column, message, help } of problems) {
    // GitHub counts the lines of a notebook's JSON, not those of a cell.
    const place = cell === undefined ? `line=${line},col=${column}` : "line=1";
    const within = cell === undefined ? "" : `Cell ${cell}, line ${line}: `;
    const text = workflowText(`${within}${message}\n${help}`, /[%\r\n]/g);
    yield `::error file=${file},${place},title=${kind}::${text}\n`;
  }
}

/** Whether each definition is the last of those with its parent. */
function lastSiblings(definitions: readonly Definition[]): boolean[] {
  const followed: boolean[] = [];
  return definitions
    .toReversed()
    .map(({ depth }) => {
      const isLast = !followed[depth];
      followed.length = depth;
      followed[depth] = true;
      return isLast;
    })
    .reverse();
}

export function* tree(path: string, definitions: readonly Definition[]): Generator<string> {
  yield `${printable(path)}\n`;
  if (definitions.length === 0) yield "(no functions or classes)\n";
  const lasts = lastSiblings(definitions);
  const digits = String(
    definitions.reduce((most, { endLine }) => Math.max(most, endLine), 0),
  ).length;
  const trunk: string[] = [];
  for (const [index, { kind, name, startLine, endLine, depth }] of definitions.entries()) {
    const lines = `${String(startLine).padStart(digits)}-${String(endLine).padEnd(digits)}`;
    const branch = trunk.slice(0, depth).join("") + (lasts[index] ? "└─ " : "├─ ");
    trunk[depth] = lasts[index] ? "   " : "│  ";
    yield `${lines}  ${branch}${kind === "class" ? "class" : "def"} ${printable(name)}\n`;
  }
}
