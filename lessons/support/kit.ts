// The shapes that a lesson's run.ts and mistakes.ts export.
import type { Part } from "./figure.ts";

export type Cell = string | number | boolean | null;

/** One line of the table that a runnable step prints. */
export type Row = Record<string, Cell>;

/** One stop of the site's stepper. */
export interface Frame {
  /** The cursor covers the input from this offset up to, but not including, `end`. */
  start: number;
  end: number;
  /** What the code knows at this point. A list is drawn as a stack, its last item on top. */
  state: Record<string, Cell | Cell[]>;
}

/** The exports of run.ts. The text that its functions get has "\n" line ends and no BOM. */
export interface RunnableStep {
  run(text: string): Row[];
  frames(text: string): Frame[];
  /** For a lesson whose result is better seen than read. */
  picture?(text: string): Part[];
  /** Texts that the stepper tries when neither a test's input nor the sample shows a fault. */
  inputs?: string[];
}

/** How `showing` has a failed comparison shown. What is left out is shown as usual. */
export interface FailureView {
  /** The sentence under the test's name. */
  message?: string;
  /** In place of Expected, Actual and Differs: lines of text, under labels of up to 9 letters. */
  sections?: Record<string, string[]>;
  /** True if the sections show the input too, so that it need not be printed twice. */
  hasInput?: boolean;
}

/** A plausible wrong answer, as an edit to the solution. The lesson's tests must catch it. */
export interface Mistake {
  name: string;
  /** Text that occurs exactly once in the solution. */
  find: string;
  replace: string;
  /** For a learner whose results match: a question that points at the misunderstanding. */
  advice?: string;
}
