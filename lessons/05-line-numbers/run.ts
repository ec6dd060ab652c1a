import { drive } from "#given/drive";
import { firstBadIndent, report, start, step } from "../../exercises/05-line-numbers.ts";
import type { Frame, Row } from "../kit.ts";
import { endingWith } from "../support/ending.ts";
import { characterFrames } from "../support/frames.ts";

export function run(text: string): Row[] {
  const bad = firstBadIndent(text);
  return [{ ...(bad && { line: bad.line }), report: report(text) }];
}

export function frames(text: string): Frame[] {
  const all = characterFrames(drive(text, start(text), step), (state) => {
    const { pending, finished, line, level, count, indentOn, firstPass, verdict } = state;
    return { lexeme: finished || pending, line, level, count, indentOn, firstPass, verdict };
  });
  const bad = all.findIndex((frame) => frame.state.verdict === "bad");
  return endingWith(bad === -1 ? all : all.slice(0, bad + 1), { report: report(text) });
}

export const inputs: string[] = ["if a:\n  b\n\n  c\n", "\n\nif a:\n    b\n     c"];
