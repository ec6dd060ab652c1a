import type { Lexer } from "#earlier/07-lexer-class";
import { skipString } from "#earlier/08-strings-and-comments";
import { isSpace } from "#given/gaps";

/** A slip after which nobody can be sure where the logical line ends. */
export interface Problem {
  kind: "string" | "unclosed" | "unmatched" | "mismatched" | "backslash";
  /** The index of the quote, bracket or backslash at fault. */
  offset: number;
  /** For "mismatched", the index of the bracket that was open. */
  opener?: number;
}

interface Bracket {
  offset: number;
  /** The character code of the bracket that must close it. */
  closer: number;
  depth: number;
  outer: Bracket | null;
}

/** Python refuses more than 200 open brackets, so past this a count will do. */
const LONGEST_CHAIN = 1000;

/** What a character does to a run of code. */
enum Role {
  Plain,
  Opens,
  Closes,
  Stops,
}

/** By character code: most of a file passes through here, and codes are quick. */
const ROLES = new Uint8Array(128);
for (const char of "([{") ROLES[char.charCodeAt(0)] = Role.Opens;
for (const char of ")]}") ROLES[char.charCodeAt(0)] = Role.Closes;
for (const char of "\n#\\'\"") ROLES[char.charCodeAt(0)] = Role.Stops;

function isQuote(char: string | undefined): boolean {
  return char === '"' || char === "'";
}

/** Moves to `end`, less the spaces before it, which belong to the gap. */
function moveBeforeSpaces(lexer: Lexer, end: number): void {
  let last = end;
  while (last > lexer.offset && isSpace(lexer.source[last - 1])) last -= 1;
  lexer.offset = last;
}

/** Reads the code of one logical line, piece by piece. */
export class Pieces {
  /** The innermost open bracket. A chain is quicker to make than an array. */
  private open: Bracket | null = null;
  /** How many more are open than the chain has room for. */
  private excess = 0;
  private first: Problem | null = null;

  /** How many brackets are open. */
  depth(): number {
    return (this.open?.depth ?? 0) + this.excess;
  }

  /** The first thing that went wrong. Ask when the logical line is over. */
  problem(): Problem | null {
    if (this.first !== null || this.open === null) return this.first;
    return { kind: "unclosed", offset: this.open.offset };
  }

  /** Moves past code, with its strings and brackets, up to the next gap. */
  skip(lexer: Lexer): void {
    const { source, offset } = lexer;
    let end = this.run(source, offset, source.length);
    while (isQuote(source[end])) {
      // A run holds no newline, so the lexer's line stays true.
      lexer.offset = end;
      if (!this.passString(lexer)) return;
      end = this.run(source, lexer.offset, source.length);
    }
    if (end === offset) this.passStray(lexer);
    else moveBeforeSpaces(lexer, end);
  }

  /** Moves past one string, one bracket, or the code between two of those. */
  skipFinely(lexer: Lexer): void {
    const { source, offset } = lexer;
    let plain = offset;
    while (plain < source.length && !ROLES[source.charCodeAt(plain)]) plain++;
    const end = this.run(source, offset, Math.max(plain, offset + 1));
    if (end > offset) moveBeforeSpaces(lexer, end);
    else if (isQuote(source[offset])) this.passString(lexer);
    else this.passStray(lexer);
  }

  private passString(lexer: Lexer): boolean {
    const { offset } = lexer;
    const closed = skipString(lexer);
    if (!closed) this.giveUp({ kind: "string", offset });
    return closed;
  }

  /** The cursor is on a character that can start neither code nor a string. */
  private passStray(lexer: Lexer): void {
    const { offset } = lexer;
    if (lexer.peek() === "\\") this.first ??= { kind: "backslash", offset };
    lexer.advance();
  }

  /** Notes the brackets in a run of code, and finds where it ends. */
  private run(source: string, start: number, limit: number): number {
    const roles = ROLES;
    let end = start;
    for (; ; end++) {
      let code = 0;
      let role = Role.Plain;
      for (; end < limit; end++) {
        code = source.charCodeAt(end);
        if (code < 128) role = roles[code];
        if (role !== Role.Plain) break;
      }
      if (role === Role.Opens) this.enter(end, code);
      else if (role === Role.Closes) this.close(end, code);
      else return end;
    }
  }

  private enter(offset: number, code: number): void {
    // ")" comes straight after "(", but "]" and "}" two after their partners.
    const closer = code === 40 ? 41 : code + 2;
    const depth = this.depth() + 1;
    if (depth > LONGEST_CHAIN) this.excess += 1;
    else this.open = { offset, closer, depth, outer: this.open };
  }

  private close(offset: number, code: number): void {
    if (this.excess > 0) this.excess -= 1;
    else if (this.open?.closer === code) this.open = this.open.outer;
    else this.misclose(offset);
  }

  private misclose(offset: number): void {
    if (this.open === null) this.first ??= { kind: "unmatched", offset };
    else this.giveUp({ kind: "mismatched", offset, opener: this.open.offset });
  }

  /** Forgets the open brackets, which might swallow the rest of the file. */
  private giveUp(problem: Problem): void {
    this.first ??= problem;
    this.open = null;
    this.excess = 0;
  }
}
