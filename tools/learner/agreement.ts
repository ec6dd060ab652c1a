import { ROOT, readIfPresent } from "../book/files.ts";
import { standardLibrary } from "../cpython/library.ts";
import { createPython, remembering } from "../cpython/python.ts";
import { idsOf } from "../grader/complaint.ts";
import { runnable } from "../grader/runnable.ts";
import { withSandbox } from "../grader/sandbox/sandbox.ts";
import { type ExitCode, parseArguments, UserError } from "../terminal/command.ts";
import { writeWhole } from "../terminal/disk.ts";
import { askReference, askWith, lessonsToExamine, Stopped } from "./agreement/ask.ts";
import { type ExamSetup, examine } from "./agreement/examine.ts";
import { type Figures, formatDisagreement, formatFigures } from "./agreement/report.ts";
import { optionalLeft } from "./report/optional.ts";

export const help = `Usage: npm run agreement [-- OPTION]

Compares the analyser with real CPython, on Python's standard library and on spoiled
copies of it. Both come with the workbook, so no Python need be installed. It scores
each stage of the lessons, and then examines the finished analyser. It takes a minute
or two.

  --mine     examine the lessons that you have begun, and cut a disagreement down
  --record   for maintainers: write the figures to lessons/support/agreement.json
  --check    for maintainers: fail unless that file is current

Exit code: 0 the finished analyser agrees on every file, 1 it does not, 2 a wrong call.`;

const RECORD = "lessons/support/agreement.json";
const COUNT = 1000;
const SKIPPED = `
The cause may be an oddity that an optional step deals with. A lesson is done
with or without those steps. These do not pass yet:`;

async function report(
  setup: Pick<ExamSetup, "ask" | "examines">,
  who: string,
): Promise<Figures | undefined> {
  console.error("The exam takes a minute or two. Ctrl+C stops it.");
  console.error("Starting CPython, and spoiling some of its files");
  const pyodide = await (await import("pyodide")).loadPyodide();
  const python = remembering(createPython(pyodide));
  const library = standardLibrary(pyodide);
  const { figures, example } = await examine({ ...setup, library, python, count: COUNT });
  const ending = example ? formatDisagreement(example, who) : "Python agrees on every file.";
  console.log(`${formatFigures(figures)}\n\n${ending}`);
  return example ? undefined : figures;
}

async function examineMine(): Promise<ExitCode> {
  const { met, running, broken } = await lessonsToExamine();
  if (broken.length > 0) {
    console.error(`Cannot run, so the solution stands in: ${idsOf(broken)}. npm test says why.`);
  }
  if (running.length === 0) {
    throw new UserError(
      "There is nothing of yours to examine yet. The analyser starts in lesson 7.",
    );
  }
  const written = running.map(({ lesson }) => lesson);
  const { overrides, notes } = runnable(met);
  console.error([`Examining your code for: ${idsOf(written)}.`, ...notes].join("\n"));
  const examines = (lesson: number): boolean => written.some(({ number }) => number === lesson);
  const skipped = running.flatMap((result) =>
    optionalLeft(result).map(
      ({ number, title }) => `${result.lesson.id}, step ${number}: ${title}`,
    ),
  );
  try {
    const agreed = await withSandbox("quick", (sandbox) =>
      report({ ask: askWith(sandbox, overrides, written), examines }, "Yours"),
    );
    if (!agreed && skipped.length > 0) console.log([SKIPPED, ...skipped].join("\n  "));
    return agreed ? 0 : 1;
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
    console.log(error.message);
    return 1;
  }
}

export async function run(args: string[]): Promise<ExitCode> {
  const flag = { type: "boolean" } as const;
  const { values, positionals } = parseArguments(args, { mine: flag, record: flag, check: flag });
  if (positionals.length > 0 || Object.keys(values).length > 1) {
    throw new UserError("agreement takes no files, and one option at most. See --help.");
  }
  if (values.mine) return examineMine();
  const figures = await report({ ask: askReference, examines: () => true }, "Offside");
  if (figures === undefined) return 1;
  const text = `${JSON.stringify(figures, null, 2)}\n`;
  if (values.record) writeWhole(RECORD, text, ROOT);
  if (!values.check || readIfPresent(RECORD) === text) return 0;
  console.error(`${RECORD} is stale. Run: npm run agreement -- --record`);
  return 1;
}
