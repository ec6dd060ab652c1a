import { findLessons } from "../book/catalogue.ts";
import { stepPasses } from "../grader/run/verdict.ts";
import { isDone, type Standing, standingsOf } from "../grader/standing.ts";
import { type ExitCode, oneOf, parseArguments, UserError } from "../terminal/command.ts";
import { colour, print } from "../terminal/layout.ts";
import { lessonRow, overallProgress, routeLines } from "./report/overview.ts";
import { inReadingOrder } from "./route.ts";
import { loadState } from "./store/state.ts";

export const help = `Usage: offside progress [--format FORMAT]

Lists every lesson as not started, so many tests of so many, or done, and the routes
through them. It runs the tests on your files as they are now, so an edit can undo "done".

  --format FORMAT   text (the default), or json, which has every step's result from Vitest`;

function record({ lesson, verdict }: Standing): object {
  const steps = lesson.steps.map(({ number, optional }) => ({
    step: number,
    optional,
    passed: stepPasses(verdict, number),
  }));
  return { lesson: lesson.number, state: verdict.status, steps };
}

function overview(standings: Standing[]): string[] {
  const lessons = standings.map(({ lesson }) => lesson);
  const rows = standings.flatMap((standing, index) => {
    const { lesson } = standing;
    const opensPart = lesson.part !== standings[index - 1]?.lesson.part;
    return [...(opensPart ? [colour.bold(lesson.part)] : []), `  ${lessonRow(lesson, standing)}`];
  });
  const next = inReadingOrder(lessons).find((each) => !isDone(standings[lessons.indexOf(each)]));
  return [
    ...rows,
    "",
    ...routeLines(lessons, standings),
    "",
    overallProgress(standings, standings.length),
    ...(next ? [`To go on with ${next.id}: npm run learn`] : []),
  ];
}

export async function run(args: string[]): Promise<ExitCode> {
  const { values, positionals } = parseArguments(args, { format: { type: "string" } });
  const format = oneOf("format", values.format, ["text", "json"]);
  if (positionals.length > 0) {
    throw new UserError("progress lists every lesson. To check one: npm test -- lesson3");
  }
  const { notice } = loadState();
  if (notice) console.error(notice);
  // Marks may be given from the JSON, so it is worth the wait for Vitest.
  const standings = await standingsOf(findLessons(), format === "json" ? "vitest" : "quick");
  if (format === "json") console.log(JSON.stringify(standings.map(record), null, 2));
  else print(overview(standings));
  return 0;
}
