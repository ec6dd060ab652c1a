// Optional steps are offered once the rest is done, and never look like something left undone.
import type { Step } from "../../book/catalogue.ts";
import { type LessonResult, stepsOf } from "../../grader/check.ts";
import { stepPasses } from "../../grader/run/verdict.ts";
import { colour } from "../../terminal/layout.ts";

export const ONLY_OPTIONAL = "The lesson is done. What follows is optional.";

export function optionalLeft({ lesson, verdict }: LessonResult): Step[] {
  return lesson.steps.filter(({ number, optional }) => optional && !stepPasses(verdict, number));
}

export function isDoneButForOptional(result: LessonResult): boolean {
  const { next, failures } = stepsOf(result);
  return next?.optional === true && failures.every(({ test }) => test) && !result.awaitsVitest;
}

/** A line for each optional step, ticked if it passes. */
export function optionalSteps({ lesson, verdict }: LessonResult): string[] {
  return lesson.steps
    .filter(({ optional }) => optional)
    .map(({ number, title }) => {
      const mark = stepPasses(verdict, number) ? colour.green("✓") : colour.dim("○");
      return `${mark} Step ${number} (optional): ${title}`;
    });
}
