import { drive } from "#given/drive";
import { endsIndent, start, step, trace } from "../../exercises/03-first-pass-level.ts";
import type { Frame, Row } from "../kit.ts";
import { characterFrames } from "../support/frames.ts";

export function run(text: string): Row[] {
  return trace(text).map(({ finished, level, count, indentOn, firstPass }) => {
    return { lexeme: finished, level, count, indentOn, firstPass };
  });
}

export function frames(text: string): Frame[] {
  const states = [start(text), ...drive(text, start(text), step)];
  const shown = states.slice(1).map((state, at) => {
    const { pending, finished, level, count, indentOn, firstPass } = state;
    const ends = endsIndent(states[at], text.charAt(at + 1));
    return { lexeme: finished || pending, level, count, indentOn, firstPass, endsIndent: ends };
  });
  return characterFrames(shown, (state) => state);
}

export const inputs: string[] = ["if a:\n  b\n  if c:\n    d\ne\n", "\n \nif a:\n\n   \n  b\n"];
