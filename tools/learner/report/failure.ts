// One failure, laid out for a terminal.

import type { Explanation, FailureSection } from "../../grader/explain/explain.ts";
import type { CodePlace } from "../../grader/run/events.ts";
import { colour, counted, wrap } from "../../terminal/layout.ts";

export interface Room {
  width: number;
  /** Only prints are cut to fit this. The rest is needed whole, and may have to be scrolled. */
  height: number;
}

const LABEL_WIDTH = 10;

/** The fewest rows that prints are cut to, counting the one that says so. */
const SHORTEST = 3;

const TINTS: Partial<Record<FailureSection["kind"], (text: string) => string>> = {
  expected: colour.green,
  actual: colour.red,
  error: colour.red,
};

/** Of the learner's prints, the last are the nearest to the failure. Each line has its rows. */
function lastLines(lines: string[][], height: number): string[] {
  if (lines.flat().length <= height) return lines.flat();
  let first = lines.length - 1;
  while (first > 0 && lines.slice(first - 1).flat().length < height) first -= 1;
  const note = first > 0 ? [`… ${counted(first, "earlier line")}`] : [];
  return [...note, ...lines.slice(first).flat()];
}

export function formatSections(sections: FailureSection[], { width, height }: Room): string[] {
  const wrapped = sections.map(({ lines }) =>
    lines.map((line) => wrap(line, width - LABEL_WIDTH - 2)),
  );
  const taken = wrapped.filter((_, at) => sections[at].kind !== "logs").flat(2).length;
  return sections.flatMap(({ kind, label }, at) => {
    const room = kind === "logs" ? Math.max(height - taken, SHORTEST) : Infinity;
    return lastLines(wrapped[at], room).map((line, index) => {
      const margin = (index === 0 ? label : "").padEnd(LABEL_WIDTH);
      return `  ${colour.dim(margin)}${(TINTS[kind] ?? String)(line)}`;
    });
  });
}

export function formatFailure(explanation: Explanation, room: Room): string[] {
  const { title, message, sections, advice } = explanation;
  const heading = wrap(title ?? message, room.width - 2).map(
    (line, index) => `${index === 0 ? colour.red("✗") : " "} ${colour.bold(line)}`,
  );
  const detail = title ? wrap(message, room.width - 2).map((line) => `  ${line}`) : [];
  const head = [...heading, ...detail];
  const think = advice
    ? [{ kind: "input", label: "Think", lines: [advice] } as FailureSection]
    : [];
  const tail = formatSections(think, { ...room, height: Infinity });
  if (sections.length + tail.length === 0) return head;
  const height = room.height - head.length - tail.length - 1;
  return [...head, "", ...formatSections(sections, { ...room, height }), ...tail];
}

/** In the form that terminals and editors turn into a link. */
export function formatPlace({ path, line }: CodePlace): string {
  return line === undefined ? path : `${path}:${line}`;
}

/** One line of what to do next, such as "Edit" and a place. */
export function pointer(label: string, text: string): string {
  return `${colour.dim(label.padEnd(6))}${text}`;
}
