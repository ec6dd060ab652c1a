import type { Lesson } from "./catalogue.ts";
import { ROOT, readText } from "./files.ts";
import { proseLines } from "./questions.ts";

export const ANOTHER_WAY = "Another way";

/** The markdown under each "##" heading, by its title. */
function sectionsOf(markdown: string): Map<string, string> {
  const lines = markdown.split("\n");
  const starts = proseLines(markdown).flatMap((line, at) => (line.startsWith("## ") ? [at] : []));
  const body = (nth: number): string => lines.slice(starts[nth] + 1, starts[nth + 1]).join("\n");
  return new Map(starts.map((at, nth) => [lines[at].slice(3).trim(), body(nth).trim()]));
}

/** Reads answers.md, and refuses it unless it answers just the challenges that the text sets. */
export function readAnswers({ paths }: Lesson, root: string = ROOT): { anotherWay: string } {
  const set = sectionsOf(readText(paths.text, root)).get("Challenges") ?? "";
  const items = proseLines(set).filter((line) => /^\d+\. /.test(line));
  const titles = [...items.map((_, index) => `Challenge ${index + 1}`), ANOTHER_WAY];
  const sections = sectionsOf(readText(paths.answers, root));
  const stray = [...sections.keys()].find((title) => !titles.includes(title));
  if (stray) throw new Error(`${paths.answers}: "## ${stray}" answers nothing in ${paths.text}.`);
  const missing = titles.find((title) => !sections.get(title));
  if (missing) throw new Error(`${paths.answers}: there is no answer under "## ${missing}".`);
  return { anotherWay: sections.get(ANOTHER_WAY) ?? "" };
}
