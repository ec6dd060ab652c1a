// What IPython 9 does to a cell before Python sees it. Every line keeps its number.
import { Lexer } from "../../../solutions/07-lexer-class.ts";
import { readIndent, readLine } from "../../../solutions/09-logical-lines.ts";
import { tidied } from "./pasted.ts";

/** After one of these lines comes another cell, or a script. Any other `%%` cell is not Python. */
const CELL_BODY = /^%%(?:time|timeit|capture|prun|debug)(?!\S)/;
const SCRIPT_BODY = /^%%(?:python3?|pypy)(?!\S)/;

/** Databricks gives a cell another language with a single `%`, on a line of its own. */
const OTHER_LANGUAGE = /^%(?:sql|md|sh|scala|r|fs)\s*$/;

/** A cell of one line may leave out the `%` of a command. */
const BARE_COMMAND = /^\s*(?:cat|cd|conda|cp|ls|mkdir|mv|pip|rm|run) +[^\s=(].*(?:\n\s*)?$/;

/** What is assigned to. An `=` in a string, as in "n=%d", does not end it. */
const TARGET = /(?:[^\n=#'"]|'(?!'')[^\n'\\]*'|"(?!"")[^\n"\\]*"){1,200}/;

/** `%magic`, `!command`, `?help` and their kin, also after `name =`, to the end of their line. */
const ESCAPED = new RegExp(
  String.raw`(?:[%!?,;/]|${TARGET.source}=[ \t]*[%!])(?:\\\n|[^\n])*`,
  "y",
);

/** A statement that ends in `name?` or `name??` asks for help, whatever it starts with. */
const ASKS_FOR_HELP = /(?:[\p{L}_*]\p{N}*|\[-?\d+\])\?\??$/u;

export interface Prepared {
  python: string;
  /** How many characters each line has lost from its start. */
  cut: number[];
}

const isCode = (line: string): boolean => /^\s*[^\s#]/.test(line);

/** Each becomes `pass`. Only a statement's start counts: within brackets, `%` is an operator. */
function withoutEscapes(source: string): string {
  const lexer = new Lexer(source);
  let python = "";
  let copied = 0;
  for (let indent = readIndent(lexer); indent !== null; indent = readIndent(lexer)) {
    const start = lexer.offset;
    ESCAPED.lastIndex = start;
    const [escaped] = ESCAPED.exec(source) ?? [];
    if (escaped !== undefined) lexer.advanceBy(escaped.length);
    const statement = escaped ?? readLine(lexer, indent).text;
    if (escaped !== undefined || (statement.endsWith("?") && ASKS_FOR_HELP.test(statement))) {
      python += `${source.slice(copied, start)}pass${statement.replace(/[^\n]+/g, "")}`;
      copied = start + statement.length;
    }
    lexer.advance();
  }
  return python + source.slice(copied);
}

/** Undefined if the cell holds no Python. */
export function prepareCell(source: string): Prepared | undefined {
  const written = source.split("\n");
  const lines = tidied(written);
  const cut = lines.map((line, index) => written[index].length - line.length);
  // Colab puts a comment, `#@title`, above a `%%` line.
  const first = lines.findIndex(isCode);
  if (OTHER_LANGUAGE.test(lines[first] ?? "") || BARE_COMMAND.test(source)) return undefined;
  if (!lines[first]?.startsWith("%%")) return { python: withoutEscapes(lines.join("\n")), cut };
  const rest = lines.map((line, index) => (index > first ? line : "")).join("\n");
  if (SCRIPT_BODY.test(lines[first])) return { python: rest, cut };
  const body = CELL_BODY.test(lines[first]) ? prepareCell(rest) : undefined;
  return body && { python: body.python, cut: body.cut.map((more, index) => cut[index] + more) };
}
