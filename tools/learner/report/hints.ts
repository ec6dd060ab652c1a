import type { Step } from "../../book/catalogue.ts";
import { type LessonResult, stepsOf } from "../../grader/check.ts";
import { colour } from "../../terminal/layout.ts";
import { loadState, saveState } from "../store/state.ts";
import { plainMarkdown } from "./markdown.ts";

export interface Hints {
  step: Step;
  /** How many of the step's hints the learner has now been given. */
  given: number;
  /** False if they had all been given before. */
  fresh: boolean;
  notice?: string;
}

/** Gives one more hint for the step that is failing, or another. With no such step there is none. */
export function takeHint(
  result: LessonResult,
  wanted: number | undefined = stepsOf(result).next?.number,
): Hints | undefined {
  const { lesson } = result;
  const step = lesson.steps.find(({ number }) => number === wanted);
  if (!step) return undefined;
  const { state, notice } = loadState();
  const key = `${lesson.id}/step${step.number}`;
  const before = state.hints[key] ?? 0;
  const given = Math.min(before + 1, step.hints.length);
  // Where hints cannot be counted, the first would be given for ever, so all are given at once.
  const counted = saveState({ ...state, hints: { ...state.hints, [key]: given } });
  return counted
    ? { step, given, fresh: given > before, notice }
    : { step, given: step.hints.length, fresh: false, notice };
}

/** `number` counts from 1. */
function formatHint(step: Step, number: number, width: number): string[] {
  const name = `step ${step.number}${step.optional ? " (optional)" : ""}`;
  const heading = `Hint ${number} of ${step.hints.length} for ${name}: ${step.title}`;
  return [colour.bold(heading), "", ...plainMarkdown(step.hints[number - 1], width)];
}

/** Every hint so far, from the first. */
export function formatHints({ step, given }: Hints, width: number): string[][] {
  return Array.from({ length: given }, (_, index) => formatHint(step, index + 1, width));
}
