// Files that are not Python yet, or not any more. Each gets one diagnostic, in place of dozens.
import { type LogicalLine, logicalLines } from "#earlier/09-logical-lines";
import type { Diagnostic, Finding } from "./diagnostic.ts";
import { linesOutsideStrings } from "./rows.ts";
import { checkFalseSpace, UNTERMINATED_TRIPLE } from "./slips.ts";

interface Situation {
  /** What a line starts with, after its indent. */
  mark: RegExp;
  /** Part of every mark, which is quicker to look for. */
  sign: RegExp;
  message: string;
  help(line: number): string;
}

const CONFLICT: Situation = {
  mark: /^(?:<{7}|>{7})(?: |$)/,
  sign: /<{7}|>{7}/,
  message: "merge conflict marker",
  help: (line) =>
    `Line ${line} marks a merge conflict. Keep the lines that you want, and delete the ` +
    "'<<<<<<<', '=======' and '>>>>>>>' lines.",
};

const PROMPT: Situation = {
  mark: /^>>>(?:\s|$)/,
  sign: />>>/,
  message: "'>>>' prompt in the source",
  help: (line) =>
    `From line ${line}, this is a copy of an interactive session. Delete the '>>> ' and '... ' ` +
    "prompts, and the lines of output.",
};

const TEMPLATE: Situation = {
  mark: /^(?:\{%|\{#.*#\}|\{\{[^,:]*\}\}$|<%|% ?(?:end)?(?:if|for)\b)/,
  sign: /\{[%#{]|<%|% ?(?:end|if|for)/,
  message: "template tag in the source",
  help: (line) =>
    `Line ${line} has a template tag, so this file is not Python until it is rendered. ` +
    "Check what it renders to, and pass over the template with --exclude.",
};

const SITUATIONS = [CONFLICT, PROMPT, TEMPLATE];

/** Faults above the mark stand, and so do Python's words for the mark's own line. */
function named({ message, help }: Situation, line: number, found: Diagnostic[]): Diagnostic[] {
  const above = found.filter((each) => each.line < line && !each.message.endsWith("never closed"));
  const own = found.find((each) => each.line === line);
  const { kind, column } = own ?? { kind: "SyntaxError", column: 1 };
  const words = own && kind !== "SyntaxError" ? own.message : message;
  return [...above, { kind, line, column, message: words, help: help(line) }];
}

/** A mark is a fault even where the indentation around it happens to be right. */
export function checkMark({ text, line }: LogicalLine): Finding | null {
  // `{{ a }}` is a set in a set, which Python's parser accepts.
  if (!"<>{%".includes(text[0]) || /^\{[{#]/.test(text)) return null;
  const situation = SITUATIONS.find(({ mark }) => mark.test(text.split("\n", 1)[0]));
  if (situation === undefined) return null;
  return { kind: "SyntaxError", message: situation.message, help: situation.help(line) };
}

/** What is left of every indent, and how to say so. A web page shows any run of spaces as one. */
const FLATTENINGS = [
  { left: "", words: "No line of this file is indented" },
  { left: " ", words: "No line of this file is indented by more than one space" },
];

/** One missing body is a slip. With two, and no indent but what is `left`, the blocks are lost. */
function isFlattened(source: string, left: string): boolean {
  let bodies = 0;
  let afterHeader = false;
  for (const line of logicalLines(source)) {
    if (!left.startsWith(line.indent) || checkFalseSpace(line) !== null) return false;
    if (afterHeader) bodies += 1;
    afterHeader = line.indent === left && line.text.endsWith(":");
  }
  return bodies > 1;
}

/** The diagnostics to give in place of these, if the file is in one of the situations. */
export function nameSituation(source: string, diagnostics: Diagnostic[]): Diagnostic[] | null {
  // A conflict inside brackets raises no diagnostic of its own.
  if (diagnostics.length === 0 && !source.includes("<<<<<<< ")) return null;
  // After an odd triple quote, a docstring's examples are read as code.
  const misread = diagnostics.at(-1)?.message.startsWith(UNTERMINATED_TRIPLE);
  for (const situation of misread || diagnostics.length === 0 ? [CONFLICT] : SITUATIONS) {
    if (!situation.sign.test(source)) continue;
    for (const [line, offset] of linesOutsideStrings(source)) {
      const end = source.indexOf("\n", offset);
      const text = source.slice(offset, end < 0 ? undefined : end).trimStart();
      if (situation.mark.test(text)) return named(situation, line, diagnostics);
    }
  }
  const lacksBody = diagnostics.at(0)?.message.startsWith("expected an indented block");
  const flattening = lacksBody && FLATTENINGS.find(({ left }) => isFlattened(source, left));
  if (!flattening) return null;
  const { kind, line, column, message } = diagnostics[0];
  const help =
    `${flattening.words}, so where its blocks end is lost. Copy it again from its ` +
    "source, in a way that keeps the spaces.";
  return [{ kind, line, column, message, help }];
}
