import { isValidDate } from "../../library/dates/index.ts";
import { type Settings, settle } from "../../library/dates/options.ts";
import { ORDERS } from "../../library/dates/spelling.ts";
import { oneOf, parseArguments, UserError } from "../terminal/command.ts";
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

function readPlaceholderYear(value: string | undefined): number | null | undefined {
  if (value === undefined) return undefined;
  if (value.toLowerCase() === "none") return null;
  if (/^\d{1,4}$/.test(value) && Number(value) > 0) return Number(value);
  return refuse("placeholder-year", "a year from 1 to 9999, or none", value);
}

function readYearsAhead(value: string | undefined): number | undefined {
  if (value === undefined) return undefined;
  if (/^\d{1,4}$/.test(value)) return Number(value);
  return refuse("max-years-ahead", "a whole number from 0 to 9999", value);
}

function readSettings(values: Values): Settings {
  const { today, swap } = values;
  if (today !== undefined && !isValidDate(today)) {
    refuse("today", "a valid date such as 2030-06-15", today);
  }
  return settle({
    policy:
      values.policy === undefined
        ? undefined
        : oneOf("policy", values.policy, ["clamp", "rollover", "null"]),
    placeholderYear: readPlaceholderYear(values["placeholder-year"]),
    maxYearsAhead: readYearsAhead(values["max-years-ahead"]),
    today: today?.trim(),
    swap,
    order: values.order === undefined ? undefined : oneOf("order", values.order, ORDERS),
  });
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
