import type { SourceFile } from "../../cpython/library.ts";
import type { Python } from "../../cpython/python.ts";
import type { Ask } from "./ask.ts";
import { gatherCorpus } from "./corpus.ts";
import { examsOn } from "./exams.ts";
import { scoreRepairs } from "./repairs.ts";
import type { Figures } from "./report.ts";
import { type ExamResults, scoreExams, scoreStages } from "./score.ts";

export interface ExamSetup {
  library: SourceFile[];
  python: Python;
  ask: Ask;
  /** Is this lesson's code being examined? */
  examines(lesson: number): boolean;
  /** How many files of each sort are made. */
  count: number;
}

const REPAIR_LESSON = 18;

export async function examine({
  library,
  python,
  ask,
  examines,
  count,
}: ExamSetup): Promise<{ figures: Figures } & Pick<ExamResults, "example">> {
  const corpus = gatherCorpus(library, python, count);
  const set = examsOn(corpus, python).filter(({ lessons }) => lessons.some(examines));
  const { scores: exams, example } = await scoreExams(set, ask);
  const stages = (await scoreStages(corpus, python, ask)).filter(({ lesson }) => examines(lesson));
  const repairs = examines(REPAIR_LESSON)
    ? await scoreRepairs(corpus.small, python, ask, count)
    : [];
  const sizes = { valid: library.length, spoiled: count };
  return { figures: { python: python.version, ...sizes, stages, exams, repairs }, example };
}
