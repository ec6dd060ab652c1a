// The syntax errors that the analyser names: those that hide or imitate a fault of indentation.
import { Lexer } from "#earlier/07-lexer-class";
import { openString, skipComment, skipString } from "#earlier/08-strings-and-comments";
import type { LogicalLine, Problem } from "#earlier/09-logical-lines";
import { isFormatted } from "#given/f-strings";
import { keywordOf } from "#given/headers";
import { clauseKeyword } from "./clauses.ts";
import type { Diagnostic, Finding } from "./diagnostic.ts";
import { placed, placeOf } from "./places.ts";

export const UNTERMINATED_TRIPLE = "unterminated triple-quoted";

const FALSE_SPACE = /^[\v\u0085\p{Z}\p{Cf}]/u;

function slip(message: string, help: string): Finding {
  return { kind: "SyntaxError", message, help };
}

function unterminated(source: string, offset: number): Finding {
  const quote = openString(new Lexer(source.slice(offset, offset + 3)));
  const literal = isFormatted(source, offset) ? "f-string literal" : "string literal";
  if (quote.length === 1) {
    const fields = isFormatted(source, offset) ? ", and each { with a }" : "";
    return slip(`unterminated ${literal}`, `Close it with ${quote} on the same line${fields}.`);
  }
  const help = `Close it with ${quote}. If this is meant to close one, an earlier ${quote} is missing.`;
  return slip(`${UNTERMINATED_TRIPLE} ${literal}`, help);
}

function strayBackslash(source: string, offset: number): Finding {
  if (["", "\n"].includes(source.slice(offset + 1, offset + 3))) {
    return slip("backslash at the end of the file", "There is no next line to join. Remove it.");
  }
  const help =
    "A backslash joins two lines only as the last character: not even a space may follow.";
  return slip("unexpected character after line continuation character", help);
}

function describe(source: string, line: LogicalLine, { kind, offset, opener }: Problem): Finding {
  const char = source[offset];
  if (kind === "string") return unterminated(source, offset);
  if (kind === "backslash") return strayBackslash(source, offset);
  if (kind === "unclosed") {
    return slip(`'${char}' was never closed`, "Close it. Until then, no later line can be judged.");
  }
  if (opener === undefined) {
    return slip(`unmatched '${char}'`, "No bracket is open here. Remove it, or add its partner.");
  }
  const open = source[opener];
  return slip(
    `closing parenthesis '${char}' does not match opening parenthesis '${open}'`,
    `The '${open}' on line ${placeOf(source, line, opener).line} must be closed first.`,
  );
}

/** An unterminated string, an unpaired bracket or a stray backslash. */
export function checkProblem(source: string, line: LogicalLine): Diagnostic | null {
  if (line.problem === null) return null;
  return placed(describe(source, line, line.problem), placeOf(source, line, line.problem.offset));
}

/** A character that looks like indentation and is not. */
export function checkFalseSpace({ text }: LogicalLine): Finding | null {
  if (!FALSE_SPACE.test(text)) return null;
  const code = text.codePointAt(0) ?? 0;
  const point = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  const name = code === 0xa0 ? "no-break space" : "invisible character";
  const help = `Python does not take ${point} for a space. Delete the indent and type it again.`;
  return slip(`${name} (${point}) in the indentation`, help);
}

/** Past this many characters only colons are kept, so that a huge line does not fill the memory. */
const MOST_CODE = 10_000;

/** What is left of a logical line without its strings, its comments and what is in brackets. */
function outermost(text: string): string {
  const lexer = new Lexer(text);
  let code = "";
  let open = 0;
  while (!lexer.atEnd()) {
    const char = lexer.peek();
    if (char === "#") skipComment(lexer);
    else if (char === '"' || char === "'") skipString(lexer);
    else {
      if (")]}".includes(char)) open -= 1;
      if (open === 0 && (code.length < MOST_CODE || char === ":")) code += char;
      if ("([{".includes(char)) open += 1;
      lexer.advance();
    }
  }
  return code;
}

/** `match` is a name too, so it counts only before a subject, and `case` only inside a `match`. */
function headerKeyword(text: string, code: string, parent: string | undefined): string {
  const keyword = keywordOf(text);
  if (keyword === "case" && parent !== "match") return "";
  const isName =
    /^match[\s\\]*(?:$|[.,=])|[^=!<>:]=(?!=)/.test(code) && !/^match\s*["']/.test(text);
  return keyword === "match" && isName ? "" : keyword;
}

/** Python 3.14 allows `except A, B:`, but does not name it when its body is missing. */
export function listsExceptions({ text }: LogicalLine): boolean {
  return keywordOf(text).startsWith("except") && /^(?!.*\blambda\b).*,/s.test(outermost(text));
}

function keywordWithoutColon(text: string, parent: string | undefined): string {
  if (text.endsWith(":") || keywordOf(text) === "") return "";
  const code = outermost(text);
  return /:(?!=)/.test(code) ? "" : headerKeyword(text, code, parent);
}

/** Is it a header without its colon, whatever comes before and after it? `match(a)` is a call. */
export function lacksColon({ text, problem }: LogicalLine): boolean {
  if (problem !== null || /^(?:match|case)(?! +[\w"'([{])/.test(text)) return false;
  return keywordWithoutColon(text, "match") !== "";
}

export function aboutColon({ line, text }: LogicalLine): string {
  return `Line ${line} lacks its colon: a line that starts with '${keywordOf(text)}' ends with one.`;
}

/** A header without its colon, whose body would otherwise be blamed for being indented. */
export function checkColon(
  source: string,
  header: LogicalLine,
  parent: string | undefined,
): Diagnostic | null {
  if (keywordWithoutColon(header.text, parent) === "") return null;
  const finding = slip("expected ':'", aboutColon(header));
  return placed(finding, placeOf(source, header, header.offset + header.text.length));
}

/** Does it have a header's colon with code after it, as `if a: b` has? */
export function hasInlineBody({ text }: LogicalLine): boolean {
  const keyword = clauseKeyword(text);
  if (keyword === "" || /^case\s*[:=.]/.test(text)) return false;
  const code = outermost(text);
  // Of `if a: b:` two colons are left, and of `if lambda: b:` too.
  return !text.endsWith(":")
    ? /:(?!=)/.test(code)
    : /:(?!=).*:/s.test(code) && !/\blambda\b/.test(code);
}

/** A line that ends in a colon, has no block after it, and starts with no keyword that takes one. */
export function checkStrayColon(source: string, line: LogicalLine): Diagnostic | null {
  if (!line.text.endsWith(":") || clauseKeyword(line.text) !== "") return null;
  const finding = slip("unexpected ':'", "Only a line that opens a block can end with a colon.");
  return placed(finding, placeOf(source, line, line.offset + line.text.length - 1));
}
