// The parts of a long source that lie near its faults. The search weighs far more than its text.
import { logicalLines } from "#earlier/09-logical-lines";

/** Some lines of a source, which can be checked alone. */
export interface Excerpt {
  text: string;
  /** Add this to a line's number in `text`, for its number in the source. */
  skipped: number;
}

/** How many lines are kept on each side of a fault. */
const NEAR = 200;

/** The most that is searched at once. */
const MOST = { characters: 2_000_000, lines: 30_000 };

export const isShort = (text: string): boolean =>
  text.length <= MOST.characters && text.split("\n", MOST.lines).length < MOST.lines;

/** `faults` are line numbers, in order. `source` has been prepared. */
export function* excerptsAround(source: string, faults: number[]): Generator<Excerpt> {
  let start = { offset: 0, header: "", skipped: 0 };
  let [outermost, above, methodIndent] = ["", "", ""];
  let [passed, given] = [0, 0];
  const upTo = (end: number): Excerpt => ({
    text: start.header + source.slice(start.offset, end),
    skipped: start.skipped,
  });
  for (const { indent, text, line, offset } of logicalLines(source)) {
    if (above === outermost) methodIndent = indent;
    if (indent === "") outermost = text;
    const isMethod =
      indent === methodIndent && /^class\b/.test(outermost) && /^(?:def\b|@)/.test(text);
    const standsAlone = indent === "" ? !/^(?:else|elif|except|finally)\b/.test(text) : isMethod;
    while (faults[passed] < line) passed += 1;
    const isNear = [faults[passed - 1], faults[passed]].some(
      (fault) => Math.abs(fault - line) <= NEAR,
    );
    if (standsAlone && !isNear && !/^@|:$/.test(above)) {
      if (passed > given) yield upTo(offset - indent.length);
      if (passed === faults.length) return;
      const header = indent === "" ? "" : "class Outer:\n";
      start = { offset: offset - indent.length, header, skipped: line - (header ? 2 : 1) };
      given = passed;
    }
    above = text;
  }
  yield upTo(source.length);
}
