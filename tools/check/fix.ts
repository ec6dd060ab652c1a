import { withoutOfferToFix } from "../../library/analyser/wording.ts";
import { check } from "../../library/check.ts";
import { type Fixed, fix } from "../../library/mending/index.ts";
import { type ExitCode, oneOf, parseArguments, UserError } from "../terminal/command.ts";
import { counted } from "../terminal/layout.ts";
import { STANDARD_INPUT } from "../terminal/read-source.ts";
import { replaceFile, whyUnwritten } from "../terminal/replace.ts";
import { printable } from "../terminal/whitespace.ts";
import { realPath, stepsDown } from "./files/repository.ts";
import type { Entry, Source } from "./files/sources.ts";
import {
  EXCLUDE_HELP,
  PATH_HELP,
  SURVEY_OPTIONS,
  select,
  summary,
  survey,
} from "./files/survey.ts";
import { countErrors, type Findings, findingsIn, problemsOf } from "./findings.ts";
import { mendedBytes } from "./mend/bytes.ts";
import { patchOf } from "./mend/patch.ts";
import { changesText, doubtsText, fixEntry, suggestionsText } from "./mend/report.ts";
import { excerpts } from "./report/formats.ts";
import type { Output } from "./report/output.ts";

export const help = `Usage: offside fix PATH... [OPTIONS]

Mends Python's indentation in place where that is safe, and prints what it changed: false
spaces, tabs mixed with spaces, a shifted paste, and lines that are one column off. Any
other repair could hide a lost line, so it is only suggested. Where two repairs are about
as likely, it shows both. It changes only leading whitespace, and only in a file that has
an error. It checks notebooks, and does not change them.

${PATH_HELP}
With -, the mended text goes to standard output.

  --guess             make the suggested repairs too
  --diff              change nothing, and print a patch of what this call would write
  --format FORMAT     text (the default) or json
${EXCLUDE_HELP}

Exit code: 0 every file is now clean, 1 some are not, 2 a wrong call or a file that could
not be read or written.`;

const NO_REPAIRS = { changes: [], suggestions: [], doubts: [] };

interface Mode {
  diff: boolean;
  guess: boolean;
  asList: boolean;
  piped: boolean;
  /** The real paths of the files in the patch, as two names may lead to one. */
  patched: Set<string>;
}

interface Repair extends Omit<Fixed, "diagnostics"> {
  bytes: Buffer;
  /** What is still wrong. */
  findings: Findings[];
  unwritten?: boolean;
}

async function leftAlone(file: Source): Promise<Repair> {
  const findings = await findingsIn(file, (source) =>
    check(source).map((found) => ({ ...found, help: withoutOfferToFix(found.help) })),
  );
  return { source: file.source, bytes: file.bytes, ...NO_REPAIRS, findings };
}

async function mend(file: Source, { diff, guess, piped }: Mode, output: Output): Promise<Repair> {
  const name = printable(file.path);
  if (file.notebook) {
    const left = await leftAlone(file);
    const message = `${name}: left alone, as fix does not change notebooks. Mend it in Jupyter.`;
    if (countErrors(left.findings) > 0) await output.note(message);
    return left;
  }
  const result = fix(file.source, { guess });
  try {
    const bytes = mendedBytes(file, result);
    if (result.changes.length > 0 && !diff && !piped) replaceFile(file.path, bytes);
    return { ...result, bytes, findings: [result] };
  } catch (error) {
    await output.note(`Cannot write ${name}: ${printable(whyUnwritten(error))}`);
    return { ...(await leftAlone(file)), unwritten: true };
  }
}

function* describe({ path, source }: Source, repair: Repair, { diff }: Mode): Generator<string> {
  if (!diff) yield* changesText(path, source, repair.changes);
  yield* suggestionsText(path, repair);
  yield* doubtsText(path, repair);
  yield* excerpts(path, repair.findings);
}

async function printPatch(
  file: Source,
  { bytes }: Repair,
  mode: Mode,
  output: Output,
): Promise<void> {
  if (bytes.equals(file.bytes)) return;
  const real = realPath(file.path);
  if (mode.patched.has(real)) return;
  mode.patched.add(real);
  await output.writeBytes(patchOf(file.path, file.bytes, bytes));
  if (stepsDown(realPath("."), real) !== undefined) return;
  const advice = "For a patch that applies, run this in a folder that holds the file.";
  await output.note(`${printable(file.path)} lies outside this folder. ${advice}`);
}

/** Where standard output holds a patch or the mended text, the rest goes to standard error. */
async function show(
  file: Source,
  repair: Repair,
  mode: Mode,
  output: Output,
): Promise<Iterable<string>> {
  if (mode.asList) {
    const source = mode.piped ? repair.source : undefined;
    const { changes, suggestions, doubts, findings } = repair;
    return fixEntry(file.path, {
      changes,
      suggestions,
      doubts,
      diagnostics: problemsOf(findings),
      source,
    });
  }
  if (!mode.diff && !mode.piped) return describe(file, repair, mode);
  await (mode.diff ? printPatch(file, repair, mode, output) : output.writeBytes(repair.bytes));
  const rest = [...describe(file, repair, mode)].join("");
  if (rest !== "") await output.note(rest.slice(0, -1));
  return [];
}

export async function run(args: string[]): Promise<ExitCode> {
  const options = {
    ...SURVEY_OPTIONS,
    diff: { type: "boolean" },
    guess: { type: "boolean" },
  } as const;
  const { values, positionals } = parseArguments(args, options);
  const asList = oneOf("format", values.format, ["text", "json"]) === "json";
  const piped = positionals.includes(STANDARD_INPUT);
  const { diff = false, guess = false } = values;
  const mode: Mode = { asList, diff, guess, piped, patched: new Set() };
  if (mode.piped && positionals.length > 1) throw new UserError("Give - or paths, not both.");
  const count = { mended: 0, faulty: 0, unwritten: 0 };
  // This is the exit code if the reader closes the pipe. Half a run is never a clean one.
  process.exitCode = 2;
  const report = async (entry: Entry, output: Output): Promise<Iterable<string>> => {
    if ("problem" in entry) {
      return asList ? fixEntry(entry.path, { ...NO_REPAIRS, diagnostics: [entry.problem] }) : [];
    }
    const repair = await mend(entry, mode, output);
    if (repair.changes.length > 0) count.mended += 1;
    if (countErrors(repair.findings) > 0) count.faulty += 1;
    if (repair.unwritten) count.unwritten += 1;
    return show(entry, repair, mode, output);
  };
  const tally = await survey({ ...select(positionals, values.exclude), asList, report });
  const mended = `${mode.diff ? "would mend" : "mended"} ${count.mended}`;
  const faulty =
    count.faulty > 0 ? `${counted(count.faulty, "file")} left with errors` : "no errors left";
  if (!asList && tally.files > 0) console.error(summary(tally, `${mended}, ${faulty}`));
  if (tally.unreadable + count.unwritten > 0) return 2;
  return count.faulty > 0 || (mode.diff && count.mended > 0) ? 1 : 0;
}
