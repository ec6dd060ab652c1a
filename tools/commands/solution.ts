import { type ExitCode, parseArguments, UserError } from "../cli/command.ts";
import { compareWithSolution } from "../learn/compare.ts";
import { print } from "../runner/layout.ts";
import { findLessons } from "../workbook/catalogue.ts";
import { readExercise } from "../workbook/exercise.ts";
import { selectAtMostOne } from "../workbook/select.ts";

export const help = `Usage: offside solution LESSON

Shows the reference answer as a diff against your file: lines with - are yours,
and lines with + are the answer's. It changes nothing.`;

export async function run(args: string[]): Promise<ExitCode> {
  const lesson = selectAtMostOne(parseArguments(args, {}).positionals, findLessons());
  if (!lesson) throw new UserError("Name a lesson, as in: npm run solution -- lesson3");
  const file = readExercise(lesson);
  if ("fault" in file) console.error(file.fault);
  print(compareWithSolution(lesson));
  return 0;
}
