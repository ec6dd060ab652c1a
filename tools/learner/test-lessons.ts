import { findLessons, type Lesson } from "../book/catalogue.ts";
import { selectLessons, selectSeveral } from "../book/select.ts";
import {
  asChallenge,
  checkExercise,
  checkSolution,
  countingOptional,
  isDone,
  type LessonResult,
} from "../grader/check.ts";
import { lookCloser } from "../grader/look-closer.ts";
import { lessonsBefore, mineFor } from "../grader/overrides.ts";
import type { Sandbox } from "../grader/sandbox/sandbox.ts";
import { type ExitCode, UserError } from "../terminal/command.ts";
import { colour, print, terminalWidth } from "../terminal/layout.ts";
import { howToBegin, onwards, stillToAdd } from "./report/extras.ts";
import { isDoneButForOptional, ONLY_OPTIONAL } from "./report/optional.ts";
import { overallProgress } from "./report/overview.ts";
import { briefly, headline, inFull, nameOf, nextMoves, statusOf } from "./report/report.ts";
import { nextOnRoute } from "./route.ts";

type Options = Partial<Record<"all" | "challenges" | "mine" | "optional" | "solution", boolean>>;

/** With the lines above and below it, a failure this tall fits a terminal of 24 rows. */
const FAILURE_HEIGHT = 16;

function choose(names: string[], lessons: Lesson[], { challenges }: Options): Lesson[] {
  const chosen = names.length > 0 ? selectLessons(names, lessons) : lessons;
  if (!challenges) return chosen;
  // Lessons that came in a range are passed by, if any of them has a challenge.
  const named = names.filter((name) => !selectSeveral(name, lessons)?.some(asChallenge));
  const without = selectLessons(named, lessons).find((lesson) => !asChallenge(lesson));
  if (!without) return chosen.flatMap((lesson) => asChallenge(lesson) ?? []);
  const others = lessons.filter(asChallenge).map(({ id }) => id);
  throw new UserError(
    `${without.id} has no challenge with tests. Its answers are in ${without.paths.answers}.
These have one: ${others.join(", ")}.`,
  );
}

function challengeHeadline(result: LessonResult): string {
  const status = stillToAdd(result) ? colour.yellow("not begun") : statusOf(result);
  return `${colour.bold(`${nameOf(result.lesson)}, the challenge`)} (${status})`;
}

/** Prints a line for each lesson as it is checked. */
async function checkEach(
  sandbox: Sandbox,
  chosen: Lesson[],
  lessons: Lesson[],
  { all, challenges, mine, optional, solution }: Options,
): Promise<LessonResult[]> {
  const results: LessonResult[] = [];
  for (const lesson of chosen) {
    const earlier = mine ? mineFor(lessonsBefore(lesson, lessons)) : {};
    const checked = solution
      ? await checkSolution(sandbox, lesson)
      : await checkExercise(sandbox, lesson, earlier);
    const result = optional ? countingOptional(checked) : checked;
    print([challenges ? challengeHeadline(result) : headline(result)]);
    const begun = !(challenges && stillToAdd(result));
    if (!solution && begun && (all || results.every(isDone))) await lookCloser(sandbox, result);
    const details = all && begun ? inFull(result, terminalWidth()) : [];
    if (details.length > 0) print(details);
    results.push(result);
  }
  return results;
}

function conclusion(results: LessonResult[], lessons: Lesson[], options: Options): string[] {
  const result = results.find((each) => !isDone(each)) ?? results[results.length - 1];
  const { lesson } = result;
  const missing = options.challenges && stillToAdd(result);
  if (missing) return howToBegin(lesson, missing, terminalWidth());
  const several = results.length > 1;
  const room = { width: terminalWidth(), height: FAILURE_HEIGHT - (several ? 2 : 0) };
  const details = options.all ? [] : briefly(result, room);
  if (several && details.length > 0) details.unshift("", colour.bold(`In ${lesson.id}:`));
  if (options.solution || (options.challenges && isDone(result))) return details;
  if (isDone(result)) return [...details, ...onwards(result, nextOnRoute(lesson, lessons))];
  const flags = Object.keys(options).map((flag) => ` --${flag}`);
  const showAll = `npm test -- ${lesson.id}${flags.join("")} --all`;
  const aside = isDoneButForOptional(result) ? ["", ONLY_OPTIONAL] : [];
  return [...aside, ...details, ...nextMoves(result, options.all ? undefined : showAll)];
}

export async function testLessons(
  sandbox: Sandbox,
  names: string[],
  options: Options,
): Promise<ExitCode> {
  const lessons = findLessons();
  const results = await checkEach(sandbox, choose(names, lessons, options), lessons, options);
  if (results.length > 1 && !options.challenges && !options.solution) {
    print(["", overallProgress(results, results.length)]);
  }
  const lines = conclusion(results, lessons, options);
  if (lines.length > 0) print(lines);
  return results.every(isDone) ? 0 : 1;
}
