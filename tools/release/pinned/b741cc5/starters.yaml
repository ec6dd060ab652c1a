# Each exercise, untouched.
# Written by the release (b741cc5). Never edit it.
exercises/01-naive-lexer.ts: |
  import { todo } from "#given/todo";

  /** Each of these characters is a lexeme by itself. */
  export const SYMBOLS = new Set(["(", ")", ".", ",", ":", "*", '"', " ", "\n"]);

  /** Words that belong to the language, not to the programmer. */
  export const KEYWORDS = new Set(["def", "return"]);

  export type Kind = "symbol" | "keyword" | "word";

  /** Is `char` the last character of its lexeme? At the end, `next` is "". */
  export function endsLexeme(char: string, next: string): boolean {
    // Step 1: Say whether a cut falls between `char` and `next`.
    todo(1);
  }

  /** Cuts `source` into lexemes, and loses none of its characters. */
  export function lex(source: string): string[] {
    // Step 2: Return every lexeme, in order.
    todo(2);
  }

  /** Sorts a finished lexeme into one of the three kinds. */
  export function kindOf(lexeme: string): Kind {
    // Step 3: Say whether this is a symbol, a keyword or any other word.
    todo(3);
  }
exercises/02-whitespace-aware-lexer.ts: |
  import { endsLexeme } from "#earlier/01-naive-lexer";
  import { drive } from "#given/drive";
  import { todo } from "#given/todo";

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
    todo(1);
  }

  export function setLevel(state: State, next: string): State {
    // Step 2: Where an indent ends, record its width and be ready for another.
    todo(2);
  }

  export function gather<S extends Gathering>(
    state: S,
    char: string,
    next: string,
  ): S {
    // Step 3: Add `char` to the lexeme, and hand that over if it is complete.
    todo(3);
  }

  export function step(state: State, char: string, next: string): State {
    // Step 4: Return the whole state as it is after this character.
    todo(4);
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
  import { todo } from "#given/todo";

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
    todo(1);
  }

  /** `state` is the state before the current character is read. */
  export function endsIndent(state: State, next: string): boolean {
    // Step 2: Say whether the current character completes an indent.
    todo(2);
  }

  /** Called each time that an indent ends. */
  export function fixLevel<S extends State>(state: S): S {
    // Step 3: See that the file's first indent, and no other, sets the level.
    todo(3);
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
  import { todo } from "#given/todo";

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
    todo(1);
  }

  export function step<S extends State>(state: S, char: string, next: string): S {
    // Step 2: Return the state after this character, with its verdict.
    todo(2);
  }

  /** One judgement for each indented line, from top to bottom. */
  export function judgeIndents(source: string): Judgement[] {
    // Step 3: List what the analyser makes of the whole source.
    todo(3);
  }
exercises/05-line-numbers.ts: |
  import * as lesson4 from "#earlier/04-modulo-check";
  import { drive } from "#given/drive";
  import { todo } from "#given/todo";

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
    todo(1);
  }

  export function firstBadIndent(source: string): BadIndent | null {
    // Step 2: Find the bad indent that is nearest the top, if there is one.
    todo(2);
  }

  /** One sentence about the indentation of `source`. */
  export function report(source: string): string {
    // Step 3: Tell the author what to mend, or that there is nothing.
    todo(3);
  }
exercises/06-tabs.ts: |
  import * as lesson5 from "#earlier/05-line-numbers";
  import { drive } from "#given/drive";
  import { todo } from "#given/todo";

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
    todo(1);
  }

  /** Called each time that an indent ends. */
  export function fixCharacter(state: State): State {
    // Step 2: See that the file's first indent, and no other, sets indentChar.
    todo(2);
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
    todo(3);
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
  import { todo } from "#given/todo";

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
      todo(1);
    }

    peek(ahead = 0): string {
      // Step 1: Give the character `ahead` places past the cursor, or "".
      todo(1);
    }

    advance(): void {
      // Step 2: Read one character, and keep track of the cursor's line.
      todo(2);
    }

    column(): number {
      // Step 2: Give the cursor's place in its line. The first is column 1.
      todo(2);
    }

    nextToken(): Token | null {
      // Step 3: Read one lexeme, and return it with the place where it began.
      todo(3);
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
  import { todo } from "#given/todo";

  /** The cursor is on a `#`. */
  export function skipComment(lexer: Lexer): void {
    // Step 1: Advance past the comment, and no further.
    todo(1);
  }

  /** The cursor is on a `'` or a `"`. Returns the quote that will end it. */
  export function openString(lexer: Lexer): string {
    // Step 2: Advance past the opening quote, and say which it was.
    todo(2);
  }

  /** The cursor is inside a string. Returns false if the string never ends. */
  export function closeString(lexer: Lexer, quote: string): boolean {
    // Step 3: Advance to where the string ends, and say whether it closed.
    todo(3);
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
  import { todo } from "#given/todo";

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
    todo(1);
  }

  export function normaliseLineEnds(source: string): string {
    // Step 4: Make every line end a "\n".
    todo(4);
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
  import { todo } from "#given/todo";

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
    todo(1);
  }

  /** Updates `stack` for a new line. Returns its change in size, or a fault. */
  export function enter(stack: Width[], width: Width): number | Fault {
    // Step 2: Leave on the stack just the blocks that the line is inside.
    // Step 4 and the optional step 7 come back to this function.
    todo(2);
  }

  export function measure(indent: string): Width {
    // Step 3: Give both widths of an indent of spaces and tabs.
    // The optional steps 5 and 6 come back to this function.
    todo(3);
  }

  /** Do the narrow measures put `a` and `b` in the same order as the wide? */
  export function agree(a: Width, b: Width): boolean {
    return Math.sign(a.wide - b.wide) === Math.sign(a.narrow - b.narrow);
  }
exercises/11-function-boundaries.ts: |
  import { logicalLines } from "#earlier/09-logical-lines";
  import { measure } from "#earlier/10-indent-stack";
  import { todo } from "#given/todo";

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
    todo(1);
  }

  /** `text` is the text of a logical line. */
  export function readHeader(text: string): Header | null {
    // Step 2: Give the kind and the name, if the line starts a definition.
    // The optional steps 4 and 5 come back to this function.
    todo(2);
  }

  /** Every function and class, in the order in which they start. */
  export function findDefinitions(source: string): Definition[] {
    // Step 3: List the definitions, each with its lines and its nesting.
    todo(3);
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
  import { todo } from "#given/todo";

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
    todo(1);
  }

  /** Puts a line of this width on the stack, and judges it. */
  export function checkLine(
    stack: Width[],
    previous: LogicalLine | null,
    width: Width,
  ): Complaint | null {
    // Step 2: Give the complaint that Python would make, or null.
    todo(2);
  }

  export function firstError(source: string): PythonError | null {
    // Step 3: Find the first indentation error in a whole file, or null.
    // The optional step 4 comes back to this function.
    todo(3);
  }
exercises/13-spot-invalid-dates.ts: |
  import { todo } from "#given/todo";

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
    todo(1);
  }

  /** The length of a month, which must be from 1 to 12. */
  export function daysInMonth(year: number, month: number): number {
    // Step 2: Say how many days this month has in this year.
    todo(2);
  }

  /** The first part that is out of range, or null for a valid date. */
  export function faultOf({ year, month, day }: DateParts): Fault | null {
    // Step 3: Name the part that keeps this date off the calendar, if any.
    todo(3);
  }

  /** Counts each invalid date among `texts`, the most frequent first. */
  export function tally(texts: string[]): Count[] {
    // Step 4: List each invalid date once, however it is spelt, with its count.
    todo(4);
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
  import { todo } from "#given/todo";

  /** Brings the month into 1-12 by changing the year. The day is left alone. */
  export function carryMonths({ year, month, day }: DateParts): DateParts {
    // Step 1: Name the same month, as the calendar would.
    todo(1);
  }

  /** Mends a day that is too large. The month must be from 1 to 12. */
  export function carryDays(start: DateParts): DateParts {
    // Step 2: Return the day that you reach by counting on past the end.
    todo(2);
  }

  /** Mends a day that is too small. The month must be from 1 to 12. */
  export function borrowDays(start: DateParts): DateParts {
    // Step 3: Return the day that you reach by counting back from the 1st.
    todo(3);
  }

  /** The real day that any three numbers lead to. */
  export function rollOver(date: DateParts): DateParts {
    // Step 4: Turn any three whole numbers into a day of the calendar.
    todo(4);
  }
exercises/15-clamp-and-placeholders.ts: |
  import {
    type DateParts,
    daysInMonth,
    isValid,
  } from "#earlier/13-spot-invalid-dates";
  import { rollOver } from "#earlier/14-roll-over";
  import { todo } from "#given/todo";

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
    todo(1);
  }

  /** Was this typed to mean "there is no date"? */
  export function isPlaceholder(date: DateParts, fromYear: number): boolean {
    // Step 2: Tell a placeholder from a slip, and from a real day.
    todo(2);
  }

  /** Exchanges month and day, or gives null if that would not explain the slip. */
  export function swap({ year, month, day }: DateParts): DateParts | null {
    // Step 3: Undo the slip of typing the day first, if the date shows it.
    todo(3);
  }

  /** Gives a valid date or null, and says how it came by it. */
  export function repair(date: DateParts, rules: Rules): Repair {
    // Step 4: Guess as little as the date and the rules allow.
    todo(4);
  }
exercises/16-indent-and-dedent.ts: |
  import {
    type LogicalLine,
    logicalLines,
    normaliseLineEnds,
  } from "#earlier/09-logical-lines";
  import { enter, MARGIN, measure } from "#earlier/10-indent-stack";
  import { countLines } from "#given/count-lines";
  import { todo } from "#given/todo";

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
    todo(1);
  }

  export function tokenize(source: string): Token[] {
    // Step 2: The whole stream, which ends with an ENDMARKER or an ERROR.
    // Step 4, which is optional, comes back to this function.
    todo(2);
  }

  /** `tokens` is the stream of a valid program. */
  export function withBraces(tokens: Token[]): string {
    // Step 3: The same program, with braces and semicolons.
    todo(3);
  }
exercises/17-a-tree-of-blocks.ts: |
  import { todo } from "#given/todo";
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
    todo(1);
  }

  // block = INDENT statement* DEDENT
  function block(cursor: TokenCursor): Statement[] {
    // Step 1: Read one block, and return its statements.
    todo(1);
  }

  export type Printer = (tree: Statement[]) => string;

  /** `source` is a valid program. */
  export function roundTrips(printer: Printer, source: string): boolean {
    // Step 2: Does this printer keep the tree of this source?
    todo(2);
  }

  export function testPrograms(): string[] {
    // Step 3: Valid programs on which the broken printers show their faults.
    todo(3);
  }

  /** `unit` is one indent, such as "  " or "\t". */
  export function printTree(tree: Statement[], unit: string): string {
    // Step 4: (optional) The tree as source text again.
    todo(4);
  }

  /** The same program, indented by `unit`. */
  export function reindent(source: string, unit: string): string {
    return printTree(parse(tokensOf(source)), unit);
  }
exercises/18-mend-it.ts: |
  import { type LogicalLine, logicalLines } from "#earlier/09-logical-lines";
  import { measure } from "#earlier/10-indent-stack";
  import { checkLine, firstError } from "#earlier/12-check-real-code";
  import { todo } from "#given/todo";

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
    todo(1);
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
    todo(2);
  }

  export function contenders<G extends Guess>(guesses: G[]): G[] {
    // Step 3: Keep one guess for each meaning that cannot be ruled out.
    todo(3);
  }

  export function costOf(move: Move, unit: number): number {
    // Step 4: Say how surprising the slip is that this move would undo.
    // Steps 5 to 7 come back to this function.
    todo(4);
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
  import { todo } from "#given/todo";

  export type Result =
    | { strokes: Stroke[] }
    | { error: { kind: ErrorKind; line: number; message: string } };

  export function draw(source: string): Result {
    // Step 1: Run a Pen program. Each later step adds to the language.
    todo(1);
  }
