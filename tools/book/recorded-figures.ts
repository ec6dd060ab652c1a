import agreement from "../../lessons/support/agreement.json" with { type: "json" };
import { proseLines, TextFault } from "./questions.ts";

const RECORDED = new Set(JSON.stringify(agreement).match(/\d+/g));
const ABOUT_AGREEMENT = /\bvalid files|\bspoiled\b|npm run agreement/;

/** A paragraph about the comparison with CPython may give no count above 99 but a recorded one. */
export function assertFiguresRecorded(markdown: string): void {
  for (const [at, line] of proseLines(markdown).entries()) {
    if (!ABOUT_AGREEMENT.test(line)) continue;
    const counts = line.replace(/`.*?`/g, "").match(/\b\d+(?:,\d{3}|\d\d)\b/g);
    const stale = counts?.find((count) => !RECORDED.has(count.replace(",", "")));
    if (stale) throw new TextFault(at + 1, `${stale} is not in lessons/support/agreement.json.`);
  }
}
