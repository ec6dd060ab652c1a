import { drive } from "#given/drive";
import { START, step, trace } from "../../exercises/02-whitespace-aware-lexer.ts";
import type { Frame, Row } from "../kit.ts";
import { characterFrames } from "../support/frames.ts";

export function run(text: string): Row[] {
  return trace(text);
}

export function frames(text: string): Frame[] {
  return characterFrames(drive(text, START, step), (state) => {
    const { pending, finished, last, indentOn, count, level } = state;
    return { pending, finished, last, indentOn, count, level };
  });
}

export const inputs: string[] = ["if hot:\n  \tpour\n  rest\n"];
