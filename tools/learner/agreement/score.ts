import type { SourceFile } from "../../cpython/library.ts";
import type { Python } from "../../cpython/python.ts";
import { shrinkDisagreement } from "../../cpython/shrink.ts";
import { type Ask, answered } from "./ask.ts";
import type { Answer } from "./candidate.ts";
import type { Corpus } from "./corpus.ts";
import type { Difference, Exam } from "./exams.ts";
import { STAGES } from "./stages.ts";

export interface StageScore {
  lesson: number;
  name: string;
  /** How many valid files it accepts, and in how many spoiled ones it finds Python's line. */
  valid: number;
  spoiled: number;
}

export interface ExamScore {
  claim: string;
  agree: number;
  of: number;
}

export type Disagreement = SourceFile & Difference;

const SHRINK_BUDGET = 3000;

export async function scoreStages(corpus: Corpus, python: Python, ask: Ask): Promise<StageScore[]> {
  const scores = STAGES.map(({ lesson, name }) => ({ lesson, name, valid: 0, spoiled: 0 }));
  const files = [...corpus.library, ...corpus.spoiled];
  for await (const [{ source }, { value }] of answered("Stages", files, "stages", ask)) {
    const line = python.verdictOf(source)?.line ?? null;
    for (const [stage, found] of ((value ?? []) as unknown[]).entries()) {
      if (found === line) scores[stage][line === null ? "valid" : "spoiled"] += 1;
    }
  }
  return scores;
}

function differenceOn(
  exam: Exam,
  source: string,
  { value, thrown }: Answer,
): Difference | undefined {
  if (thrown === undefined) return exam.differs(source, value);
  return { python: "an answer", ours: `it threw ${thrown}` };
}

function shrunk(found: Disagreement, exam: Exam, ask: Ask): Promise<Disagreement> {
  const differOn = async (source: string): Promise<Disagreement | undefined> => {
    if (!exam.covers(source)) return undefined;
    const file = { name: found.name, source };
    const [result] = await ask(exam.query, [file]);
    const difference = differenceOn(exam, source, result);
    return difference && { ...file, ...difference };
  };
  const symptomOf = ({ python, ours }: Difference): string =>
    exam.query === "verdicts" ? `${python}\n${ours}` : "";
  return shrinkDisagreement(found, differOn, symptomOf, SHRINK_BUDGET);
}

export interface ExamResults {
  scores: ExamScore[];
  /** The shortest file that fails the first exam to be failed, cut down further. */
  example?: Disagreement;
}

export async function scoreExams(exams: Exam[], ask: Ask): Promise<ExamResults> {
  const scores: ExamScore[] = [];
  let example: Disagreement | undefined;
  for (const exam of exams) {
    const { claim, files, query } = exam;
    const failed: Disagreement[] = [];
    for await (const [file, result] of answered(claim, files, query, ask)) {
      const difference = differenceOn(exam, file.source, result);
      if (difference) failed.push({ ...file, ...difference });
    }
    scores.push({ claim, agree: files.length - failed.length, of: files.length });
    const [shortest] = failed.sort((a, b) => a.source.length - b.source.length);
    if (shortest) example ??= await shrunk(shortest, exam, ask);
  }
  return { scores, example };
}
