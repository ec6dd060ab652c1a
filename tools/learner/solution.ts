import { findLessons } from "../book/catalogue.ts";
import { readExercise } from "../book/exercise.ts";
import { selectAtMostOne } from "../book/select.ts";
import { checkLessons, isDone } from "../grader/check.ts";
import { withRenamed } from "../grader/renamed.ts";
import { type ExitCode, parseArguments, UserError } from "../terminal/command.ts";
import { print, terminalWidth } from "../terminal/layout.ts";
import { anotherWay, compareWithSolution } from "./report/compare.ts";

export const help = `Usage: offside solution LESSON

Shows the reference answer as a diff against your file: lines with - are yours,
and lines with + are the answer's. Once your file passes, it also shows another way
to solve the lesson. It changes nothing.`;

export async function run(args: string[]): Promise<ExitCode> {
  const lesson = selectAtMostOne(parseArguments(args, {}).positionals, findLessons());
  if (!lesson) throw new UserError("Name a lesson, as in: npm run solution -- lesson3");
  const file = readExercise(lesson);
  if ("fault" in file) console.error(withRenamed(lesson, file.fault));
  print(compareWithSolution(lesson));
  const [result] = await checkLessons([lesson]);
  if (isDone(result)) print(["", ...anotherWay(lesson, terminalWidth())]);
  return 0;
}
