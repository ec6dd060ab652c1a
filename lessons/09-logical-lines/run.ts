import { type LogicalLine, logicalLines } from "../../exercises/09-logical-lines.ts";
import type { Frame, Row } from "../kit.ts";
import { stretchFrames } from "../support/frames.ts";

/** The kind of the line's problem, and the physical line that it is on. */
function nameProblem({ text, offset, line, problem }: LogicalLine): string {
  if (!problem) return "";
  const above = text.slice(0, problem.offset - offset).split("\n").length - 1;
  return `${problem.kind}: ${text.charAt(problem.offset - offset)} on line ${line + above}`;
}

export function run(source: string): Row[] {
  return Array.from(logicalLines(source), (logical) => {
    const { line, endLine, indent, text } = logical;
    return { line, endLine, indent, text, problem: nameProblem(logical) };
  });
}

export function frames(source: string): Frame[] {
  return [...logicalLines(source)].flatMap((logical) => {
    const { indent, line, endLine } = logical;
    return stretchFrames(logical, { indent, line, endLine });
  });
}
