import { formatTable } from "../../terminal/table.ts";
import { drawEdges, printable } from "../../terminal/whitespace.ts";
import type { RepairScore } from "./repairs.ts";
import type { Disagreement, ExamScore, StageScore } from "./score.ts";
import type { SkippedStep } from "./skipped.ts";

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

function aboutCause({ lesson, step }: SkippedStep): string[] {
  return [
    `This is the oddity of lesson ${lesson.number}, step ${step.number} (optional): ${step.title}.`,
    `For its tests: npm test -- ${lesson.id} --optional`,
    `For a hint:    npm run hint -- ${lesson.id} --step ${step.number}`,
  ];
}

/** How many of the disagreements each optional step is behind. */
export function formatCauses(causes: (SkippedStep | undefined)[]): string | undefined {
  const known = causes.filter((cause) => cause !== undefined);
  if (known.length === 0) return undefined;
  const rows = [...new Set(known)]
    .sort((a, b) => a.lesson.number - b.lesson.number || a.step.number - b.step.number)
    .map((cause) => ({
      lesson: cause.lesson.number,
      "optional step": `${cause.step.number}: ${cause.step.title}`,
      files: known.filter((other) => other === cause).length,
    }));
  const lead =
    known.length === causes.length
      ? "Every disagreement is on an oddity that an optional step deals with."
      : `Of ${causes.length} disagreements, ${known.length} are on oddities that optional steps deal with.`;
  return `${lead}\nA lesson is done with or without those steps.\n\n${formatTable(rows)}`;
}

export function formatDisagreement(
  { name, source, python, ours, cause }: Disagreement,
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
    ...(cause ? ["", ...aboutCause(cause)] : []),
  ].join("\n");
}
