import { type LogicalLine, logicalLines } from "../../exercises/09-logical-lines.ts";
import type { Frame, Row } from "../kit.ts";
import { stretchFrames } from "../support/frames.ts";

const LONGEST_TEXT = 41;

/** The kind of the line's problem, and the physical line that it is on. */
function nameProblem({ text, offset, line, problem }: LogicalLine): string {
  if (!problem) return "";
  const above = text.slice(0, problem.offset - offset).split("\n").length - 1;
  return `${problem.kind}: ${text.charAt(problem.offset - offset)} on line ${line + above}`;
}

/** One unclosed bracket can make a text of the whole file, which would hide the last column. */
function shorten(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT - 1)}…` : text;
}

export function run(source: string): Row[] {
  return Array.from(logicalLines(source), (logical) => {
    const { line, endLine, indent, text } = logical;
    return { line, endLine, indent, text: shorten(text), problem: nameProblem(logical) };
  });
}

export function frames(source: string): Frame[] {
  return [...logicalLines(source)].flatMap((logical) => {
    const { indent, line, endLine } = logical;
    const problem = nameProblem(logical) || null;
    return stretchFrames(logical, { indent, line, endLine, problem });
  });
}

export const inputs: string[] = [
  "a\n  \n # the end",
  "a = [\"map :)\", '#']  # it's\n\tb\n",
  "a = (1,\n  2]\nb\n",
  "a)\nb\n",
  "a = [1,\nb\n",
  "a = 'b\nc\n",
  "a \\ \nb\n",
];
