// Pen's tokens, and the cursor with which a parser reads them.
import { PenError } from "#given/pen";

export type TokenType =
  "NUMBER" | "NAME" | "SYMBOL" | "NEWLINE" | "INDENT" | "DEDENT" | "ENDMARKER";

export interface Token {
  type: TokenType;
  /** The characters of a NUMBER, a NAME or a SYMBOL. For the rest, "". */
  text: string;
  line: number;
}

/** The words that start a statement, so that no procedure can have them. */
export const KEYWORDS: string[] =
  "forward jump turn repeat if else let to colour return".split(" ");

/** A to Z in either case, or an underscore. */
export function isLetter(char: string): boolean {
  return /^[A-Za-z_]$/.test(char);
}

export function isDigit(char: string): boolean {
  return /^[0-9]$/.test(char);
}

export function isSpace(char: string): boolean {
  return /^\s$/.test(char);
}

/** The value of a NUMBER token. */
export function numberIn({ text, line }: Token): number {
  if (/^(?:\d+|\d*\.\d+)$/.test(text)) return Number(text);
  const message = `"${text}" is not a number. Write one such as 2 or 0.5.`;
  throw new PenError("syntax", line, message);
}

/** How many spaces start a line of code. No other whitespace may indent it. */
export function widthOf(text: string, line: number): number {
  const indent = text.slice(0, text.length - text.trimStart().length);
  if (!/[^ ]/.test(indent)) return indent.length;
  throw new PenError("indent", line, "Indent with plain spaces, not tabs.");
}

const IN_WORDS: Map<string, string> = new Map([
  ["NUMBER", "a number"],
  ["NAME", "a name"],
  ["SYMBOL", "a symbol"],
  ["NEWLINE", "the end of the line"],
  ["INDENT", "an indented block"],
  ["DEDENT", "the end of the block"],
  ["ENDMARKER", "the end"],
]);

function describe(token: Token): string {
  if (token.text === "") return IN_WORDS.get(token.type) ?? token.type;
  const isPlain = /^[ -~]+$/.test(token.text);
  return isPlain ? `"${token.text}"` : "a character that Pen does not use";
}

/** A place in a list of tokens. It only goes forward, and stops at the last. */
export class Cursor {
  readonly tokens: Token[];
  /** How many tokens have been taken. */
  taken = 0;

  constructor(tokens: Token[]) {
    this.tokens = tokens;
  }

  /** The next token, or with `peek(1)` the token after that. */
  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.taken + ahead, this.tokens.length - 1)];
  }

  /** Is the next token one of these? Each is a type, or else a token's text. */
  sees(...choices: string[]): boolean {
    const { type, text } = this.peek();
    return choices.some((it) => it === (IN_WORDS.has(it) ? type : text));
  }

  /** Takes the next token. If `wanted` is given, it throws at any other. */
  take(wanted?: string): Token {
    if (wanted !== undefined && !this.sees(wanted)) {
      throw this.expected(IN_WORDS.get(wanted) ?? `"${wanted}"`);
    }
    const token = this.peek();
    this.taken += 1;
    return token;
  }

  /** The error for a next token that is not `what`. The caller throws it. */
  expected(what: string): PenError {
    const found = this.peek();
    const before = this.taken > 0 ? this.tokens[this.taken - 1] : undefined;
    if (what === IN_WORDS.get("INDENT")) {
      const message = "This line needs a block. Indent the lines below it.";
      return new PenError("indent", (before ?? found).line, message);
    }
    if (found.type === "INDENT") {
      const message = "No header opens a block here. Move this line left.";
      return new PenError("indent", found.line, message);
    }
    const place = before?.text ? ` after "${before.text}"` : "";
    const message = `Expected ${what}${place}, but found ${describe(found)}.`;
    return new PenError("syntax", found.line, message);
  }

  /** Takes `(a, b, c)`, and gives what `readItem` returned for each item. */
  list<T>(readItem: () => T): T[] {
    this.take("(");
    const items = this.sees(")") ? [] : [readItem()];
    while (this.sees(",")) {
      this.take();
      items.push(readItem());
    }
    this.take(")");
    return items;
  }
}
