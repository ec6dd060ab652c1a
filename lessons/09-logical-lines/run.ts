import { logicalLines } from "../../exercises/09-logical-lines.ts";
import type { Frame, Row } from "../kit.ts";
import { stretchFrames } from "../support/frames.ts";

export function run(source: string): Row[] {
  return Array.from(logicalLines(source), ({ line, endLine, indent, text, problem }) => {
    return { line, endLine, indent, text, problem: problem?.kind ?? "" };
  });
}

export function frames(source: string): Frame[] {
  return [...logicalLines(source)].flatMap((logical) => {
    const { indent, line, endLine } = logical;
    return stretchFrames(logical, { indent, line, endLine });
  });
}
