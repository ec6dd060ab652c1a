import { outline } from "../../library/analyser/index.ts";
import { check } from "../../library/check.ts";
import { type ExitCode, oneOf, parseArguments } from "../terminal/command.ts";
import { readError } from "../terminal/read-error.ts";
import { printable } from "../terminal/whitespace.ts";
import {
  complaint,
  EXCLUDE_HELP,
  PATH_HELP,
  SURVEY_OPTIONS,
  select,
  survey,
} from "./files/survey.ts";
import { jsonEntry, tree } from "./report/formats.ts";

export const help = `Usage: offside outline PATH... [OPTIONS]

Lists Python's functions and classes as a tree, each with its first and last line.
It does not read notebooks.

${PATH_HELP}

  --format FORMAT     text (the default) or json
${EXCLUDE_HELP}

Exit code: 0, or 2 for a wrong call or a file that could not be read.`;

const NO_NOTEBOOKS = readError(
  "outline does not read notebooks",
  "Export it as a Python script, and outline that.",
);

function doubtAbout(path: string, source: string): string | undefined {
  const [first] = check(source);
  if (first === undefined) return undefined;
  return printable(`${path}:${first.line}: ${first.message}, so this outline may be off.`);
}

export async function run(args: string[]): Promise<ExitCode> {
  const { values, positionals } = parseArguments(args, SURVEY_OPTIONS);
  const asList = oneOf("format", values.format, ["text", "json"]) === "json";
  let trees = 0;
  let notebooks = 0;
  const { unreadable } = await survey({
    ...select(positionals, values.exclude),
    findsNotebooks: false,
    asList,
    async report(reading, output) {
      const { path } = reading;
      if ("notebook" in reading && reading.notebook) {
        notebooks += 1;
        await output.note(complaint(path, NO_NOTEBOOKS));
      }
      if ("problem" in reading || reading.notebook) {
        // This stands if the reader closes the pipe early.
        process.exitCode = 2;
        return asList ? jsonEntry(path, "definitions", []) : [];
      }
      if (!asList && trees++ > 0) await output.write(["\n"]);
      const doubt = doubtAbout(path, reading.source);
      if (doubt) await output.note(doubt);
      const definitions = outline(reading.source);
      return asList ? jsonEntry(path, "definitions", definitions) : tree(path, definitions);
    },
  });
  return unreadable + notebooks > 0 ? 2 : 0;
}
