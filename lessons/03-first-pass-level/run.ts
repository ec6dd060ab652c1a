import { drive } from "#given/drive";
import { start, step, trace } from "../../exercises/03-first-pass-level.ts";
import type { Frame, Row } from "../kit.ts";
import { characterFrames } from "../support/frames.ts";

export function run(text: string): Row[] {
  return trace(text).map(({ finished, level, count, indentOn, firstPass }) => {
    return { lexeme: finished, level, count, indentOn, firstPass };
  });
}

export function frames(text: string): Frame[] {
  return characterFrames(drive(text, start(text), step), (state) => {
    const { pending, finished, level, count, indentOn, firstPass } = state;
    return { lexeme: finished || pending, level, count, indentOn, firstPass };
  });
}
