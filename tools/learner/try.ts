import { extname } from "node:path";
import { findLessons } from "../book/catalogue.ts";
import { drawingSvg } from "../book/figures/drawing.ts";
import { still } from "../book/figures/still.ts";
import { readText } from "../book/files.ts";
import { joinNames, selectLesson } from "../book/select.ts";
import { logLines } from "../grader/explain/explain.ts";
import { lessonsBefore } from "../grader/overrides.ts";
import { withSandbox } from "../grader/sandbox/sandbox.ts";
import { runStep, type StepOutput } from "../grader/step.ts";
import { type ExitCode, oneOf, parseArguments, UserError } from "../terminal/command.ts";
import { terminalWidth, wrap } from "../terminal/layout.ts";
import { readSource } from "../terminal/read-source.ts";
import { plainText, printable } from "../terminal/whitespace.ts";
import { formatFailure, formatPlace, pointer } from "./report/failure.ts";
import { stepLines } from "./try-output.ts";

const SIZE_LIMIT_MB = 2;

export const help = `Usage: offside try LESSON [FILE] [OPTIONS]

Runs the lesson's step with your code, and prints the result as a table or a
picture. It reads the lesson's sample, or FILE (at most ${SIZE_LIMIT_MB} MB), or standard input
if FILE is -. What your code prints goes to standard error. A function that you have
not begun comes from the solution, and is named there too.

  --format FORMAT   text (the default), json, or svg for a lesson that draws
  --solution        use the reference answer instead of your file
  --mine            take earlier lessons from your files too

Exit code: 0 it ran, 1 your code failed or an error left no SVG to write, 2 a wrong
call or unreadable input.`;

async function readInput(path: string): Promise<string> {
  const reading = await readSource(path);
  const name = printable(reading.path);
  if ("problem" in reading) {
    const { message, help: remedy } = reading.problem;
    throw new UserError(`Cannot read ${name}: ${printable(message)}.\n${printable(remedy)}`);
  }
  if (reading.source.length <= SIZE_LIMIT_MB * 1024 * 1024) return plainText(reading.source);
  throw new UserError(`${name} is larger than ${SIZE_LIMIT_MB} MB. Try a part of it.`);
}

/** JSON leaves some control characters raw, and those could steer a terminal. */
function toJson(value: unknown): string {
  const escaped = (char: string): string => `\\u00${char.charCodeAt(0).toString(16)}`;
  return JSON.stringify(value, null, 2).replace(/[\x7f-\x9f]/g, escaped);
}

function printSvg({ picture = [] }: StepOutput): ExitCode {
  const drawing = picture.find((part) => part.kind === "drawing");
  if (drawing) console.log(drawingSvg(drawing).trimEnd());
  else console.error(still(picture, terminalWidth()).join("\n"));
  return drawing ? 0 : 1;
}

export async function run(args: string[]): Promise<ExitCode> {
  const { values, positionals } = parseArguments(args, {
    format: { type: "string" },
    solution: { type: "boolean" },
    mine: { type: "boolean" },
  });
  const format = oneOf("format", values.format, ["text", "json", "svg"]);
  if (values.mine && values.solution) throw new UserError("Give --mine or --solution, not both.");
  const [name, file, ...rest] = joinNames(positionals);
  if (name === undefined || rest.length > 0) {
    throw new UserError("Name a lesson and at most one file, as in: npm run try -- lesson3 tea.py");
  }
  const lessons = findLessons();
  const lesson = selectLesson(name, lessons);
  if (format === "svg" && extname(lesson.paths.sample) !== ".pen") {
    throw new UserError(`Lesson ${lesson.number} draws nothing. Use --format text or json.`);
  }
  const mine = values.mine ? lessonsBefore(lesson, lessons) : [];
  const result = await withSandbox("quick", async (sandbox) => {
    const text = file === undefined ? readText(lesson.paths.sample) : await readInput(file);
    return runStep(sandbox, lesson, text, {
      solution: values.solution,
      mine,
      rowsOnly: format === "json",
    });
  });

  for (const note of result.notes) console.error(wrap(note, terminalWidth()).join("\n"));
  if ("failure" in result) {
    const lines = [
      ...formatFailure(result.failure, { width: terminalWidth(), height: 18 }),
      "",
      pointer("Edit", formatPlace(result.failure.place)),
      pointer("Or", `npm run try -- ${lesson.id} --solution shows what it should do`),
    ];
    console.error(lines.join("\n"));
    return 1;
  }
  for (const line of logLines(result.logs)) console.error(line);
  if (format === "svg") return printSvg(result);
  console.log(
    format === "json" ? toJson(result.rows) : stepLines(result, terminalWidth()).join("\n"),
  );
  return 0;
}
