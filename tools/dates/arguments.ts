import { checkOptions, type DateOptions, type Settings } from "../../library/dates/options.ts";
import { parseArguments, UserError } from "../terminal/command.ts";
import { printable } from "../terminal/whitespace.ts";
import type { Shape } from "./rewrite.ts";

/** What one call of `offside dates` asks for. "-" is standard input or output. */
export interface DatesRequest extends Shape {
  input: string;
  output: string;
  report: string | undefined;
  tally: boolean;
  settings: Settings;
}

const OPTIONS = {
  column: { type: "string", multiple: true },
  "no-header": { type: "boolean" },
  order: { type: "string" },
  policy: { type: "string" },
  "placeholder-year": { type: "string" },
  swap: { type: "boolean" },
  "max-years-ahead": { type: "string" },
  today: { type: "string" },
  output: { type: "string" },
  report: { type: "string" },
  tally: { type: "boolean" },
} as const;

type Values = ReturnType<typeof parseArguments<typeof OPTIONS>>["values"];

function refuse(option: string, wanted: string, value: string): never {
  throw new UserError(`--${option} takes ${wanted}, not "${printable(value)}".`);
}

/** The library checks each value, and its complaint is given under the flag's name. */
function readSettings({ policy, order, swap, today, ...values }: Values): Settings {
  const numberOf = (text?: string): unknown => (/^\d+$/.test(text ?? "") ? Number(text) : text);
  const year = values["placeholder-year"];
  const placeholderYear = year?.toLowerCase() === "none" ? null : numberOf(year);
  const maxYearsAhead = numberOf(values["max-years-ahead"]);
  try {
    const options = { policy, order, swap, today: today?.trim(), placeholderYear, maxYearsAhead };
    return checkOptions(options as DateOptions);
  } catch (error) {
    const message = (error as RangeError).message
      .replace(/^\w+/, (name) => name.replace(/[A-Z]/g, "-$&").toLowerCase())
      .replace("or null,", "or none,");
    throw new UserError(`--${printable(message)}`);
  }
}

function readInput(files: string[]): string {
  if (files.length > 1) throw new UserError(`Name one file, not ${files.length}.`);
  if (files.length === 0 && process.stdin.isTTY) {
    throw new UserError("Name a file of dates, or - for standard input. See offside dates --help.");
  }
  return files[0] ?? "-";
}

export function readRequest(args: string[]): DatesRequest {
  const { values, positionals } = parseArguments(args, OPTIONS);
  const { column: columns = [], output = "-", report, tally = false } = values;
  if (columns.some((name) => name.trim() === "")) refuse("column", "a column's name", "");
  const hasHeader = !values["no-header"];
  const unnumbered = hasHeader ? undefined : columns.find((name) => !/^[1-9]\d{0,5}$/.test(name));
  if (unnumbered !== undefined) refuse("column", "a number from 1 under --no-header", unnumbered);
  if (output === "") refuse("output", "a file's name", output);
  if (report === "" || report === "-") refuse("report", "a file's name", report);
  if (tally && report !== undefined) {
    throw new UserError("--tally changes nothing, so there is nothing for --report to record.");
  }
  const settings = readSettings(values);
  return { input: readInput(positionals), output, report, columns, hasHeader, tally, settings };
}
