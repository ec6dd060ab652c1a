import { findLessons, type Lesson } from "../book/catalogue.ts";
import { selectAtMostOne } from "../book/select.ts";
import { checkLessons, isDone, type LessonResult } from "../grader/check.ts";
import { type ExitCode, parseArguments, UserError } from "../terminal/command.ts";
import { print, terminalWidth } from "../terminal/layout.ts";
import { formatHints, takeHint } from "./report/hints.ts";
import { briefly, headline, nextMoves } from "./report/report.ts";
import { inReadingOrder } from "./route.ts";

export const help = `Usage: offside hint [LESSON] [--step N]

Gives one more of three hints for the step that is failing now: a question, the
approach, and then nearly the code. With no LESSON, it takes the first unfinished one.
Once a lesson is done, the hints are for its optional steps.

  --step N   give the hint for this step of LESSON instead`;

function advice(result: LessonResult, step: number | undefined): string[] {
  const width = terminalWidth();
  const hints = takeHint(result, step);
  if (!hints && isDone(result)) return ["", "This lesson is done, so it needs no hint."];
  if (!hints) {
    const fault = [...briefly(result, { width, height: 14 }), ...nextMoves(result, undefined)];
    return ["", "Put this right first. Then it will be clear which step needs a hint.", ...fault];
  }
  if (hints.notice) console.error(hints.notice);
  const { id } = result.lesson;
  const shown = formatHints(hints, width).slice(hints.fresh ? -1 : 0);
  const more =
    hints.given < hints.step.hints.length
      ? `For the next hint: npm run hint -- ${id}${step ? ` --step ${step}` : ""}`
      : `There are no more. To compare with the answer: npm run solution -- ${id}`;
  return [...shown.flatMap((lines) => ["", ...lines]), "", more];
}

function stepOf(lesson: Lesson | undefined, typed: string): number {
  if (!lesson) throw new UserError("Name a lesson too, as in: npm run hint -- lesson9 --step 2");
  const step = lesson.steps.find(({ number }) => String(number) === typed);
  if (step) return step.number;
  throw new UserError(`--step must be from 1 to ${lesson.steps.length} for ${lesson.id}.`);
}

export async function run(args: string[]): Promise<ExitCode> {
  const lessons = findLessons();
  const { values, positionals } = parseArguments(args, { step: { type: "string" } });
  const lesson = selectAtMostOne(positionals, lessons);
  const step = values.step === undefined ? undefined : stepOf(lesson, values.step);
  const isLeft = (result: LessonResult): boolean => !isDone(result);
  const results = await checkLessons(lesson ? [lesson] : inReadingOrder(lessons), {
    isLast: isLeft,
  });
  const result = lesson ? results[0] : results.find(isLeft);
  print(result ? [headline(result), ...advice(result, step)] : ["Every lesson is done."]);
  return 0;
}
