import { findLessons } from "../book/catalogue.ts";
import { checkLessons, isDone, type LessonResult } from "../grader/check.ts";
import { explain } from "../grader/explain/explain.ts";
import { stepPasses } from "../grader/run/verdict.ts";
import { type ExitCode, oneOf, parseArguments, UserError } from "../terminal/command.ts";
import { colour, print } from "../terminal/layout.ts";
import { formatPlace } from "./report/failure.ts";
import { lessonRow, overallProgress, routeLines } from "./report/overview.ts";
import { inReadingOrder } from "./route.ts";
import { loadState } from "./store/state.ts";

export const help = `Usage: offside progress [--format FORMAT]

Lists every lesson as not started, so many tests of so many, or done, and the routes
through them. Vitest runs the tests on your files as they are now, so an edit can
undo "done".

  --format FORMAT   text (the default), or json, which has every step's result`;

function record({ lesson, verdict }: LessonResult): object {
  const steps = lesson.steps.map(({ number, optional }) => ({
    step: number,
    optional,
    passed: stepPasses(verdict, number),
  }));
  return { lesson: lesson.number, state: verdict.status, steps };
}

/** Vitest takes a moment for each lesson, so each row is printed as soon as it is known. */
function printRow(result: LessonResult, earlier: LessonResult[]): void {
  const { lesson } = result;
  if (lesson.part !== earlier.at(-1)?.lesson.part) print([colour.bold(lesson.part)]);
  print([`  ${lessonRow(lesson, result)}`]);
}

function summary(results: LessonResult[]): string[] {
  const lessons = results.map(({ lesson }) => lesson);
  const next = inReadingOrder(lessons).find((each) => !isDone(results[lessons.indexOf(each)]));
  return [
    "",
    ...routeLines(lessons, results),
    "",
    overallProgress(results, results.length),
    ...(next ? [`To go on with ${next.id}: npm run learn`] : []),
  ];
}

function whyNothingRan({ lesson, verdict, exercise }: LessonResult): string[] {
  const [first] = verdict.failures;
  if (verdict.total > 0 || !first) return [];
  const { message, place } = explain(first, exercise);
  const where = first.problem.kind === "unreadable" ? lesson.id : formatPlace(place);
  return [`${where}: ${message}`];
}

export async function run(args: string[]): Promise<ExitCode> {
  const { values, positionals } = parseArguments(args, { format: { type: "string" } });
  const format = oneOf("format", values.format, ["text", "json"]);
  if (positionals.length > 0) {
    throw new UserError("progress lists every lesson. To check one: npm test -- lesson3");
  }
  const { notice } = loadState();
  if (notice) console.error(notice);
  const results = await checkLessons(findLessons(), {
    each: format === "text" ? printRow : undefined,
  });
  if (format === "json") console.log(JSON.stringify(results.map(record), null, 2));
  else print(summary(results));
  for (const fault of results.flatMap(whyNothingRan)) console.error(fault);
  return 0;
}
