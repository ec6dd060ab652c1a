# Each exercise, as a learner finished it.
# Written by the release (b741cc5). Never edit it.
exercises/01-naive-lexer.ts: |
  /** Each of these characters is a lexeme by itself. */
  export const SYMBOLS = new Set(["(", ")", ".", ",", ":", "*", '"', " ", "\n"]);

  /** Words that belong to the language, not to the programmer. */
  export const KEYWORDS = new Set(["def", "return"]);

  export type Kind = "symbol" | "keyword" | "word";

  /** Is `char` the last character of its lexeme? At the end, `next` is "". */
  export function endsLexeme(char: string, next: string): boolean {
    // Step 1: Say whether a cut falls between `char` and `next`.
    return SYMBOLS.has(char) || SYMBOLS.has(next) || next === "";
  }

  /** Cuts `source` into lexemes, and loses none of its characters. */
  export function lex(source: string): string[] {
    // Step 2: Return every lexeme, in order.
    const lexemes: string[] = [];
    let pending = "";
    for (let i = 0; i < source.length; i++) {
      pending += source[i];
      if (endsLexeme(source[i], source.charAt(i + 1))) {
        lexemes.push(pending);
        pending = "";
      }
    }
    return lexemes;
  }

  /** Sorts a finished lexeme into one of the three kinds. */
  export function kindOf(lexeme: string): Kind {
    // Step 3: Say whether this is a symbol, a keyword or any other word.
    if (SYMBOLS.has(lexeme)) return "symbol";
    return KEYWORDS.has(lexeme) ? "keyword" : "word";
  }
exercises/02-whitespace-aware-lexer.ts: |
  import { endsLexeme } from "#earlier/01-naive-lexer";
  import { drive } from "#given/drive";

  export interface Gathering {
    /** The characters of a lexeme that is not over yet. */
    pending: string;
    /** The lexeme that the latest character completed, or "". */
    finished: string;
    /** The most recent complete lexeme, however long ago that was. */
    last: string;
  }

  export interface State extends Gathering {
    /** Are we still counting an indent? */
    indentOn: boolean;
    /** The spaces of that indent, so far. */
    count: number;
    /** The width of the latest complete indent. */
    level: number;
  }

  export const START: State = {
    pending: "",
    finished: "",
    last: "",
    indentOn: false,
    count: 0,
    level: 0,
  };

  export function countSpaces(state: State, char: string): State {
    // Step 1: Notice where an indent starts, and count its spaces.
    if (char === "\n" && state.last === ":") {
      return { ...state, indentOn: true };
    }
    if (char === " " && state.indentOn) {
      return { ...state, count: state.count + 1 };
    }
    return state;
  }

  export function setLevel(state: State, next: string): State {
    // Step 2: Where an indent ends, record its width and be ready for another.
    if (!state.indentOn || next === " ") return state;
    return { ...state, indentOn: false, level: state.count, count: 0 };
  }

  export function gather<S extends Gathering>(
    state: S,
    char: string,
    next: string,
  ): S {
    // Step 3: Add `char` to the lexeme, and hand that over if it is complete.
    if (char === " ") return { ...state, finished: "" };
    const pending = state.pending + char;
    if (!endsLexeme(char, next)) return { ...state, pending, finished: "" };
    return { ...state, pending: "", finished: pending, last: pending };
  }

  export function step(state: State, char: string, next: string): State {
    // Step 4: Return the whole state as it is after this character.
    const counted = countSpaces(state, char);
    const levelled = setLevel(counted, next);
    // Gathering a newline overwrites the colon in `last`, so it has to wait.
    return gather(levelled, char, next);
  }

  /** Each lexeme of `source`, with the level at which it was found. */
  export function trace(source: string): { lexeme: string; level: number }[] {
    return [...drive(source, START, step)]
      .filter((state) => state.finished !== "")
      .map((state) => ({ lexeme: state.finished, level: state.level }));
  }
exercises/03-first-pass-level.ts: |
  import { type Gathering, gather } from "#earlier/02-whitespace-aware-lexer";
  import { drive } from "#given/drive";

  export interface State extends Gathering {
    /** Is the character about to be read a space of an indent? */
    indentOn: boolean;
    /** The width of the latest indent, so far. */
    count: number;
    /** The unit: the width of the file's first indent, or 0 until we know. */
    level: number;
    /** Are we still waiting for that first indent? */
    firstPass: boolean;
  }

  export function start(source: string): State {
    const gathering = { pending: "", finished: "", last: "" };
    // No newline comes before the first line to announce its indent.
    const indentOn = source.startsWith(" ");
    return { ...gathering, indentOn, count: 0, level: 0, firstPass: true };
  }

  export function countSpaces<S extends State>(
    state: S,
    char: string,
    next: string,
  ): S {
    // Step 1: Keep `indentOn` and `count` up to date after this character.
    if (char === "\n" && next === " ") {
      return { ...state, indentOn: true, count: 0 };
    }
    if (!state.indentOn) return state;
    return { ...state, count: state.count + 1, indentOn: next === " " };
  }

  /** `state` is the state before the current character is read. */
  export function endsIndent(state: State, next: string): boolean {
    // Step 2: Say whether the current character completes an indent.
    return state.indentOn && next !== " " && next !== "\n" && next !== "";
  }

  /** Called each time that an indent ends. */
  export function fixLevel<S extends State>(state: S): S {
    // Step 3: See that the file's first indent, and no other, sets the level.
    if (!state.firstPass) return state;
    return { ...state, level: state.count, firstPass: false };
  }

  export function step<S extends State>(state: S, char: string, next: string): S {
    const counted = countSpaces(state, char, next);
    // The last space turns the flag off, so only the old state can tell.
    const levelled = endsIndent(state, next) ? fixLevel(counted) : counted;
    return gather(levelled, char, next);
  }

  /** The state at the end of each lexeme. */
  export function trace(source: string): State[] {
    const states = [...drive(source, start(source), step)];
    return states.filter((state) => state.finished !== "");
  }
exercises/04-modulo-check.ts: |
  import * as lesson3 from "#earlier/03-first-pass-level";
  import { drive } from "#given/drive";

  export type Verdict = "good" | "bad";

  export interface State extends lesson3.State {
    /** Set on the last space of an indent, and null everywhere else. */
    verdict: Verdict | null;
  }

  export interface Judgement {
    count: number;
    level: number;
    verdict: Verdict;
  }

  export function start(source: string): State {
    return { ...lesson3.start(source), verdict: null };
  }

  export function judge(count: number, level: number): Verdict {
    // Step 1: Say whether a tidy file could have an indent of this width.
    return count % level === 0 ? "good" : "bad";
  }

  export function step<S extends State>(state: S, char: string, next: string): S {
    // Step 2: Return the state after this character, with its verdict.
    const after = lesson3.step(state, char, next);
    if (!lesson3.endsIndent(state, next)) return { ...after, verdict: null };
    return { ...after, verdict: judge(after.count, after.level) };
  }

  /** One judgement for each indented line, from top to bottom. */
  export function judgeIndents(source: string): Judgement[] {
    // Step 3: List what the analyser makes of the whole source.
    const judgements: Judgement[] = [];
    for (const { count, level, verdict } of drive(source, start(source), step)) {
      if (verdict !== null) judgements.push({ count, level, verdict });
    }
    return judgements;
  }
exercises/05-line-numbers.ts: |
  import * as lesson4 from "#earlier/04-modulo-check";
  import { drive } from "#given/drive";

  export interface State extends lesson4.State {
    /** The line that the next character is on. The first is line 1. */
    line: number;
  }

  export interface BadIndent {
    line: number;
    count: number;
    level: number;
  }

  export function start(source: string): State {
    return { ...lesson4.start(source), line: 1 };
  }

  export function step<S extends State>(state: S, char: string, next: string): S {
    // Step 1: Return the state after this character, with its line.
    const after = lesson4.step(state, char, next);
    return char === "\n" ? { ...after, line: after.line + 1 } : after;
  }

  export function firstBadIndent(source: string): BadIndent | null {
    // Step 2: Find the bad indent that is nearest the top, if there is one.
    for (const state of drive(source, start(source), step)) {
      const { line, count, level } = state;
      if (state.verdict === "bad") return { line, count, level };
    }
    return null;
  }

  /** One sentence about the indentation of `source`. */
  export function report(source: string): string {
    // Step 3: Tell the author what to mend, or that there is nothing.
    const bad = firstBadIndent(source);
    if (bad === null) return "no bad indents";
    return `line ${bad.line}: ${bad.count} is not a multiple of ${bad.level}`;
  }
exercises/06-tabs.ts: |
  import * as lesson5 from "#earlier/05-line-numbers";
  import { drive } from "#given/drive";

  export interface State extends lesson5.State {
    /** The current line's indent so far, as it was really typed. */
    indent: string;
    /** The character that this file indents with, or "" until we know. */
    indentChar: string;
  }

  export type Fault = "mixed" | "uneven";

  export interface Finding extends lesson5.BadIndent {
    fault: Fault;
  }

  /** Disguises a tab, for the earlier lessons that know only spaces. */
  function asSpace(char: string): string {
    return char === "\t" ? " " : char;
  }

  export function start(source: string): State {
    const before = lesson5.start(asSpace(source.charAt(0)));
    return { ...before, indent: "", indentChar: "" };
  }

  /** `state` is the state before `char` is read. */
  export function keepIndent(state: State, char: string): State {
    // Step 1: Keep `indent` up to date after this character.
    if (char === "\n") return { ...state, indent: "" };
    return state.indentOn ? { ...state, indent: state.indent + char } : state;
  }

  /** Called each time that an indent ends. */
  export function fixCharacter(state: State): State {
    // Step 2: See that the file's first indent, and no other, sets indentChar.
    if (state.indentChar !== "") return state;
    return { ...state, indentChar: state.indent[0] };
  }

  export function step(state: State, char: string, next: string): State {
    const kept = keepIndent(state, char);
    const after = lesson5.step(kept, asSpace(char), asSpace(next));
    // A verdict marks the end of an indent. A blank line never gets one.
    return after.verdict === null ? after : fixCharacter(after);
  }

  /** What is wrong with the indent that has just ended, if anything. */
  export function faultOf(state: State): Fault | null {
    // Step 3: Say whether it is mixed, uneven or sound.
    const other = state.indentChar === " " ? "\t" : " ";
    if (state.indent.includes(other)) return "mixed";
    return state.verdict === "bad" ? "uneven" : null;
  }

  /** The faulty indent that is nearest the top, if there is one. */
  export function firstFault(source: string): Finding | null {
    for (const state of drive(source, start(source), step)) {
      if (state.verdict === null) continue;
      const fault = faultOf(state);
      const { line, count, level } = state;
      if (fault !== null) return { line, count, level, fault };
    }
    return null;
  }
exercises/07-lexer-class.ts: |
  import { endsLexeme, type Kind, kindOf } from "#earlier/01-naive-lexer";

  /** A lexeme, with its kind and the place of its first character. */
  export interface Token {
    lexeme: string;
    kind: Kind;
    line: number;
    column: number;
  }

  export class Lexer {
    readonly source: string;
    /** The index of the first character that has not been read. */
    offset = 0;
    /** The line that `offset` is on. The first is line 1. */
    line = 1;
    /** The index at which that line starts. */
    lineStart = 0;

    constructor(source: string) {
      this.source = source;
    }

    atEnd(): boolean {
      // Step 1: Say whether every character has been read.
      return this.offset >= this.source.length;
    }

    peek(ahead = 0): string {
      // Step 1: Give the character `ahead` places past the cursor, or "".
      return this.source.charAt(this.offset + ahead);
    }

    advance(): void {
      // Step 2: Read one character, and keep track of the cursor's line.
      if (this.atEnd()) return;
      if (this.peek() === "\n") {
        this.line += 1;
        this.lineStart = this.offset + 1;
      }
      this.offset += 1;
    }

    column(): number {
      // Step 2: Give the cursor's place in its line. The first is column 1.
      return this.offset - this.lineStart + 1;
    }

    nextToken(): Token | null {
      // Step 3: Read one lexeme, and return it with the place where it began.
      if (this.atEnd()) return null;
      const { offset, line } = this;
      const column = this.column();
      while (!endsLexeme(this.peek(), this.peek(1))) this.advance();
      this.advance();
      const lexeme = this.source.slice(offset, this.offset);
      return { lexeme, kind: kindOf(lexeme), line, column };
    }

    /** Does the unread text start with `text`? */
    sees(text: string): boolean {
      return this.source.startsWith(text, this.offset);
    }

    advanceBy(count: number): void {
      for (let i = 0; i < count; i++) this.advance();
    }
  }
exercises/08-strings-and-comments.ts: |
  import type { Lexer } from "#earlier/07-lexer-class";
  import { isFormatted, skipFormatted } from "#given/f-strings";

  /** The cursor is on a `#`. */
  export function skipComment(lexer: Lexer): void {
    // Step 1: Advance past the comment, and no further.
    while (!lexer.atEnd() && lexer.peek() !== "\n") lexer.advance();
  }

  /** The cursor is on a `'` or a `"`. Returns the quote that will end it. */
  export function openString(lexer: Lexer): string {
    // Step 2: Advance past the opening quote, and say which it was.
    const mark = lexer.peek();
    const triple = mark === '"' ? '"""' : "'''";
    const quote = lexer.sees(triple) ? triple : mark;
    lexer.advanceBy(quote.length);
    return quote;
  }

  /** The cursor is inside a string. Returns false if the string never ends. */
  export function closeString(lexer: Lexer, quote: string): boolean {
    // Step 3: Advance to where the string ends, and say whether it closed.
    const mark = quote[0];
    while (!lexer.atEnd()) {
      const char = lexer.peek();
      if (char === mark && lexer.sees(quote)) {
        lexer.advanceBy(quote.length);
        return true;
      }
      if (char === "\n" && quote.length === 1) return false;
      if (char === "\\") lexer.advance();
      lexer.advance();
    }
    return false;
  }

  /** Advances from an opening quote to the end of any kind of string. */
  export function skipString(lexer: Lexer): boolean {
    if (isFormatted(lexer.source, lexer.offset)) {
      return skipFormatted(lexer, { skipComment, openString, closeString });
    }
    return closeString(lexer, openString(lexer));
  }
exercises/09-logical-lines.ts: |
  import { Lexer } from "#earlier/07-lexer-class";
  import { skipComment, skipString } from "#earlier/08-strings-and-comments";
  import { atContinuation, codeSince, isSpace } from "#given/gaps";

  export interface LogicalLine {
    /** The whitespace before the code, with any continuations in it. */
    indent: string;
    /** From the first character of code to the last, exactly as written. */
    text: string;
    /** The index at which `text` starts. */
    offset: number;
    /** The physical lines on which `text` starts and ends. */
    line: number;
    endLine: number;
    /** The first thing that is broken in the line, if anything is. */
    problem: Problem | null;
  }

  /** A slip after which nobody can be sure where the logical line ends. */
  export interface Problem {
    kind: "unclosed" | "unmatched" | "mismatched" | "string" | "backslash";
    /** The index of the bracket, quote or backslash at fault. */
    offset: number;
    /** For "mismatched" only: the index of the bracket that was open. */
    opener?: number;
  }

  /** The cursor is on a line's first character of code. */
  function skipLine(lexer: Lexer): Problem | null {
    // Step 1: Advance to the end of the logical line, and return null.
    // Steps 2, 3 and 5 to 9 come back to this function.
    const open: number[] = [];
    let problem: Problem | null = null;
    while (!lexer.atEnd()) {
      if (lexer.peek() === "\n" && open.length === 0) break;
      const found = skipOne(lexer, open);
      problem ??= found;
      // A short cut, for speed: skipOne would take these one at a time.
      while (!lexer.atEnd() && isOrdinary(lexer.peek())) lexer.advance();
    }
    // Step 5: Of the brackets that never closed, the innermost is blamed.
    if (problem === null && open.length > 0) {
      problem = { kind: "unclosed", offset: open[open.length - 1] };
    }
    return problem;
  }

  /** Crosses what is under the cursor. `open` has the open brackets' indexes. */
  function skipOne(lexer: Lexer, open: number[]): Problem | null {
    const { offset } = lexer;
    const char = lexer.peek();
    if (char === '"' || char === "'") return skipQuoted(lexer, open);
    // Step 2: A quote, bracket or backslash in a comment means nothing.
    if (char === "#") {
      skipComment(lexer);
      return null;
    }
    // Step 2: The newline goes with its backslash, so it ends nothing.
    if (char === "\\" && atContinuation(lexer)) {
      lexer.advanceBy(2);
      return null;
    }
    lexer.advance();
    // Step 3: An opening bracket waits on the stack for its partner.
    if (char === "(" || char === "[" || char === "{") open.push(offset);
    // Step 3: A closing bracket takes the top one off.
    if (char === ")" || char === "]" || char === "}") {
      return closeBracket(lexer.source, open, offset);
    }
    // Step 9: (optional) A continuation would not have come this far.
    if (char === "\\") return { kind: "backslash", offset };
    return null;
  }

  /** Names, numbers, operators and spaces have no say in where a line ends. */
  function isOrdinary(char: string): boolean {
    // biome-ignore format: a line for each group.
    switch (char) {
      case "\n": case '"': case "'": case "#": case "\\":
      case "(": case "[": case "{": case ")": case "]": case "}":
        return false;
      default:
        return true;
    }
  }

  function skipQuoted(lexer: Lexer, open: number[]): Problem | null {
    const { offset } = lexer;
    const closed = skipString(lexer);
    // Step 8: (optional) The string may have swallowed a closing bracket.
    if (!closed) {
      open.length = 0;
      return { kind: "string", offset };
    }
    return null;
  }

  function closeBracket(
    source: string,
    open: number[],
    offset: number,
  ): Problem | null {
    const opener = open.pop();
    // Step 6: (optional) There was nothing to close.
    if (opener === undefined) return { kind: "unmatched", offset };
    // Step 7: (optional) Left open, the others might swallow the whole file.
    if (source[offset] !== partnerOf(source[opener])) {
      open.length = 0;
      return { kind: "mismatched", offset, opener };
    }
    return null;
  }

  function partnerOf(opener: string): string {
    if (opener === "(") return ")";
    return opener === "[" ? "]" : "}";
  }

  export function normaliseLineEnds(source: string): string {
    // Step 4: Make every line end a "\n".
    return source.replaceAll("\r\n", "\n").replaceAll("\r", "\n");
  }

  // The rest is given. It calls your two functions, and makes the records.

  export function* logicalLines(source: string): Generator<LogicalLine> {
    const lexer = new Lexer(normaliseLineEnds(source));
    let indent = readIndent(lexer);
    while (indent !== null) {
      yield readLine(lexer, indent);
      lexer.advance();
      indent = readIndent(lexer);
    }
  }

  /** The cursor is on the first character of code, just past `indent`. */
  export function readLine(lexer: Lexer, indent: string): LogicalLine {
    const { offset, line } = lexer;
    const problem = skipLine(lexer);
    const { text, endLine } = codeSince(lexer, offset, line);
    return { indent, text, offset, line, endLine, problem };
  }

  /** The cursor is at the start of a line. Returns null if no code is left. */
  export function readIndent(lexer: Lexer): string | null {
    while (!lexer.atEnd()) {
      const start = lexer.offset;
      skipGap(lexer, 0);
      if (!atLineEnd(lexer)) return lexer.source.slice(start, lexer.offset);
      lexer.advance();
    }
    return null;
  }

  /** Crosses whatever is not code, up to the end of the logical line. */
  export function skipGap(lexer: Lexer, openBrackets: number): void {
    while (!lexer.atEnd()) {
      const char = lexer.peek();
      if (isSpace(char)) lexer.advance();
      else if (char === "\n" && openBrackets > 0) lexer.advance();
      else if (char === "#") skipComment(lexer);
      else if (char === "\\" && atContinuation(lexer)) lexer.advanceBy(2);
      else return;
    }
  }

  function atLineEnd(lexer: Lexer): boolean {
    return lexer.atEnd() || lexer.peek() === "\n";
  }
exercises/10-indent-stack.ts: |
  /** An indent, measured twice. With spaces alone, the two are the same. */
  export interface Width {
    /** The width if a tab jumps to the next multiple of 8. */
    wide: number;
    /** The width if a tab is worth 1. */
    narrow: number;
  }

  /** The bottom of every indent stack. */
  export const MARGIN: Width = { wide: 0, narrow: 0 };

  /** Python's stack has room for the margin and 99 blocks. */
  export const STACK_LIMIT = 100;

  export type Fault = "unmatched" | "too deep" | "inconsistent";

  /** How many blocks a line of this width is inside, or -1 if it fits nowhere. */
  export function findDepth(stack: Width[], width: Width): number {
    // Step 1: Find the line's depth, and leave the stack as it is.
    if (width.wide > stack[stack.length - 1].wide) return stack.length;
    return stack.findIndex((entry) => entry.wide === width.wide);
  }

  /** Updates `stack` for a new line. Returns its change in size, or a fault. */
  export function enter(stack: Width[], width: Width): number | Fault {
    // Step 2: Leave on the stack just the blocks that the line is inside.
    // Step 4 and the optional step 7 come back to this function.
    const top = stack.length - 1;
    const depth = findDepth(stack, width);
    if (depth === -1) return "unmatched";
    // Step 7: (optional) The margin takes one of the stack's places.
    if (depth >= STACK_LIMIT) return "too deep";
    // Step 4: A new block has no entry yet, so it was judged against the top.
    if (!agree(width, stack[Math.min(depth, top)])) return "inconsistent";
    if (depth > top) stack.push(width);
    while (stack.length > depth + 1) stack.pop();
    return depth - top;
  }

  export function measure(indent: string): Width {
    // Step 3: Give both widths of an indent of spaces and tabs.
    // The optional steps 5 and 6 come back to this function.
    let wide = 0;
    let narrow = 0;
    for (let i = 0; i < indent.length; i++) {
      const char = indent[i];
      if (char === " " || char === "\t") {
        wide += char === " " ? 1 : 8 - (wide % 8);
        narrow += 1;
      }
      // Step 5: (optional) A form feed starts a new page, at the margin.
      if (char === "\f") {
        wide = 0;
        narrow = 0;
      }
      // Step 6: (optional) Python keeps one number for a continued indent.
      if (char === "\\" && wide > 0) return { wide, narrow: wide };
    }
    return { wide, narrow };
  }

  /** Do the narrow measures put `a` and `b` in the same order as the wide? */
  export function agree(a: Width, b: Width): boolean {
    return Math.sign(a.wide - b.wide) === Math.sign(a.narrow - b.narrow);
  }
exercises/11-function-boundaries.ts: |
  import { logicalLines } from "#earlier/09-logical-lines";
  import { measure } from "#earlier/10-indent-stack";

  export interface Header {
    kind: "function" | "class";
    name: string;
  }

  /** A function or a class, with the lines that Python itself gives it. */
  export interface Definition extends Header {
    startLine: number;
    endLine: number;
    /** Its nesting: how many other definitions it is inside. */
    depth: number;
  }

  /** A definition whose end we have not seen yet. */
  export interface Open {
    definition: Definition;
    /** The wide measure of its header's indent. */
    wide: number;
  }

  /** Tells `open` of the next logical line: its width, and where it ends. */
  export function extend(open: Open[], wide: number, endLine: number): void {
    // Step 1: Keep open just what the line is inside, with its end up to date.
    while (open.length > 0 && open[open.length - 1].wide >= wide) open.pop();
    for (const { definition } of open) definition.endLine = endLine;
  }

  /** `text` is the text of a logical line. */
  export function readHeader(text: string): Header | null {
    // Step 2: Give the kind and the name, if the line starts a definition.
    // The optional steps 4 and 5 come back to this function.
    let words = text;
    // Step 5: (optional) Less its backslash, a continuation is whitespace.
    words = words.replaceAll("\\", " ");
    const match = /^(async\s+)?(def|class)\s+([^\s([:]+)/.exec(words);
    if (match === null) return null;
    const kind = match[2] === "def" ? "function" : "class";
    let name = match[3];
    // Step 4: (optional) Python takes look-alike letters for the same.
    name = name.normalize("NFKC");
    return { kind, name };
  }

  /** Every function and class, in the order in which they start. */
  export function findDefinitions(source: string): Definition[] {
    // Step 3: List the definitions, each with its lines and its nesting.
    const found: Definition[] = [];
    const open: Open[] = [];
    for (const { indent, text, line, endLine } of logicalLines(source)) {
      const { wide } = measure(indent);
      extend(open, wide, endLine);
      const header = readHeader(text);
      if (header === null) continue;
      const depth = open.length;
      const definition = { ...header, startLine: line, endLine, depth };
      // Both hold the same object, so `extend` corrects the one in `found` too.
      found.push(definition);
      open.push({ definition, wide });
    }
    return found;
  }
exercises/12-check-real-code.ts: |
  import { type LogicalLine, logicalLines } from "#earlier/09-logical-lines";
  import {
    enter,
    type Fault,
    MARGIN,
    measure,
    type Width,
  } from "#earlier/10-indent-stack";
  import { keywordLine, keywordOf, lastLine } from "#given/headers";

  export interface Complaint {
    kind: "IndentationError" | "TabError";
    message: string;
  }

  export interface PythonError extends Complaint {
    line: number;
  }

  /** Python's words for the faults of lesson 10. */
  export const COMPLAINTS: Record<Fault, Complaint> = {
    unmatched: {
      kind: "IndentationError",
      message: "unindent does not match any outer indentation level",
    },
    "too deep": {
      kind: "IndentationError",
      message: "too many levels of indentation",
    },
    inconsistent: {
      kind: "TabError",
      message: "inconsistent use of tabs and spaces in indentation",
    },
  };

  /** Python's message for a header that has no block after it. */
  export function missingBlock(header: LogicalLine): string {
    const keyword = keywordOf(header.text);
    let name = `'${keyword}' statement`;
    if (keyword === "def") name = "function definition";
    if (keyword === "class") name = "class definition";
    const line = keywordLine(header);
    return `expected an indented block after ${name} on line ${line}`;
  }

  /** `move` is what `enter` returned. `previous` is null for the first line. */
  export function judgeMove(
    previous: LogicalLine | null,
    move: number,
  ): string | null {
    // Step 1: Give the message for a move that is not allowed, or null.
    if (previous?.text.endsWith(":")) {
      return move > 0 ? null : missingBlock(previous);
    }
    if (move > 0) return "unexpected indent";
    if (move < 0 && previous?.text.startsWith("@")) return "unexpected unindent";
    return null;
  }

  /** Puts a line of this width on the stack, and judges it. */
  export function checkLine(
    stack: Width[],
    previous: LogicalLine | null,
    width: Width,
  ): Complaint | null {
    // Step 2: Give the complaint that Python would make, or null.
    const move = enter(stack, width);
    if (typeof move === "string") return COMPLAINTS[move];
    const message = judgeMove(previous, move);
    return message === null ? null : { kind: "IndentationError", message };
  }

  export function firstError(source: string): PythonError | null {
    // Step 3: Find the first indentation error in a whole file, or null.
    // The optional step 4 comes back to this function.
    const stack = [MARGIN];
    let previous: LogicalLine | null = null;
    for (const current of logicalLines(source)) {
      const complaint = checkLine(stack, previous, measure(current.indent));
      if (complaint !== null) return { ...complaint, line: current.line };
      // Step 4: (optional) Past a broken line, nobody knows where lines start.
      if (current.problem !== null) return null;
      previous = current;
    }
    // The end of the file closes every block, as a line at the margin would.
    const complaint = checkLine(stack, previous, MARGIN);
    return complaint === null ? null : { ...complaint, line: lastLine(source) };
  }
exercises/13-spot-invalid-dates.ts: |
  /** Three numbers that claim to be a date. January is month 1. */
  export interface DateParts {
    year: number;
    month: number;
    day: number;
  }

  /** The part that makes a date invalid. */
  export type Fault = "year" | "month" | "day";

  export interface Count {
    value: string;
    count: number;
  }

  /** The days in each month of a year that is not a leap year. */
  export const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

  /** Cuts year-month-day into its numbers. Any other text gives null. */
  export function scanDate(text: string): DateParts | null {
    // Step 1: Read the three numbers, whether or not they make sense.
    const match = /^(\d{4})-(\d\d?)-(\d\d?)$/.exec(text);
    if (match === null) return null;
    return {
      year: Number(match[1]),
      month: Number(match[2]),
      day: Number(match[3]),
    };
  }

  /** The length of a month, which must be from 1 to 12. */
  export function daysInMonth(year: number, month: number): number {
    // Step 2: Say how many days this month has in this year.
    if (month === 2 && isLeapYear(year)) return 29;
    return MONTH_LENGTHS[month - 1];
  }

  function isLeapYear(year: number): boolean {
    if (year % 100 === 0) return year % 400 === 0;
    return year % 4 === 0;
  }

  /** The first part that is out of range, or null for a valid date. */
  export function faultOf({ year, month, day }: DateParts): Fault | null {
    // Step 3: Name the part that keeps this date off the calendar, if any.
    if (year < 1 || year > 9999) return "year";
    if (month < 1 || month > 12) return "month";
    if (day < 1 || day > daysInMonth(year, month)) return "day";
    return null;
  }

  /** Counts each invalid date among `texts`, the most frequent first. */
  export function tally(texts: string[]): Count[] {
    // Step 4: List each invalid date once, however it is spelt, with its count.
    const counts = new Map<string, number>();
    for (const text of texts) {
      const date = scanDate(text);
      if (date === null || isValid(date)) continue;
      const value = formatDate(date);
      counts.set(value, (counts.get(value) ?? 0) + 1);
    }
    return byFrequency(counts);
  }

  /** Is this a day that the calendar has? */
  export function isValid(date: DateParts): boolean {
    return faultOf(date) === null;
  }

  /** Writes a date, valid or not, as YYYY-MM-DD. */
  export function formatDate({ year, month, day }: DateParts): string {
    return `${pad(year, 4)}-${pad(month, 2)}-${pad(day, 2)}`;
  }

  /** Lists the largest count first. Equal counts keep their order. */
  export function byFrequency(counts: Map<string, number>): Count[] {
    const list = Array.from(counts, ([value, count]) => ({ value, count }));
    return list.sort((a, b) => b.count - a.count);
  }

  function pad(number: number, width: number): string {
    if (number < 0) return `-${pad(-number, width)}`;
    return String(number).padStart(width, "0");
  }
exercises/14-roll-over.ts: |
  import { type DateParts, daysInMonth } from "#earlier/13-spot-invalid-dates";

  /** Brings the month into 1-12 by changing the year. The day is left alone. */
  export function carryMonths({ year, month, day }: DateParts): DateParts {
    // Step 1: Name the same month, as the calendar would.
    const sinceJanuary = month - 1;
    // Rounding down, not towards zero, takes month 0 into the year before.
    const years = Math.floor(sinceJanuary / 12);
    return { year: year + years, month: month - 12 * years, day };
  }

  /** Mends a day that is too large. The month must be from 1 to 12. */
  export function carryDays(start: DateParts): DateParts {
    // Step 2: Return the day that you reach by counting on past the end.
    let date = start;
    while (date.day > daysInMonth(date.year, date.month)) {
      const day = date.day - daysInMonth(date.year, date.month);
      date = carryMonths({ year: date.year, month: date.month + 1, day });
    }
    return date;
  }

  /** Mends a day that is too small. The month must be from 1 to 12. */
  export function borrowDays(start: DateParts): DateParts {
    // Step 3: Return the day that you reach by counting back from the 1st.
    let date = start;
    while (date.day < 1) {
      const { year, month } = carryMonths({ ...date, month: date.month - 1 });
      date = { year, month, day: date.day + daysInMonth(year, month) };
    }
    return date;
  }

  /** The real day that any three numbers lead to. */
  export function rollOver(date: DateParts): DateParts {
    // Step 4: Turn any three whole numbers into a day of the calendar.
    const inRealMonth = carryMonths(date);
    // Only a real month has a length, so the days had to wait.
    return borrowDays(carryDays(inRealMonth));
  }
exercises/15-clamp-and-placeholders.ts: |
  import {
    type DateParts,
    daysInMonth,
    isValid,
  } from "#earlier/13-spot-invalid-dates";
  import { rollOver } from "#earlier/14-roll-over";

  export type Policy = "clamp" | "rollover" | "null";

  export interface Rules {
    policy: Policy;
    /** Invalid dates from this year on are placeholders. It may be Infinity. */
    placeholderYear: number;
    swap: boolean;
  }

  /** What was done to a date, and what is left of it. */
  export interface Repair {
    action: "kept" | "placeholder" | "swapped" | "mended" | "blanked";
    date: DateParts | null;
  }

  /** The choices that `offside dates` makes unless it is told otherwise. */
  export const DEFAULT_RULES: Rules = {
    policy: "clamp",
    placeholderYear: 9900,
    swap: false,
  };

  /** What each policy makes of an invalid date. */
  export const POLICIES: Record<Policy, (date: DateParts) => DateParts | null> = {
    clamp,
    rollover: rollOver,
    null: () => null,
  };

  /** Moves the month and the day to the nearest that exist. */
  export function clamp(date: DateParts): DateParts {
    // Step 1: Return a day of the same year, moving each part the least.
    const month = within(date.month, 1, 12);
    const day = within(date.day, 1, daysInMonth(date.year, month));
    return { year: date.year, month, day };
  }

  function within(number: number, low: number, high: number): number {
    return Math.min(Math.max(number, low), high);
  }

  /** Was this typed to mean "there is no date"? */
  export function isPlaceholder(date: DateParts, fromYear: number): boolean {
    // Step 2: Tell a placeholder from a slip, and from a real day.
    if (date.year === 0 && date.month === 0 && date.day === 0) return true;
    return date.year >= fromYear && !isValid(date);
  }

  /** Exchanges month and day, or gives null if that would not explain the slip. */
  export function swap({ year, month, day }: DateParts): DateParts | null {
    // Step 3: Undo the slip of typing the day first, if the date shows it.
    const swapped = { year, month: day, day: month };
    return month > 12 && isValid(swapped) ? swapped : null;
  }

  /** Gives a valid date or null, and says how it came by it. */
  export function repair(date: DateParts, rules: Rules): Repair {
    // Step 4: Guess as little as the date and the rules allow.
    if (isValid(date)) return { action: "kept", date };
    if (isPlaceholder(date, rules.placeholderYear)) {
      return { action: "placeholder", date: null };
    }
    const swapped = rules.swap ? swap(date) : null;
    if (swapped !== null) return { action: "swapped", date: swapped };
    const mended = POLICIES[rules.policy](date);
    // A policy can leave the year out of range, so its result is checked too.
    if (mended !== null && isValid(mended)) {
      return { action: "mended", date: mended };
    }
    return { action: "blanked", date: null };
  }
exercises/16-indent-and-dedent.ts: |
  import {
    type LogicalLine,
    logicalLines,
    normaliseLineEnds,
  } from "#earlier/09-logical-lines";
  import { enter, MARGIN, measure } from "#earlier/10-indent-stack";
  import { countLines } from "#given/count-lines";

  export type TokenType =
    "CODE" | "NEWLINE" | "INDENT" | "DEDENT" | "ENDMARKER" | "ERROR";

  export interface Token {
    type: TokenType;
    line: number;
    /** The code of a CODE, or the cause of an ERROR. For the rest, "". */
    text: string;
  }

  /** `move` is what `enter` returned for this line: 1, 0, or less. */
  export function lineTokens(logical: LogicalLine, move: number): Token[] {
    // Step 1: The tokens that one logical line adds to the stream.
    const { text, line, endLine } = logical;
    return [
      ...moveTokens(move, line),
      { type: "CODE", line, text },
      { type: "NEWLINE", line: endLine, text: "" },
    ];
  }

  function moveTokens(move: number, line: number): Token[] {
    const type = move > 0 ? "INDENT" : "DEDENT";
    const tokens: Token[] = [];
    while (tokens.length < Math.abs(move)) tokens.push({ type, line, text: "" });
    return tokens;
  }

  export function tokenize(source: string): Token[] {
    // Step 2: The whole stream, which ends with an ENDMARKER or an ERROR.
    // Step 4, which is optional, comes back to this function.
    const text = normaliseLineEnds(source);
    const tokens: Token[] = [];
    const stack = [MARGIN];
    for (const logical of logicalLines(text)) {
      const { indent, line, problem } = logical;
      const move = enter(stack, measure(indent));
      if (typeof move === "string") {
        return [...tokens, { type: "ERROR", line, text: move }];
      }
      // Step 4: (optional) After a problem, nobody knows where the lines end.
      if (problem !== null) {
        return [...tokens, { type: "ERROR", line, text: problem.kind }];
      }
      const endLine = logical.endLine + danglingLines(text, logical);
      tokens.push(...lineTokens({ ...logical, endLine }, move));
    }
    const line = countLines(source) + 1;
    const stillOpen = stack.length - 1;
    tokens.push(...moveTokens(-stillOpen, line));
    tokens.push({ type: "ENDMARKER", line, text: "" });
    return tokens;
  }

  /** An oddity, which no test asks for: a backslash can join on a blank line. */
  function danglingLines(source: string, logical: LogicalLine): number {
    const rest = source.slice(logical.offset + logical.text.length);
    const continuations = /^(?:[ \t\f]*\\\n)+/.exec(rest);
    return continuations === null ? 0 : countLines(continuations[0]);
  }

  /** `tokens` is the stream of a valid program. */
  export function withBraces(tokens: Token[]): string {
    // Step 3: The same program, with braces and semicolons.
    let output = "";
    let depth = 0;
    for (const { type, text } of tokens) {
      if (type === "INDENT") depth += 1;
      if (type === "DEDENT") {
        depth -= 1;
        output += `${"  ".repeat(depth)}}\n`;
      }
      if (type === "CODE") {
        const code = text.endsWith(":") ? `${text.slice(0, -1)} {` : `${text};`;
        output += `${"  ".repeat(depth)}${code}\n`;
      }
    }
    return output;
  }
exercises/17-a-tree-of-blocks.ts: |
  import { TokenCursor } from "#given/token-cursor";
  import { type Token, tokensOf } from "#given/tokens";

  export interface Statement {
    /** The code and its comment, without the indent. "" is an empty line. */
    text: string;
    /** The block under a header. Any other statement has an empty list. */
    body: Statement[];
  }

  // file = statement* ENDMARKER
  export function parse(tokens: Token[]): Statement[] {
    const cursor = new TokenCursor(tokens);
    const file: Statement[] = [];
    while (!cursor.sees("ENDMARKER")) file.push(statement(cursor));
    return file;
  }

  // statement = BLANK | simple NEWLINE | header NEWLINE block
  function statement(cursor: TokenCursor): Statement {
    if (cursor.sees("BLANK")) {
      return { text: cursor.take("BLANK").text, body: [] };
    }
    const code = cursor.take("CODE").text;
    const text = code + cursor.take("NEWLINE").text;
    // Step 1: Finish the statement, which may be simple or a header.
    if (code.endsWith(":")) return { text, body: block(cursor) };
    return { text, body: [] };
  }

  // block = INDENT statement* DEDENT
  function block(cursor: TokenCursor): Statement[] {
    // Step 1: Read one block, and return its statements.
    cursor.take("INDENT");
    const body: Statement[] = [];
    while (!cursor.sees("DEDENT")) body.push(statement(cursor));
    cursor.take("DEDENT");
    return body;
  }

  export type Printer = (tree: Statement[]) => string;

  /** `source` is a valid program. */
  export function roundTrips(printer: Printer, source: string): boolean {
    // Step 2: Does this printer keep the tree of this source?
    const tree = parse(tokensOf(source));
    // Taken first, in case the printer changes the tree that it is given.
    const before = JSON.stringify(tree);
    try {
      const printed = printer(tree);
      return JSON.stringify(parse(tokensOf(printed))) === before;
    } catch {
      return false;
    }
  }

  export function testPrograms(): string[] {
    // Step 3: Valid programs on which the broken printers show their faults.
    return [
      "# first\npour()\n",
      'if hot:\n  say("""too\n  hot""")\n',
      "if a:\n  if b:\n    if c:\n      pour()\n",
      "if a:\n  if b:\n    pour()\nrest()\n",
    ];
  }

  /** `unit` is one indent, such as "  " or "\t". */
  export function printTree(tree: Statement[], unit: string): string {
    // Step 4: (optional) The tree as source text again.
    return printBlock(tree, "", unit);
  }

  function printBlock(list: Statement[], indent: string, unit: string): string {
    let output = "";
    for (const { text, body } of list) {
      output += text === "" ? "\n" : `${indent}${text}\n`;
      output += printBlock(body, indent + unit, unit);
    }
    return output;
  }

  /** The same program, indented by `unit`. */
  export function reindent(source: string, unit: string): string {
    return printTree(parse(tokensOf(source)), unit);
  }
exercises/18-mend-it.ts: |
  import { type LogicalLine, logicalLines } from "#earlier/09-logical-lines";
  import { measure } from "#earlier/10-indent-stack";
  import { checkLine, firstError } from "#earlier/12-check-real-code";

  /** Two costs that are less than this apart are too close to call. */
  export const DOUBT = 3;

  /** How many readings the search carries from one line to the next. */
  export const BEAM = 30;

  /** What a reading does with one line. */
  export interface Move {
    /** The line's width in the file. */
    written: number;
    /** How far it is moved: to the right if positive, and not at all if 0. */
    by: number;
    /** How far the line above was moved. */
    above: number;
    /** For a block's first line, how far past its header it ends up. Else 0. */
    deeper: number;
  }

  /** Gives a move its cost. */
  export type Ranking = (move: Move, unit: number) => number;

  /** A guess at what the author meant. */
  export interface Guess {
    /** For each line so far, how many blocks it is inside. */
    depths: number[];
    cost: number;
  }

  /** A guess, with the width that it gives each line, and its indent stack. */
  export interface Reading extends Guess {
    widths: number[];
    stack: number[];
  }

  /** The reading of no lines at all. */
  export const START: Reading = { depths: [], cost: 0, widths: [], stack: [0] };

  /** Would lesson 12 accept a line of this many spaces after `previous`? */
  export function accepts(
    stack: number[],
    previous: LogicalLine | null,
    width: number,
  ): boolean {
    const spaces = (wide: number) => ({ wide, narrow: wide });
    return checkLine(stack.map(spaces), previous, spaces(width)) === null;
  }

  /** `unit` is how much wider than its header a block usually is. */
  export function propose(
    stack: number[],
    previous: LogicalLine | null,
    written: number,
    unit: number,
  ): number[] {
    // Step 1: List the widths that the next line may have been meant to have.
    const top = stack[stack.length - 1];
    const widths = new Set([written, ...stack, top + unit]);
    return [...widths].filter((width) => accepts(stack, previous, width));
  }

  export function widthOf(line: LogicalLine): number {
    return measure(line.indent).wide;
  }

  /** A new reading, which also puts the next of `lines` at `width`. */
  export function extend(
    reading: Reading,
    lines: LogicalLine[],
    width: number,
    unit: number,
    rank: Ranking,
  ): Reading {
    const index = reading.widths.length;
    const written = widthOf(lines[index]);
    const last = reading.widths.at(-1) ?? 0;
    const above = index === 0 ? 0 : last - widthOf(lines[index - 1]);
    const deeper = Math.max(width - last, 0);
    const move = { written, by: width - written, above, deeper };
    const outer = reading.stack.filter((open) => open < width);
    return {
      depths: [...reading.depths, outer.length],
      cost: reading.cost + rank(move, unit),
      widths: [...reading.widths, width],
      stack: [...outer, width],
    };
  }

  export function search(source: string, unit: number, rank: Ranking): Reading[] {
    // Step 2: Find the cheapest readings of the whole file, cheapest first.
    const lines = [...logicalLines(source)];
    let readings = [START];
    let previous: LogicalLine | null = null;
    for (const line of lines) {
      const longer = readings.flatMap((reading) =>
        propose(reading.stack, previous, widthOf(line), unit).map((width) =>
          extend(reading, lines, width, unit, rank),
        ),
      );
      readings = longer.sort((a, b) => a.cost - b.cost).slice(0, BEAM);
      previous = line;
    }
    // The end of the file closes every block, as a line at the margin would.
    return readings.filter(({ stack }) => accepts(stack, previous, 0));
  }

  export function contenders<G extends Guess>(guesses: G[]): G[] {
    // Step 3: Keep one guess for each meaning that cannot be ruled out.
    const ranked = guesses.toSorted((a, b) => a.cost - b.cost);
    const byMeaning = new Map<string, G>();
    for (const guess of ranked) {
      if (guess.cost - ranked[0].cost >= DOUBT) break;
      const meaning = guess.depths.join(" ");
      if (!byMeaning.has(meaning)) byMeaning.set(meaning, guess);
    }
    return [...byMeaning.values()];
  }

  export function costOf(move: Move, unit: number): number {
    // Step 4: Say how surprising the slip is that this move would undo.
    // Steps 5 to 7 come back to this function.
    let cost = slipCost(move, unit);
    // Step 6: An odd block is a surprise even if its line has not moved.
    if (move.deeper !== 0 && move.deeper !== unit) cost += 5;
    return cost;
  }

  function slipCost({ written, by, above }: Move, unit: number): number {
    if (by === 0) return 0;
    // Lines that slipped together are one accident.
    if (by === above) return 2;
    // Step 7: A line that loses its indent usually loses all of it.
    if (written === 0) return 7;
    const columns = Math.abs(by);
    // Step 5: A stray space, or a stray press of Tab, is a common accident.
    if (columns === 1 || columns === unit) return 8;
    return 11;
  }

  /** The widths to give the lines. More than one answer is a refusal. */
  export function mend(
    source: string,
    unit = 4,
    rank: Ranking = costOf,
  ): number[][] {
    if (firstError(source) === null) {
      return [Array.from(logicalLines(source), widthOf)];
    }
    return contenders(search(source, unit, rank)).map(({ widths }) => widths);
  }
exercises/19-your-own-language.ts: |
  import { type Expression, evaluate, parseExpression } from "#given/arithmetic";
  import { type ErrorKind, Pen, PenError, type Stroke } from "#given/pen";

  export type Result =
    | { strokes: Stroke[] }
    | { error: { kind: ErrorKind; line: number; message: string } };

  export function draw(source: string): Result {
    // Step 1: Run a Pen program. Each later step adds to the language.
    try {
      return { strokes: run(parse(tokenize(source))) };
    } catch (error) {
      if (!(error instanceof PenError)) throw error;
      const { kind, line, message } = error;
      return { error: { kind, line, message } };
    }
  }

  // From text to tokens.

  interface Token {
    type: "CODE" | "INDENT" | "DEDENT" | "ENDMARKER";
    line: number;
    text: string;
  }

  /** No statement spans two lines, so there is no need of a NEWLINE. */
  function tokenize(source: string): Token[] {
    const tokens: Token[] = [];
    const stack = [0];
    let line = 0;

    function indentTo(width: number): void {
      if (width > stack[stack.length - 1]) {
        stack.push(width);
        tokens.push({ type: "INDENT", line, text: "" });
      }
      if (!stack.includes(width)) {
        throw new PenError("indent", line, "This lines up with no open block.");
      }
      while (width < stack[stack.length - 1]) {
        stack.pop();
        tokens.push({ type: "DEDENT", line, text: "" });
      }
      if (stack.length > MOST_OPEN_BLOCKS) {
        throw new PenError("limit", line, "The blocks nest too deeply.");
      }
    }

    for (const physical of source.split("\n")) {
      line += 1;
      const code = physical.split("#")[0];
      const text = code.trim();
      if (text === "") continue;
      const indent = code.slice(0, code.indexOf(text));
      if (/[^ ]/.test(indent)) {
        throw new PenError("indent", line, "Indent with plain spaces only.");
      }
      indentTo(indent.length);
      tokens.push({ type: "CODE", line, text });
    }
    indentTo(0);
    tokens.push({ type: "ENDMARKER", line, text: "" });
    return tokens;
  }

  // From tokens to a tree.

  type Statement = { line: number } & (
    | { type: "forward" | "jump" | "turn"; value: Expression }
    | { type: "repeat" | "if"; value: Expression; body: Statement[] }
    | { type: "call"; name: string; args: Expression[] }
  );

  interface Procedure {
    parameters: string[];
    body: Statement[];
  }

  interface Program {
    main: Statement[];
    procedures: Map<string, Procedure>;
  }

  const KEYWORDS = ["forward", "jump", "turn", "repeat", "if", "to"];
  const NAME = /^[A-Za-z_]\w*$/;

  function firstWord(text: string): string {
    return text.split(/\W/)[0];
  }

  /** Cuts `name(a, b)` into its name and its items. */
  function splitCall(text: string, line: number): [string, string[]] {
    const match = /^\s*([A-Za-z_]\w*)\s*\((.*)\)\s*$/.exec(text);
    if (match === null) {
      throw new PenError("syntax", line, `Pen cannot read "${text.trim()}".`);
    }
    const [, name, inside] = match;
    const items = inside.trim() === "" ? [] : inside.split(",");
    return [name, items.map((item) => item.trim())];
  }

  /** What stands between a header's keyword and its colon. */
  function headerMiddle({ text, line }: Token): string {
    if (text.endsWith(":")) return text.slice(firstWord(text).length, -1);
    throw new PenError("syntax", line, "A header must end with a colon.");
  }

  function parse(tokens: Token[]): Program {
    const program: Program = { main: [], procedures: new Map() };
    let next = 0;

    function block(header: Token): Statement[] {
      if (tokens[next++].type !== "INDENT") {
        throw new PenError("indent", header.line, "This header has no block.");
      }
      const body: Statement[] = [];
      while (tokens[next].type !== "DEDENT") body.push(statement());
      next += 1;
      return body;
    }

    function statement(): Statement {
      const token = tokens[next++];
      const { text, line } = token;
      if (token.type === "INDENT") {
        throw new PenError("indent", line, "No header opens this block.");
      }
      const type = firstWord(text);
      if (type === "forward" || type === "jump" || type === "turn") {
        const value = parseExpression(text.slice(type.length), line);
        return { type, line, value };
      }
      if (type === "repeat" || type === "if") {
        const value = parseExpression(headerMiddle(token), line);
        return { type, line, value, body: block(token) };
      }
      if (type === "to") {
        throw new PenError("syntax", line, "Define procedures at the margin.");
      }
      const [name, items] = splitCall(text, line);
      const args = items.map((item) => parseExpression(item, line));
      return { type: "call", line, name, args };
    }

    function definition(): void {
      const token = tokens[next++];
      const { line } = token;
      const [name, parameters] = splitCall(headerMiddle(token), line);
      if (!parameters.every((parameter) => NAME.test(parameter))) {
        throw new PenError("syntax", line, "Each parameter must be a name.");
      }
      if (KEYWORDS.includes(name) || program.procedures.has(name)) {
        throw new PenError("name", line, `The name "${name}" is taken.`);
      }
      if (new Set(parameters).size < parameters.length) {
        throw new PenError("name", line, "Two parameters have the same name.");
      }
      program.procedures.set(name, { parameters, body: block(token) });
    }

    while (tokens[next].type !== "ENDMARKER") {
      if (firstWord(tokens[next].text) === "to") definition();
      else program.main.push(statement());
    }
    return program;
  }

  // From the tree to strokes.

  const MOST_STATEMENTS = 50_000;
  /** Well short of what would overflow the call stack, even in a browser. */
  const MOST_OPEN_BLOCKS = 400;

  type Values = Map<string, number>;

  function run({ main, procedures }: Program): Stroke[] {
    const pen = new Pen();
    let work = 0;

    function runBlock(body: Statement[], values: Values, open: number): void {
      for (const statement of body) {
        const { line } = statement;
        work += 1;
        if (work > MOST_STATEMENTS) {
          throw new PenError("limit", line, "The program runs for too long.");
        }
        if (open > MOST_OPEN_BLOCKS) {
          throw new PenError("limit", line, "The calls go too deep.");
        }
        execute(statement, values, open);
      }
    }

    function execute(statement: Statement, values: Values, open: number): void {
      if (statement.type === "call") {
        const { name, args, line } = statement;
        const { parameters, body } = lookUp(name, args.length, line);
        // Each call has values of its own, so it cannot disturb its caller's.
        const own: Values = new Map();
        for (const [at, parameter] of parameters.entries()) {
          own.set(parameter, evaluate(args[at], values));
        }
        runBlock(body, own, open + 1);
        return;
      }
      const value = evaluate(statement.value, values);
      if (statement.type === "repeat") {
        for (let i = 1; i <= value; i++) {
          runBlock(statement.body, values, open + 1);
        }
      } else if (statement.type === "if") {
        if (value !== 0) runBlock(statement.body, values, open + 1);
      } else pen[statement.type](value);
    }

    function lookUp(name: string, given: number, line: number): Procedure {
      const procedure = procedures.get(name);
      if (procedure === undefined) {
        throw new PenError("name", line, `There is no procedure "${name}".`);
      }
      const wanted = procedure.parameters.length;
      if (given !== wanted) {
        const message = `Arguments for "${name}": ${wanted} wanted, ${given} given.`;
        throw new PenError("arguments", line, message);
      }
      return procedure;
    }

    runBlock(main, new Map(), 0);
    return pen.strokes;
  }
