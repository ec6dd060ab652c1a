// What pen.html and the lessons' figures know of Pen.
import type { Failed } from "../../lessons/support/pen.ts";

export const PEN_PAGE = "pen.html";

export const LONGEST_PROGRAM = 10_000;

/** An interpreter counts statements. That bounds its time only if no statement is huge. */
export const LONGEST_STATEMENT = 200;

/** The error for a line whose code is too long to run on the page, if there is one. */
export function overlongLine(program: string): Failed | undefined {
  const codes = program.split("\n").map((line) => line.split("#")[0].trim());
  const line = codes.findIndex((code) => code.length > LONGEST_STATEMENT) + 1;
  const message = `On this page a statement may have up to ${LONGEST_STATEMENT} characters.`;
  return line > 0 ? { error: { kind: "limit", line, message } } : undefined;
}

/** A program is named by its first line, which is best made a comment. */
export function titleOf(program: string): string {
  const words = program.trimStart().split("\n", 1)[0].replace(/^#+/, "").trim();
  return [...words].slice(0, 30).join("") || "Untitled";
}
