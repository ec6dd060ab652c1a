// What the learner can compare their work with: the reference answer, and another way.
import { structuredPatch } from "diff";
import { readAnswers } from "../../book/answers.ts";
import type { Lesson } from "../../book/catalogue.ts";
import { readExercise } from "../../book/exercise.ts";
import { readIfPresent, readText } from "../../book/files.ts";
import { withoutRegionMarks } from "../../book/starter.ts";
import { colour } from "../../terminal/layout.ts";
import { printable } from "../../terminal/whitespace.ts";
import { plainMarkdown } from "./markdown.ts";

const TINTS: Record<string, (text: string) => string> = { "-": colour.red, "+": colour.green };

/** A unified diff from the learner's file to the reference answer. */
export function compareWithSolution(lesson: Lesson): string[] {
  const { exercise, solution } = lesson.paths;
  const yours = withoutRegionMarks(readExercise(lesson).source ?? "");
  const answer = withoutRegionMarks(readText(solution));
  const { hunks } = structuredPatch(exercise, solution, yours, answer, "", "", { context: 3 });
  if (hunks.length === 0) return [`${exercise} is the same as the reference answer.`];
  return [
    colour.red(`--- ${exercise}`),
    colour.green(`+++ ${solution}`),
    ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      colour.cyan(`@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`),
      ...lines.map((line) => (TINTS[line[0]] ?? String)(printable(line))),
    ]),
  ];
}

export function anotherWay(lesson: Lesson, width: number): string[] {
  if (readIfPresent(lesson.paths.answers) === undefined) return ["This lesson shows no other way."];
  return [colour.bold("Another way"), "", ...plainMarkdown(readAnswers(lesson).anotherWay, width)];
}
