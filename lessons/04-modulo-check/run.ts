import { drive } from "#given/drive";
import { judgeIndents, start, step } from "../../exercises/04-modulo-check.ts";
import type { Frame, Row } from "../kit.ts";
import { endingWith } from "../support/ending.ts";
import { characterFrames } from "../support/frames.ts";

export function run(text: string): Row[] {
  return judgeIndents(text).map(({ count, level, verdict }) => ({ count, level, verdict }));
}

export function frames(text: string): Frame[] {
  const all = characterFrames(drive(text, start(text), step), (state) => {
    const { pending, finished, level, count, indentOn, firstPass, verdict } = state;
    return { lexeme: finished || pending, level, count, indentOn, firstPass, verdict };
  });
  const judgements = judgeIndents(text).map(({ count, verdict }) => `${count} ${verdict}`);
  return endingWith(all, { judgeIndents: judgements.join(", ") });
}

export const inputs: string[] = ["if a:\n    b\n  \n        c\n      d\n    e"];
