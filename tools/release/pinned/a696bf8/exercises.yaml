# Each exercise, as a learner finished it.
# Written by the release (a696bf8). Never edit it.
exercises/01-naive-lexer.ts: |
  /** Each of these characters is a lexeme by itself. */
  export const SYMBOLS = new Set(["(", ")", ".", ",", ":", "*", '"', " ", "\n"]);

  /** Words that belong to the language, not to the programmer. */
  export const KEYWORDS = new Set(["def", "return"]);

  export type Kind = "symbol" | "keyword" | "word";

  /** Is `char` the last character of its lexeme? At the end, `next` is "". */
  export function endsLexeme(char: string, next: string): boolean {
    // Step 1: A lexeme ends at a symbol, before a symbol, and at the end.
    return SYMBOLS.has(char) || SYMBOLS.has(next) || next === "";
  }

  /** Cuts `source` into lexemes, and loses none of its characters. */
  export function lex(source: string): string[] {
    // Step 2: Gather characters, and cut wherever endsLexeme says so.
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
    // Step 3: Look the whole lexeme up in SYMBOLS and in KEYWORDS.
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

  export function gather<S extends Gathering>(
    state: S,
    char: string,
    next: string,
  ): S {
    // Step 1: Pass over a space. Add any other character to `pending`, and
    // move that to `finished` and `last` if the lexeme ends here.
    if (char === " ") return { ...state, finished: "" };
    const pending = state.pending + char;
    if (!endsLexeme(char, next)) return { ...state, pending, finished: "" };
    return { ...state, pending: "", finished: pending, last: pending };
  }

  export function countSpaces(state: State, char: string): State {
    // Step 2: A newline after a colon turns indentOn on. Then spaces count.
    if (char === "\n" && state.last === ":") return { ...state, indentOn: true };
    if (char === " " && state.indentOn)
      return { ...state, count: state.count + 1 };
    return state;
  }

  export function setLevel(state: State, next: string): State {
    // Step 3: Where the indent ends, its count becomes the level.
    if (!state.indentOn || next === " ") return state;
    return { ...state, indentOn: false, level: state.count, count: 0 };
  }

  export function step(state: State, char: string, next: string): State {
    const counted = countSpaces(state, char);
    return gather(setLevel(counted, next), char, next);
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
    /** The width of the first indent in the file, or 0 before there is one. */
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
    // Step 1: Restart the count at each indented line, and count its spaces.
    if (char === "\n" && next === " ")
      return { ...state, indentOn: true, count: 0 };
    if (!state.indentOn) return state;
    return { ...state, count: state.count + 1, indentOn: next === " " };
  }

  /** `state` is the state before the current character is read. */
  export function endsIndent(state: State, next: string): boolean {
    // Step 2: Is this the last space of an indent, with code after it?
    return state.indentOn && next !== " " && next !== "\n" && next !== "";
  }

  /** Called each time that an indent ends. */
  export function fixLevel<S extends State>(state: S): S {
    // Step 3: The first count becomes the level. Later ones change nothing.
    if (!state.firstPass) return state;
    return { ...state, level: state.count, firstPass: false };
  }

  export function step<S extends State>(state: S, char: string, next: string): S {
    const counted = countSpaces(state, char, next);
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
    // Step 1: An indent is good if it is a whole number of levels.
    return count % level === 0 ? "good" : "bad";
  }

  export function step<S extends State>(state: S, char: string, next: string): S {
    // Step 2: Call lesson3.step, then add the verdict if an indent ended.
    const after = lesson3.step(state, char, next);
    const ended = lesson3.endsIndent(state, next);
    return { ...after, verdict: ended ? judge(after.count, after.level) : null };
  }

  /** One judgement for each indented line, from top to bottom. */
  export function judgeIndents(source: string): Judgement[] {
    // Step 3: Drive `step` over the source, and collect the verdicts.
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
    // Step 1: Call lesson4.step, and move to a new line after a newline.
    const after = lesson4.step(state, char, next);
    return char === "\n" ? { ...after, line: after.line + 1 } : after;
  }

  export function firstBadIndent(source: string): BadIndent | null {
    // Step 2: Drive `step`, and stop at the first bad verdict.
    for (const state of drive(source, start(source), step)) {
      const { line, count, level } = state;
      if (state.verdict === "bad") return { line, count, level };
    }
    return null;
  }

  /** One sentence about the indentation of `source`. */
  export function report(source: string): string {
    // Step 3: Say where the first bad indent is and why, or "no bad indents".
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

  function asSpace(char: string): string {
    return char === "\t" ? " " : char;
  }

  export function start(source: string): State {
    const before = lesson5.start(asSpace(source.charAt(0)));
    return { ...before, indent: "", indentChar: "" };
  }

  /** `state` is the state before `char` is read. */
  export function keepIndent(state: State, char: string): State {
    // Step 1: Empty `indent` at a newline, and add to it while indentOn.
    if (char === "\n") return { ...state, indent: "" };
    return state.indentOn ? { ...state, indent: state.indent + char } : state;
  }

  /** Called each time that an indent ends. */
  export function fixCharacter(state: State): State {
    // Step 2: The first character of the first indent becomes indentChar.
    if (state.indentChar !== "") return state;
    return { ...state, indentChar: state.indent[0] };
  }

  export function step(state: State, char: string, next: string): State {
    const kept = keepIndent(state, char);
    const after = lesson5.step(kept, asSpace(char), asSpace(next));
    return after.verdict === null ? after : fixCharacter(after);
  }

  /** What is wrong with the indent that has just ended, if anything. */
  export function faultOf(state: State): Fault | null {
    // Step 3: The other character is "mixed". Else a bad verdict is "uneven".
    const other = state.indentChar === " " ? "\t" : " ";
    if (state.indent.includes(other)) return "mixed";
    return state.verdict === "bad" ? "uneven" : null;
  }

  export function firstFault(source: string): Finding | null {
    for (const state of drive(source, start(source), step)) {
      const fault = state.verdict === null ? null : faultOf(state);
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
      // Step 1: Has every character been read?
      return this.offset >= this.source.length;
    }

    peek(ahead = 0): string {
      // Step 1: The character `ahead` places past the cursor, or "".
      return this.source.charAt(this.offset + ahead);
    }

    advance(): void {
      // Step 2: Move past one character, and keep line and lineStart true.
      if (this.atEnd()) return;
      if (this.peek() === "\n") {
        this.line += 1;
        this.lineStart = this.offset + 1;
      }
      this.offset += 1;
    }

    column(): number {
      // Step 2: The cursor's place in its line. The first is column 1.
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
  import { skipPlainText } from "#given/plain-text";

  /** The cursor is on a `#`. */
  export function skipComment(lexer: Lexer): void {
    // Step 1: Advance to the end of the line, and leave the newline unread.
    while (!lexer.atEnd() && lexer.peek() !== "\n") lexer.advance();
  }

  /** The cursor is on a `'` or a `"`. Returns the quote that will end it. */
  export function openString(lexer: Lexer): string {
    // Step 2: Move past the opening quote, one character or three.
    const mark = lexer.peek();
    const triple = lexer.peek(1) === mark && lexer.peek(2) === mark;
    const quote = triple ? mark + mark + mark : mark;
    lexer.advanceBy(quote.length);
    return quote;
  }

  /** The cursor is inside a string. Returns false if the string never ends. */
  export function closeString(lexer: Lexer, quote: string): boolean {
    // Step 3: Move past the closing quote. Mind backslashes and newlines.
    while (!lexer.atEnd()) {
      const char = lexer.peek();
      if (char === quote[0] && lexer.sees(quote)) {
        lexer.advanceBy(quote.length);
        return true;
      }
      if (char === "\n" && quote.length === 1) return false;
      if (char === "\\") lexer.advance();
      lexer.advance();
    }
    return false;
  }

  /** Moves from an opening quote to the end of any kind of string. */
  export function skipString(lexer: Lexer): boolean {
    if (isFormatted(lexer.source, lexer.offset)) {
      return skipFormatted(lexer, { skipComment, openString, closeString });
    }
    const quote = openString(lexer);
    skipPlainText(lexer, quote);
    return closeString(lexer, quote);
  }
exercises/09-logical-lines.ts: |
  import { Lexer } from "#earlier/07-lexer-class";
  import { skipComment } from "#earlier/08-strings-and-comments";
  import { atContinuation, isSpace, skipSpaces } from "#given/gaps";
  import { Pieces, type Problem } from "#given/pieces";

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
    /** An unclosed string or bracket, or the like. */
    problem: Problem | null;
  }

  export function normaliseLineEnds(source: string): string {
    // Step 1: Turn every "\r\n", and every other "\r", into "\n".
    return source.replaceAll("\r\n", "\n").replaceAll("\r", "\n");
  }

  /** The cursor is at the start of a line. Returns null if no code is left. */
  export function readIndent(lexer: Lexer): string | null {
    // Step 2: Pass over blank lines, stop at code, and return its indent.
    let start = lexer.offset;
    while (!lexer.atEnd()) {
      const char = lexer.peek();
      if (isSpace(char)) skipSpaces(lexer);
      else if (atContinuation(lexer)) lexer.advanceBy(2);
      else if (char === "#") skipComment(lexer);
      else if (char === "\n") {
        lexer.advance();
        start = lexer.offset;
      } else return lexer.source.slice(start, lexer.offset);
    }
    return null;
  }

  /** `depth` is the number of brackets that are open. */
  export function skipGap(lexer: Lexer, depth: number): void {
    // Step 3: Advance to more code, or to the end of the logical line.
    while (!lexer.atEnd()) {
      const char = lexer.peek();
      if (isSpace(char)) skipSpaces(lexer);
      else if (char === "\n" && depth > 0) lexer.advance();
      else if (atContinuation(lexer)) lexer.advanceBy(2);
      else if (char === "#") skipComment(lexer);
      else return;
    }
  }

  /** The cursor is on the first character of code, just past `indent`. */
  export function readLine(lexer: Lexer, indent: string): LogicalLine {
    // Step 4: Skip pieces and gaps in turn, and note where the last piece ends.
    const { offset, line } = lexer;
    const pieces = new Pieces();
    let end = offset;
    let endLine = line;
    while (!lexer.atEnd() && lexer.peek() !== "\n") {
      pieces.skip(lexer);
      end = lexer.offset;
      endLine = lexer.line;
      skipGap(lexer, pieces.depth());
    }
    const text = lexer.source.slice(offset, end);
    return { indent, text, offset, line, endLine, problem: pieces.problem() };
  }

  export function* logicalLines(source: string): Generator<LogicalLine> {
    const lexer = new Lexer(normaliseLineEnds(source));
    let indent = readIndent(lexer);
    while (indent !== null) {
      yield readLine(lexer, indent);
      lexer.advance();
      indent = readIndent(lexer);
    }
  }
exercises/10-indent-stack.ts: |
  /** An indent, measured twice. */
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

  export function measure(indent: string): Width {
    // Step 1: Walk the indent, and keep both measures up to date.
    let wide = 0;
    let narrow = 0;
    for (let i = 0; i < indent.length; i++) {
      const char = indent[i];
      if (char === " " || char === "\t") {
        wide += char === " " ? 1 : 8 - (wide % 8);
        narrow += 1;
      } else if (char === "\f") {
        wide = 0;
        narrow = 0;
      } else if (char === "\\" && wide > 0) {
        return { wide, narrow: wide };
      }
    }
    return { wide, narrow };
  }

  /** The index in `stack` at which a line of this width belongs, or -1. */
  export function findDepth(stack: Width[], width: Width): number {
    // Step 2: One past the top if it is deeper, else the entry that it equals.
    if (width.wide > stack[stack.length - 1].wide) return stack.length;
    return stack.findIndex((entry) => entry.wide === width.wide);
  }

  /** Do the narrow measures put `a` and `b` in the same order as the wide? */
  export function agree(a: Width, b: Width): boolean {
    // Step 3: Compare by each measure: less, equal or greater.
    return Math.sign(a.wide - b.wide) === Math.sign(a.narrow - b.narrow);
  }

  /** Updates `stack` for a new line. Returns its change in size, or a fault. */
  export function enter(stack: Width[], width: Width): number | Fault {
    // Step 4: Look for the three faults in order, and only then push or pop.
    const top = stack.length - 1;
    const depth = findDepth(stack, width);
    if (depth === -1) return "unmatched";
    if (depth >= STACK_LIMIT) return "too deep";
    if (!agree(width, stack[Math.min(depth, top)])) return "inconsistent";
    if (depth > top) stack.push(width);
    while (stack.length > depth + 1) stack.pop();
    return depth - top;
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
    /** How many other definitions it is inside. */
    depth: number;
  }

  /** A definition whose end we have not seen yet. */
  export interface Open {
    definition: Definition;
    /** The wide measure of its header's indent. */
    wide: number;
  }

  /** `text` is the text of a logical line. */
  export function readHeader(text: string): Header | null {
    // Step 1: Recognise `def`, `async def` or `class`, and the name after it.
    const match = /^(?:async[\s\\]+)?(def|class)[\s\\]+([^\s\\([:]+)/.exec(text);
    if (match === null) return null;
    const kind = match[1] === "def" ? "function" : "class";
    return { kind, name: match[2].normalize("NFKC") };
  }

  /** Tells `open` of a logical line that is `wide` deep and ends on `endLine`. */
  export function extend(open: Open[], wide: number, endLine: number): void {
    // Step 2: Pop what the line is outside of. The rest now reach to its end.
    while (open.length > 0 && open[open.length - 1].wide >= wide) open.pop();
    for (const { definition } of open) definition.endLine = endLine;
  }

  /** Every function and class, in the order in which they start. */
  export function findDefinitions(source: string): Definition[] {
    // Step 3: For each logical line, extend, then open a definition if it is one.
    const found: Definition[] = [];
    const open: Open[] = [];
    for (const { indent, text, line, endLine } of logicalLines(source)) {
      const { wide } = measure(indent);
      extend(open, wide, endLine);
      const header = readHeader(text);
      if (header === null) continue;
      const definition = {
        ...header,
        startLine: line,
        endLine,
        depth: open.length,
      };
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

  /** The message for a header that has no block after it. */
  export function missingBlock(header: LogicalLine): string {
    // Step 1: Name the kind of header and its line, as Python does.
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
    // Step 2: Headers, decorators and other lines each allow different moves.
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
    const move = enter(stack, width);
    if (typeof move === "string") return COMPLAINTS[move];
    const message = judgeMove(previous, move);
    return message === null ? null : { kind: "IndentationError", message };
  }

  export function firstError(source: string): PythonError | null {
    // Step 3: Check each logical line, and then the end of the file.
    const stack = [MARGIN];
    let previous: LogicalLine | null = null;
    for (const current of logicalLines(source)) {
      const complaint = checkLine(stack, previous, measure(current.indent));
      if (complaint !== null) return { ...complaint, line: current.line };
      if (current.problem !== null) return null;
      previous = current;
    }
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
    // Step 1: Match four digits, then one or two, then one or two.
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
    // Step 2: Look the month up, but give February 29 days in a leap year.
    const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
    return month === 2 && leap ? 29 : MONTH_LENGTHS[month - 1];
  }

  /** The first part that is out of range, or null for a valid date. */
  export function faultOf({ year, month, day }: DateParts): Fault | null {
    // Step 3: Check the year, then the month, then the day.
    if (year < 1 || year > 9999) return "year";
    if (month < 1 || month > 12) return "month";
    if (day < 1 || day > daysInMonth(year, month)) return "day";
    return null;
  }

  /** Counts each invalid date among `texts`, the most frequent first. */
  export function tally(texts: string[]): Count[] {
    // Step 4: Count in a Map, under formatDate's spelling. Then sort.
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
    // Step 1: Move whole years out of the month, rounding down.
    const years = Math.floor((month - 1) / 12);
    return { year: year + years, month: month - 12 * years, day };
  }

  /** Mends a day that is too large. The month must be from 1 to 12. */
  export function carryDays(start: DateParts): DateParts {
    // Step 2: While the day overflows, take off this month and go to the next.
    let date = start;
    while (date.day > daysInMonth(date.year, date.month)) {
      const day = date.day - daysInMonth(date.year, date.month);
      date = carryMonths({ year: date.year, month: date.month + 1, day });
    }
    return date;
  }

  /** Mends a day that is too small. The month must be from 1 to 12. */
  export function borrowDays(start: DateParts): DateParts {
    // Step 3: While the day is below 1, go back a month and add its length.
    let date = start;
    while (date.day < 1) {
      const { year, month } = carryMonths({ ...date, month: date.month - 1 });
      date = { year, month, day: date.day + daysInMonth(year, month) };
    }
    return date;
  }

  /** The day that you reach by counting out the months, and then the days. */
  export function rollOver(date: DateParts): DateParts {
    // Step 4: Mend the month, and then the day.
    return borrowDays(carryDays(carryMonths(date)));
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

  /** Moves the month, and then the day, to the nearest that exists. */
  export function clamp(date: DateParts): DateParts {
    // Step 1: Hold the month within 1-12, then the day within that month.
    const month = Math.min(Math.max(date.month, 1), 12);
    const day = Math.min(Math.max(date.day, 1), daysInMonth(date.year, month));
    return { year: date.year, month, day };
  }

  /** Was this typed to mean "there is no date"? */
  export function isPlaceholder(date: DateParts, fromYear: number): boolean {
    // Step 2: All zeros, or an invalid date from `fromYear` on.
    if (date.year === 0 && date.month === 0 && date.day === 0) return true;
    return date.year >= fromYear && !isValid(date);
  }

  /** Exchanges month and day, or gives null if that would not explain the slip. */
  export function swap({ year, month, day }: DateParts): DateParts | null {
    // Step 3: Only if the month is over 12 and the exchange is valid.
    const swapped = { year, month: day, day: month };
    return month > 12 && isValid(swapped) ? swapped : null;
  }

  /** Gives a valid date or null, and says how it came by it. */
  export function repair(date: DateParts, rules: Rules): Repair {
    // Step 4: Try in turn: valid, placeholder, swap, policy. Else blank it.
    if (isValid(date)) return { action: "kept", date };
    if (isPlaceholder(date, rules.placeholderYear)) {
      return { action: "placeholder", date: null };
    }
    const swapped = rules.swap ? swap(date) : null;
    if (swapped) return { action: "swapped", date: swapped };
    const mended = POLICIES[rules.policy](date);
    if (mended && isValid(mended)) return { action: "mended", date: mended };
    return { action: "blanked", date: null };
  }
