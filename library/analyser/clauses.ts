import { keywordOf } from "#given/headers";
import { type Block, type Blocks, UNKNOWN } from "./blocks.ts";
import { either, type Finding } from "./diagnostic.ts";

/** The `else` of a `try`, which is the only `else` that a `finally` can follow. */
const TRY_ELSE = "try-else";

interface Rule {
  /** The clauses that it can come straight after, at the same width. */
  follows: string[];
  /** The statements that it belongs to, in the message's words. */
  partners: string;
}

const HANDLERS = ["except", "except*"];
const EXCEPT: Rule = { follows: ["try", ...HANDLERS], partners: "'try'" };
const RULES = new Map<string, Rule>([
  ["elif", { follows: ["if", "elif"], partners: "'if'" }],
  [
    "else",
    {
      follows: ["if", "elif", "for", "while", ...HANDLERS],
      partners: "'if', 'for', 'while' or 'except'",
    },
  ],
  ["except", EXCEPT],
  ["except*", EXCEPT],
  ["finally", { follows: ["try", TRY_ELSE, ...HANDLERS], partners: "'try'" }],
]);

/** As `keywordOf`, but `match` is an ordinary name unless it opens a block. */
export function clauseKeyword(text: string): string {
  const keyword = keywordOf(text);
  return keyword === "match" && !text.endsWith(":") ? "" : keyword;
}

/** What to remember of a line with this keyword, which is in line with the clause `before`. */
export function clauseAfter(keyword: string, before: string): string {
  const endsTry = keyword === "else" && (before === UNKNOWN || HANDLERS.includes(before));
  return endsTry ? TRY_ELSE : keyword;
}

/** The same, for a line that has just joined the stack. */
export function clauseOf(keyword: string, { open, stack }: Blocks): string {
  return keyword === "else" ? clauseAfter(keyword, open[stack.length - 1].clause) : keyword;
}

/** Can a line with this keyword come next, in line with the clause `before`? */
export function mayFollow(keyword: string, before: string): boolean {
  return RULES.get(keyword)?.follows.includes(before) ?? before !== "try";
}

function orphan(keyword: string, rule: Rule, open: Block[]): Finding {
  const partners = open.filter((block) => rule.follows.includes(block.clause));
  const validWidths = partners.map((block) => block.width.wide);
  const openerLine = partners.at(-1)?.clauseLine;
  const help =
    openerLine === undefined
      ? "No statement that it could continue is still open. Is a line above it indented too little?"
      : `It must line up with the clause before it, such as line ${openerLine}. ` +
        `Valid widths here: ${either(validWidths)}.`;
  const message = `'${keyword}' lines up with no ${rule.partners}`;
  const places = openerLine === undefined ? {} : { openerLine, validWidths };
  return { kind: "SyntaxError", message, help, ...places };
}

function unhandled({ clauseLine, width }: Block): Finding {
  return {
    kind: "SyntaxError",
    message: "expected 'except' or 'finally' block",
    help:
      `The 'try' on line ${clauseLine} ends here with no handler. ` +
      `Add one at width ${width.wide}, or indent this line into the block.`,
    openerLine: clauseLine,
  };
}

/** A `match` holds `case` clauses and nothing else. `parent` is the clause that opened the block. */
function checkCase(keyword: string, text: string, parent: Block | undefined): Finding | null {
  if (parent?.clause === "match") {
    if (keyword === "case") return null;
    const help = "Only cases can stand here. Indent this line into one, or move it out.";
    return { kind: "SyntaxError", message: "expected 'case'", help, openerLine: parent.clauseLine };
  }
  // Elsewhere `case` is an ordinary name, unless it opens a block.
  if (keyword !== "case" || !text.endsWith(":")) return null;
  const help = "Line it up with the other cases, one block deeper than their 'match'.";
  return { kind: "SyntaxError", message: "'case' is not directly inside a 'match'", help };
}

/** Judges a line that has just joined the stack against the clauses before it. */
export function checkClause(
  keyword: string,
  text: string,
  { open, stack }: Blocks,
): Finding | null {
  const depth = stack.length - 1;
  const before = depth < open.length ? open[depth].clause : "";
  const rule = keyword === "" ? undefined : RULES.get(keyword);
  const continues = rule !== undefined && (before === UNKNOWN || rule.follows.includes(before));
  if (rule && !continues && before !== "try") return orphan(keyword, rule, open);
  // Every statement deeper than this line is over, and so is its neighbour unless it continues it.
  for (let index = open.length - 1; index >= (continues ? depth + 1 : depth); index--) {
    if (open[index].clause === "try") return unhandled(open[index]);
  }
  // Above the margin, the bottom of the stack follows a restart, and its header is forgotten.
  if (depth === 0) return stack[0].wide === 0 ? checkCase(keyword, text, undefined) : null;
  return checkCase(keyword, text, open[depth - 1]);
}
