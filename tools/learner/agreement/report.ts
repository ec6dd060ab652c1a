import { formatTable } from "../../terminal/table.ts";
import { drawEdges, printable } from "../../terminal/whitespace.ts";
import type { RepairScore } from "./repairs.ts";
import type { Disagreement, ExamScore, StageScore } from "./score.ts";

/** All that a run finds. lessons/support/agreement.json holds those of the reference. */
export interface Figures {
  python: string;
  /** How many files of each sort the stages were given. */
  valid: number;
  spoiled: number;
  stages: StageScore[];
  exams: ExamScore[];
  repairs: RepairScore[];
}

export function formatFigures({ python, valid, spoiled, stages, exams, repairs }: Figures): string {
  const byStage = stages.map((stage) => ({
    "after lesson": stage.lesson,
    adds: stage.name,
    [`valid, of ${valid}`]: stage.valid,
    [`spoiled, of ${spoiled}`]: stage.spoiled,
  }));
  const tables = [
    byStage,
    exams.map((exam) => ({ ...exam })),
    repairs.map((task) => ({ ...task })),
  ];
  const title = `Agreement with CPython ${python}, on its standard library`;
  return [title, ...tables.filter((rows) => rows.length > 0).map(formatTable)].join("\n\n");
}

const MOST_LINES = 30;

export function formatDisagreement(
  { name, source, python, ours }: Disagreement,
  who: string,
): string {
  const lines = source.split(/(?<=\n)/);
  const shown = lines
    .slice(0, MOST_LINES)
    .map((line, index) => `${String(index + 1).padStart(4)} │ ${drawEdges(line)}`);
  if (lines.length > MOST_LINES) shown.push(`     … and ${lines.length - MOST_LINES} more lines`);
  const says = (label: string, words: string): string =>
    `${label.padEnd(9)}${printable(words.slice(0, 400))}`;
  return [
    `A disagreement, cut down from ${name}:`,
    "",
    ...shown,
    "",
    says("Python", python),
    says(who, ours),
  ].join("\n");
}
