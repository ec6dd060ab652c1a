// Optional steps are offered once the rest is done, and never look like something left undone.
import type { Step } from "../../book/catalogue.ts";
import { currentStep, stepPasses } from "../../grader/run/verdict.ts";
import type { Standing } from "../../grader/standing.ts";
import { colour } from "../../terminal/layout.ts";

export const ONLY_OPTIONAL = "The lesson is done. What follows is optional.";

export function optionalLeft({ lesson, verdict }: Standing): Step[] {
  return lesson.steps.filter(({ number, optional }) => optional && !stepPasses(verdict, number));
}

export function isDoneButForOptional({ lesson, verdict }: Standing): boolean {
  return lesson.steps.some(({ number, optional }) => optional && number === currentStep(verdict));
}

/** A line for each optional step, ticked if it passes. */
export function optionalSteps({ lesson, verdict }: Standing): string[] {
  return lesson.steps
    .filter(({ optional }) => optional)
    .map(({ number, title }) => {
      const mark = stepPasses(verdict, number) ? colour.green("✓") : colour.dim("○");
      return `${mark} Step ${number} (optional): ${title}`;
    });
}
