// What a lesson offers beyond its steps: the next lesson, and a coding challenge.
import type { Lesson } from "../../book/catalogue.ts";
import type { LessonResult } from "../../grader/check.ts";
import { colour, wrap } from "../../terminal/layout.ts";
import { pointer } from "./failure.ts";
import { optionalLeft, optionalSteps } from "./optional.ts";
import { offerOf } from "./report.ts";

export const challengeCommand = ({ id }: Lesson): string => `npm test -- ${id} --challenges`;

export function onwards(result: LessonResult, next: Lesson | undefined): string[] {
  const { lesson } = result;
  const steps = optionalSteps(result);
  const offer = pointer("Try", `npm test -- ${lesson.id} --optional, if you want more`);
  const extras = [
    `${colour.green("✓")} This lesson is done.`,
    ...steps,
    "",
    ...(optionalLeft(result).length > 0 ? [offer] : []),
    pointer("Also", `npm run solution -- ${lesson.id} shows another way to solve it`),
    ...(lesson.paths.challenge ? [pointer("Extra", challengeCommand(lesson))] : []),
  ];
  const moves = next
    ? [
        pointer("Next", offerOf(next)),
        pointer("Read", next.paths.text),
        pointer("Check", `npm test -- ${next.id}`),
      ]
    : ["This route ends here. To see any lessons that are left: npm run progress"];
  return ["", ...extras, "", ...moves];
}

/** What a challenge that has not been begun needs the learner to export. */
export function stillToAdd({ verdict }: LessonResult): string | undefined {
  const problem = verdict.failures[0]?.problem;
  return verdict.passed === 0 && problem?.kind === "missing-export" ? problem.name : undefined;
}

export function howToBegin({ paths }: Lesson, name: string, width: number): string[] {
  const task = `To begin, add ${name} to your file, with "export" before it. The lesson gives its signature under "Challenges". It is optional, and never affects whether the lesson is done.`;
  return [
    "",
    ...wrap(task, width),
    "",
    pointer("Read", paths.text),
    pointer("Edit", paths.exercise),
  ];
}
