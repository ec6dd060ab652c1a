import { firstFault } from "#earlier/06-tabs";
import type { Diagnostic } from "./diagnostic.ts";

/** Part I's rule, which stops at its first finding. `source` has "\n" line ends. */
export function checkAsArticle(source: string): Diagnostic[] {
  // The rule reads only indents, and is slow, so cut each line after its first other character.
  const finding = firstFault(source.replace(/([^ \t\n])[^\n]+/g, "$1"));
  if (finding === null) return [];
  const { line, count, level } = finding;
  const place = { line, column: count + 1 };
  if (finding.fault === "mixed") {
    const help = "The file's first indent fixes the character for all the others.";
    return [{ kind: "TabError", ...place, message: "tabs and spaces are mixed", help }];
  }
  const below = count - (count % level);
  return [
    {
      kind: "IndentationError",
      ...place,
      message: `bad indentation: ${count} is not a multiple of ${level}`,
      help: `The file's first indent is ${level} wide. Nearest valid widths: ${below} or ${below + level}.`,
      validWidths: [below, below + level],
    },
  ];
}
