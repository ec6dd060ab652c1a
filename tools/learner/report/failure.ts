// One failure, laid out for a terminal.

import type { Explanation, Section } from "../../grader/explain/explain.ts";
import type { CodePlace } from "../../grader/run/events.ts";
import { colour, wrap } from "../../terminal/layout.ts";

export interface Room {
  width: number;
  /** Infinity leaves nothing out. */
  height: number;
}

const LABEL_WIDTH = 10;

/** The fewest lines that a section is cut to, counting the one that says so. */
const SHORTEST = 2;

const TINTS: Partial<Record<Section["kind"], (text: string) => string>> = {
  expected: colour.green,
  actual: colour.red,
  error: colour.red,
};

/** Shares out `height`, taking lines from whichever section is longest. */
function allowances(lengths: number[], height: number): number[] {
  const allowed = lengths.map((length) => Math.min(length, Math.max(height, SHORTEST)));
  while (allowed.reduce((sum, length) => sum + length, 0) > height) {
    const longest = Math.max(...allowed);
    if (longest <= SHORTEST) break;
    allowed[allowed.lastIndexOf(longest)] -= 1;
  }
  return allowed;
}

/** Of the learner's prints, the last are the nearest to the failure. */
function shorten(kind: Section["kind"], lines: string[], allowed: number): string[] {
  if (lines.length <= allowed) return lines;
  const kept = allowed - 1;
  const left = lines.length - kept;
  if (kind === "logs") return [`… ${left} earlier lines`, ...lines.slice(-kept)];
  return [...lines.slice(0, kept), `… ${left} more lines`];
}

export function formatSections(sections: Section[], { width, height }: Room): string[] {
  const wrapped = sections.map(({ lines }) =>
    lines.flatMap((line) => wrap(line, width - LABEL_WIDTH - 2)),
  );
  const lengths = wrapped.map((lines) => lines.length);
  const allowed = allowances(lengths, height);
  return sections.flatMap(({ kind, label }, at) =>
    shorten(kind, wrapped[at], allowed[at]).map((line, index) => {
      const margin = (index === 0 ? label : "").padEnd(LABEL_WIDTH);
      return `  ${colour.dim(margin)}${(TINTS[kind] ?? String)(line)}`;
    }),
  );
}

export function formatFailure(explanation: Explanation, room: Room): string[] {
  const { title, message, sections, advice } = explanation;
  const heading = wrap(title ?? message, room.width - 2).map(
    (line, index) => `${index === 0 ? colour.red("✗") : " "} ${colour.bold(line)}`,
  );
  const detail = title ? wrap(message, room.width - 2).map((line) => `  ${line}`) : [];
  const head = [...heading, ...detail];
  const think = advice ? [{ kind: "input", label: "Think", lines: [advice] } as Section] : [];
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
