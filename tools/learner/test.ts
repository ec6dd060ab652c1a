import { withSandbox } from "../grader/sandbox/sandbox.ts";
import { type ExitCode, parseArguments, UserError } from "../terminal/command.ts";
import { testWorkbook } from "./test-workbook.ts";

export const help = `Usage: npm test -- LESSON... [OPTIONS]

Runs a lesson's tests against your exercise, and explains the first failure.
A LESSON is lesson3, 3, or part of its name, such as first-pass. A range such as
1-6 names several, and so does all.
With no LESSON, it runs the workbook's own tests, whatever is in exercises/.

  --all          show every failure, and all that your code printed
  --optional     count the optional steps too, and explain their failures
  --challenges   test the lesson's optional coding challenge instead of its steps
  --mine         take earlier lessons from your files too, not from the solutions
  --solution     test the reference answer instead of your file

Exit code: 0 every required test passes, 1 some do not, 2 a wrong call.`;

export async function run(args: string[]): Promise<ExitCode> {
  const { values, positionals } = parseArguments(args, {
    all: { type: "boolean" },
    optional: { type: "boolean" },
    challenges: { type: "boolean" },
    mine: { type: "boolean" },
    solution: { type: "boolean" },
  });
  if (values.mine && values.solution) throw new UserError("Give --mine or --solution, not both.");
  if (positionals.length > 0 || values.solution) {
    return withSandbox("vitest", async (sandbox) => {
      // The catalogue and the reports load while Vitest starts, not before.
      sandbox.warm();
      const { testLessons } = await import("./test-lessons.ts");
      return testLessons(sandbox, positionals, values);
    });
  }
  if (Object.keys(values).length > 0) {
    throw new UserError(`Name a lesson too, as in: npm test -- lesson9 ${args.join(" ")}`);
  }
  return testWorkbook();
}
