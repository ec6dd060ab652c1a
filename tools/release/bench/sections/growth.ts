// Files that would show up a step that is not linear. Each is made of `count` like pieces.
import { sideBySide } from "../measure.ts";
import { timeNode } from "../processes.ts";
import type { Ratio } from "../result.ts";
import { buildCommand, write } from "../scratch.ts";

const ERROR = "def brew():\n    fill()\n      boil()\n    pour()\n";
const DOUBT = "if hot:\n    pour()\n  stir()\nrest()\n";
const PASTE = "  if hot:\n      pour()\n";

const SHAPES: [verb: string, shape: string, count: number, make: (count: number) => string][] = [
  ["check", "one huge line", 30_000, (count) => `x = [${'(1, "two"), '.repeat(count)}]\n`],
  ["check", "deep brackets", 100_000, (count) => `${"[(".repeat(count)}${")]".repeat(count)}\n`],
  ["check", "deep f-strings", 80_000, (count) => `${'f"{'.repeat(count)}1${'}"'.repeat(count)}\n`],
  ["check", "many errors", 8000, (count) => ERROR.repeat(count)],
  ["fix", "many errors", 1000, (count) => ERROR.repeat(count)],
  ["fix", "many places in doubt", 500, (count) => DOUBT.repeat(count)],
  ["fix", "a shifted paste", 2000, (count) => PASTE.repeat(count)],
];

export async function* measure(): AsyncGenerator<Ratio> {
  const command = await buildCommand("growth");
  for (const [verb, shape, count, make] of SHAPES) {
    // The file is written for each run, since `fix` changes it.
    const trial = (times: number) => (): Promise<number> =>
      timeNode([command, verb, write("shape.py", make(times * count))], { codes: [0, 1] });
    const of = await sideBySide(3, trial(10), trial(1));
    yield { label: `${verb}, ${shape}: ten times / once`, of, target: { atMost: 12 } };
  }
}
