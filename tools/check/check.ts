import { count } from "../../library/analyser/wording.ts";
import { check } from "../../library/check.ts";
import { type ExitCode, oneOf, parseArguments } from "../terminal/command.ts";
import { STANDARD_INPUT_NAME } from "../terminal/read-source.ts";
import { pathInRepository } from "./files/repository.ts";
import type { Entry, Selection } from "./files/sources.ts";
import {
  EXCLUDE_HELP,
  PATH_HELP,
  SURVEY_OPTIONS,
  select,
  summary,
  survey,
} from "./files/survey.ts";
import { countErrors, type Findings, findingsIn, problemsOf } from "./findings.ts";
import type { Analyse } from "./mine.ts";
import { annotations, excerpts, jsonEntry } from "./report/formats.ts";

export const help = `Usage: offside check PATH... [OPTIONS]

Checks Python's indentation as CPython does, in source files and in the code cells of
notebooks. Other syntax is not checked.

${PATH_HELP}

  --format FORMAT     text (the default), json, or github for workflow annotations
  --rule RULE         python (the default), or article for the rule of lessons 1-6
${EXCLUDE_HELP}
  --mine              use your own code, as far as it works, in place of the reference

Exit code: 0 clean, 1 errors found, 2 a wrong call or a file that could not be read.`;

const FORMATS = ["text", "json", "github"] as const;
type Format = (typeof FORMATS)[number];

function render(format: Format, entry: Entry, findings: Findings[]): Iterable<string> {
  const { path } = entry;
  const problems = "problem" in entry ? [entry.problem] : problemsOf(findings);
  if (format === "json") return jsonEntry(path, "diagnostics", problems);
  if (format === "text" || problems.length === 0) return excerpts(path, findings);
  return annotations(path === STANDARD_INPUT_NAME ? path : pathInRepository(path), problems);
}

async function checkAll(files: Selection, format: Format, analyse: Analyse): Promise<ExitCode> {
  let errors = 0;
  let faultyFiles = 0;
  // This is the exit code if the reader closes the pipe. Half a check is never a clean one.
  process.exitCode = 2;
  const tally = await survey({
    ...files,
    asList: format === "json",
    async report(reading) {
      const findings = "source" in reading ? await findingsIn(reading, analyse) : [];
      const own = countErrors(findings);
      errors += own;
      if (own > 0) {
        faultyFiles += 1;
        process.exitCode = 1;
      }
      return render(format, reading, findings);
    },
  });
  const found =
    errors > 0 ? `${count(errors, "error")} in ${count(faultyFiles, "file")}` : "no errors";
  if (format !== "json" && tally.files > 0) process.stderr.write(`${summary(tally, found)}\n`);
  if (tally.unreadable > 0) return 2;
  return errors > 0 ? 1 : 0;
}

export async function run(args: string[]): Promise<ExitCode> {
  const { values, positionals } = parseArguments(args, {
    ...SURVEY_OPTIONS,
    rule: { type: "string" },
    mine: { type: "boolean" },
  });
  const format = oneOf("format", values.format, FORMATS);
  const rule = oneOf("rule", values.rule, ["python", "article"]);
  const files = select(positionals, values.exclude);
  if (!values.mine) return checkAll(files, format, (source) => check(source, { rule }));
  const { withMine } = await import("./mine.ts");
  return withMine(rule, (analyse) => checkAll(files, format, analyse));
}
