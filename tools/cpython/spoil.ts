import { anyMargin } from "./programs/expressions.ts";
import type { Random } from "./random.ts";

/** Gives the lines that stand in for one line. `other` is the indent of some other line. */
type Spoiler = (indent: string, text: string, other: string, random: Random) => string[];

const SLIPS: Spoiler[] = [
  (indent, text, _, random) => [indent + random.pick([" ", "    ", "\t"]) + text],
  (indent, text, _, random) => [indent.slice(random.pick([1, 2, 4])) + text],
  (_, text) => [text],
  (_, text, other) => [other + text],
  (_, text, other) => [other + text],
  (indent, text, _, random) => [indent.replaceAll(" ".repeat(random.pick([4, 8])), "\t") + text],
  (indent, text, _, random) => [indent.replace("\t", " ".repeat(random.pick([1, 4, 8]))) + text],
  (indent, text, _, random) => [random.pick([" ", "\t"]) + indent + text],
  (indent, text, _, random) => [indent + random.pick(["\f", "\f ", "\u00a0"]) + text],
  (indent, text, other) => [`${other}\\`, indent + text],
  (indent, text, _, random) => [`${indent}\\`, anyMargin(random) + text],
  (indent, text) => [`${indent}# ${text}`],
  (indent, text, other) => [indent + text, `${other}pass`],
  () => [],
];

function split(line: string): [indent: string, text: string] {
  const text = line.replace(/^[ \t\f]+/, "");
  return [line.slice(0, line.length - text.length), text];
}

/** Makes one slip, most often in one line's indentation. The result may still be valid. */
export function spoil(random: Random, source: string): string {
  const lines = source.split("\n");
  const row = random.between(0, Math.max(0, lines.length - 2));
  if (random.chance(0.08)) return `${lines.slice(0, row + 1).join("\n")}\n`;
  const [other] = split(random.pick(lines));
  lines.splice(row, 1, ...random.pick(SLIPS)(...split(lines[row]), other, random));
  return lines.join("\n");
}
