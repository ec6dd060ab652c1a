/** One printed line: two measurements, and what the first divided by the second should be. */
export interface Ratio {
  label: string;
  of: number[];
  unit?: "ms" | "KB";
  target?: { atMost: number } | { atLeast: number };
}

/** What each module in sections/ exports. It yields ratios, and notes on how they were taken. */
export interface Section {
  measure(): AsyncIterable<Ratio | string>;
}

export function isMet({ of: [first, second], target }: Ratio): boolean {
  if (target === undefined) return true;
  return "atMost" in target ? first / second <= target.atMost : first / second >= target.atLeast;
}

function figure(value: number): string {
  return value >= 100 ? value.toFixed(0) : value.toPrecision(3);
}

export function formatRatio(ratio: Ratio): string {
  const { label, of, unit = "ms", target } = ratio;
  const measured = `${of.map(figure).join(" / ")} ${unit}`;
  const line = `${label.padEnd(46)}${measured.padStart(19)} = ${figure(of[0] / of[1]).padEnd(7)}`;
  if (target === undefined) return line.trimEnd();
  const bound = "atMost" in target ? `at most ${target.atMost}` : `at least ${target.atLeast}`;
  return `${line}${bound.padEnd(14)}${isMet(ratio) ? "met" : "MISSED"}`;
}
