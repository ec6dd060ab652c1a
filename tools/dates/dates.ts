import type { ExitCode } from "../terminal/command.ts";
import { type DatesRequest, readRequest } from "./arguments.ts";
import { assertDistinct, readPieces } from "./files.ts";
import { REPORT_HEADER, reportLines } from "./report.ts";
import { rewrite } from "./rewrite.ts";
import { openSink, type Sink, writeToStderr } from "./sink.ts";
import { Summary } from "./summary.ts";
import { Tally } from "./tally.ts";

export const help: string = `Usage: offside dates [FILE] [--column NAME]... [OPTIONS]

Repairs invalid dates such as 2057-09-31. Reads one date a line, or with --column
CSV or JSON Lines, from FILE or standard input. The input is never changed.

  --column NAME            A column or key of dates, in any letter case. Repeatable.
  --no-header              The CSV has no header: --column takes numbers, from 1.
  --order ORDER            How the dates are written: ymd, dmy, mdy or ydm.
  --policy clamp           Move month and day to the nearest that exist.
  --policy rollover        Carry the overflow, as mktime does.
  --policy null            Blank whatever is invalid.
  --placeholder-year YEAR  Blank invalid dates from YEAR on (default 9900), or none.
  --swap                   First exchange month and day, if the month is over 12
                           and that gives a valid date.
  --max-years-ahead N      Blank any date more than N years ahead.
  --today DATE             Count those years from DATE, not from the clock.
  --output FILE            Write to FILE, all or nothing, not to standard output.
  --report FILE            Record each change as CSV: row, column, old, new, reason.
  --tally                  List what is invalid or too far ahead, and repair nothing.

It reads 2020-06-31, 2020/06/31, 2020.6.31, 20200631 and 31-Jun-2020, and keeps a time
that follows. 03/04/2020 needs --order. What it cannot read is left as it is, and named.
With no --policy it clamps, but leaves and names a date whose month is over 12, or
that is valid in another calendar. A --policy that you name applies to every date.

Exit code: 0 nothing was left, 1 some values were, 2 a wrong call or bad file.`;

/** Naming every value of a wrong column would flood a terminal. A file or pipe gets them all. */
const MOST_NAMED_ON_TERMINAL = 20;

async function perform(
  request: DatesRequest,
  output: Sink,
  report: Sink | undefined,
): Promise<ExitCode> {
  const mostNamed = process.stderr.isTTY ? MOST_NAMED_ON_TERMINAL : Infinity;
  const summary = new Summary(mostNamed, request.columns.length > 0);
  const tally = request.tally ? new Tally() : undefined;
  const pieces = readPieces(request.input);
  try {
    await report?.write(REPORT_HEADER);
    for await (const batch of rewrite(pieces, request, request.settings)) {
      const complaints = summary.add(batch);
      // This is the exit code if the reader closes the pipe.
      if (summary.left > 0) process.exitCode = 1;
      if (tally) tally.add(batch.repairs);
      else await output.write(batch.bytes);
      await report?.write(reportLines(batch.repairs));
      await writeToStderr(complaints);
    }
  } finally {
    await pieces.return(undefined);
  }
  if (tally) await output.write(tally.format());
  report?.finish();
  output.finish();
  await writeToStderr(summary.describe(request.tally));
  return summary.left > 0 ? 1 : 0;
}

function warnOfLostReport(): void {
  console.error("The output was cut short, so the report was not written.");
  process.exitCode = 2;
}

export async function run(args: string[]): Promise<ExitCode> {
  const request = readRequest(args);
  assertDistinct(request.input, request.output, request.report);
  const output = openSink(request.output);
  let report: Sink | undefined;
  try {
    if (request.report !== undefined) {
      report = openSink(request.report);
      process.stdout.prependListener("error", warnOfLostReport);
    }
    return await perform(request, output, report);
  } finally {
    process.stdout.off("error", warnOfLostReport);
    report?.close();
    output.close();
  }
}
