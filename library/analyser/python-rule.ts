import { Lexer } from "#earlier/07-lexer-class";
import { type LogicalLine, readIndent, readLine } from "#earlier/09-logical-lines";
import { MARGIN, measure, type Width } from "#earlier/10-indent-stack";
import { type Complaint, checkLine } from "#earlier/12-check-real-code";
import { lastLine } from "#given/headers";
import { Blocks } from "./blocks.ts";
import { checkClause, clauseKeyword, clauseOf } from "./clauses.ts";
import type { Diagnostic, Finding } from "./diagnostic.ts";
import { aboutTabs, explain, NO_BODY } from "./help.ts";
import { endOf, placed, placeOf } from "./places.ts";
import { checkMark } from "./situations.ts";
import {
  aboutColon,
  checkColon,
  checkFalseSpace,
  checkProblem,
  checkStrayColon,
  lacksColon,
  UNTERMINATED_TRIPLE,
} from "./slips.ts";

/** A diagnostic weighs a hundred times its line, so a big file of nothing else would fill memory. */
const MOST_DIAGNOSTICS = 250_000;

function isMissingBlock(finding: Finding): boolean {
  return finding.message.startsWith(NO_BODY);
}

/** Most lines start with a letter, which is far quicker to ask than any pattern. */
function startsWithName(text: string): boolean {
  const first = text[0];
  return (first >= "a" && first <= "z") || (first >= "A" && first <= "Z") || first === "_";
}

/** Does the line start with something that is not Python? */
function checkStart(line: LogicalLine): Finding | null {
  return startsWithName(line.text) ? null : (checkFalseSpace(line) ?? checkMark(line));
}

/** Lesson 12's loop, made to explain each error and to go on after it. */
class Walk {
  readonly diagnostics: Diagnostic[] = [];
  private readonly source: string;
  private readonly blocks = new Blocks();
  private previous: LogicalLine | null = null;
  /** What was wrong with the previous line, if anything. */
  private failure: Finding | null = null;
  /** The slip may have hidden an opening bracket. The next header shows that we are past it. */
  private ignoresCloser = false;

  constructor(source: string) {
    this.source = source;
  }

  visit(line: LogicalLine): void {
    const keyword = clauseKeyword(line.text);
    if (keyword === "" && this.isRoutine(line)) this.blocks.top().clauseLine = line.line;
    else this.examine(line, keyword);
    this.previous = line;
  }

  /** One plain statement under another is the commonest line, and needs no judging. */
  private isRoutine({ indent, text, problem }: LogicalLine): boolean {
    const { previous } = this;
    if (previous === null || this.failure !== null || problem !== null) return false;
    const afterPlain =
      this.blocks.top().clause === "" && previous.text[previous.text.length - 1] !== ":";
    return afterPlain && indent === previous.indent && startsWithName(text);
  }

  private examine(line: LogicalLine, keyword: string): void {
    const width = measure(line.indent);
    this.prepare(width);
    const misplaced = this.judge(line, keyword, width);
    const problem = checkProblem(this.source, line);
    if (this.ignoresCloser && keyword !== "" && line.text.endsWith(":")) this.ignoresCloser = false;
    if (misplaced !== null) this.report(misplaced);
    if (problem !== null) this.report(problem);
    this.failure = misplaced ?? problem;
    if (this.failure === null) this.blocks.accept(line, clauseOf(keyword, this.blocks));
  }

  /** The end of the file closes every block, as a line at the margin would. */
  finish(): void {
    this.prepare(MARGIN);
    const complaint = checkLine(this.blocks.stack, this.previous, MARGIN);
    const finding = complaint
      ? explain(complaint, this.previous, MARGIN, this.blocks)
      : checkClause("", "", this.blocks);
    if (finding) this.report(this.blamePrevious(finding) ?? placed(finding, endOf(this.source)));
  }

  private prepare(width: Width): void {
    const { previous, failure } = this;
    if (previous === null || failure === null) {
      this.blocks.recall(width);
      return;
    }
    const faulty = measure(previous.indent);
    this.blocks.restart(width, faulty);
    // A faulty header still needs a body, where no mending of its indent could supply one.
    const tooShallow = width.wide === 0 || (isMissingBlock(failure) && width.wide <= faulty.wide);
    if (!tooShallow || previous.problem !== null) this.previous = null;
  }

  /** Is the line in the wrong place? Python measures it first, so faults of width come first. */
  private judge(line: LogicalLine, keyword: string, width: Width): Diagnostic | null {
    // A stray backslash at the start is part of the indent, which then has no width.
    if (line.text.startsWith("\\")) return null;
    const complaint = checkLine(this.blocks.stack, this.previous, width);
    const finding = complaint
      ? this.explainWidth(complaint, line, width)
      : (checkStart(line) ?? checkClause(keyword, line.text, this.blocks));
    if (finding === null) return null;
    const blamed = complaint && this.blamePrevious(finding);
    if (blamed) return blamed;
    const help = lacksColon(line) ? `${aboutColon(line)} ${finding.help}` : finding.help;
    return placed({ ...finding, help }, placeOf(this.source, line, line.offset));
  }

  private explainWidth(complaint: Complaint, line: LogicalLine, width: Width): Finding {
    const finding = explain(complaint, this.previous, width, this.blocks);
    const falseSpace = checkFalseSpace(line);
    if (falseSpace === null) {
      return finding.kind === "TabError"
        ? { ...finding, help: aboutTabs(line, this.previous) }
        : finding;
    }
    return isMissingBlock(finding) ? falseSpace : { ...finding, help: falseSpace.help };
  }

  /** A colon too few or too many makes the next line's indent look wrong. */
  private blamePrevious(finding: Finding): Diagnostic | null {
    if (this.previous === null) return null;
    if (isMissingBlock(finding)) return checkStrayColon(this.source, this.previous);
    if (finding.message !== "unexpected indent") return null;
    return checkColon(this.source, this.previous, this.blocks.open.at(-2)?.clause);
  }

  private report(diagnostic: Diagnostic): void {
    const ignored = this.ignoresCloser && diagnostic.message.startsWith("unmatched");
    if (!ignored) this.diagnostics.push(diagnostic);
    this.ignoresCloser = !ignored && !diagnostic.message.startsWith("unmatched");
  }
}

/**
 * When triple quotes do not pair up, any of them may be the odd one, and from there on prose has
 * been read as code. Of the errors in that stretch only the first is kept, as Python stops there.
 */
function withoutMisreadProse(diagnostics: Diagnostic[], source: string): Diagnostic[] {
  const last = diagnostics.length - 1;
  if (last < 2 || !diagnostics[last].message.startsWith(UNTERMINATED_TRIPLE)) return diagnostics;
  const firstTriple = lastLine(source.slice(0, source.search(/"""|'''/) + 1));
  return diagnostics.filter(({ line }, i) => i === 0 || i === last || line <= firstTriple);
}

/** `source` has "\n" line ends. */
export function checkAsPython(source: string): Diagnostic[] {
  const walk = new Walk(source);
  const lexer = new Lexer(source);
  // This is the loop of `logicalLines`, without the cost of a generator.
  for (let indent = readIndent(lexer); indent !== null; indent = readIndent(lexer)) {
    walk.visit(readLine(lexer, indent));
    lexer.advance();
    if (walk.diagnostics.length < MOST_DIAGNOSTICS) continue;
    const last = walk.diagnostics[walk.diagnostics.length - 1];
    last.help += ` Checking stopped here, after ${walk.diagnostics.length} errors.`;
    return walk.diagnostics;
  }
  walk.finish();
  return withoutMisreadProse(walk.diagnostics, source);
}
