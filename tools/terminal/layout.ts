// Colour and line breaking for the learner's terminal.
import picocolors from "picocolors";

const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
const wanted = FORCE_COLOR ? FORCE_COLOR !== "0" : process.stdout.isTTY && TERM !== "dumb";

export const colour: ReturnType<typeof picocolors.createColors> = picocolors.createColors(
  Boolean(wanted) && !NO_COLOR,
);

export function terminalWidth(): number {
  return Math.max(40, Math.min(process.stdout.columns || 80, 120));
}

/** Breaks plain text at a space where it can, and anywhere where it cannot. */
export function wrap(text: string, width: number): string[] {
  const room = Math.max(width, 10);
  const line = new RegExp(`(.{1,${room}})(?: +|$)|(.{${room}})`, "gsu");
  return text === "" ? [""] : Array.from(text.matchAll(line), (found) => found[1] ?? found[2]);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function progressBar(done: number, total: number, width: number): string {
  const filled = Math.round((done / Math.max(total, 1)) * width);
  return colour.green("█".repeat(filled)) + colour.dim("░".repeat(width - filled));
}

export function print(lines: string[]): void {
  console.log(lines.join("\n"));
}
