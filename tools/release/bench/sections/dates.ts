import { join } from "node:path";
import { formatDate } from "../../../../solutions/13-spot-invalid-dates.ts";
import { ROOT } from "../../../book/files.ts";
import { sideBySide } from "../measure.ts";
import { timeNode } from "../processes.ts";
import type { Ratio } from "../result.ts";
import { buildCommand, SCRATCH, write } from "../scratch.ts";

const COPY = join(ROOT, "tools/release/bench/peers/copy-csv.js");

/** The three parts cycle at different rates, so that dates seldom repeat. About one in five is invalid. */
function dateOf(row: number): string {
  return formatDate({ year: 1950 + (row % 151), month: row % 14, day: row % 33 });
}

function register(rows: number): string {
  const lines = Array.from({ length: rows }, (_, row) => {
    const holder = row % 5 === 0 ? `"Plot ${row}, Mill Lane"` : `Holder ${row}`;
    return `${row},${holder},${dateOf(row)},${row % 400}.50,renewed\r\n`;
  });
  return `id,holder,expires,rent,state\r\n${lines.join("")}`;
}

export async function* measure(): AsyncGenerator<Ratio> {
  const command = await buildCommand("dates");
  const [input, output] = [write("register.csv", register(1_000_000)), join(SCRATCH, "out.csv")];
  const options = ["--column", "expires", "--policy", "clamp", "--output", output];
  const of = await sideBySide(
    3,
    () => timeNode([command, "dates", input, ...options]),
    () => timeNode([COPY, input, output]),
  );
  yield { label: "a million rows / Papa Parse alone", of, target: { atMost: 1.5 } };
}
