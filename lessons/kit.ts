// The shapes that a lesson's run.ts and mistakes.ts export.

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

/** The exports of run.ts. The text that both functions get has "\n" line ends and no BOM. */
export interface RunnableStep {
  run(text: string): Row[];
  frames(text: string): Frame[];
}

/** A plausible wrong answer, as an edit to the solution. The lesson's tests must catch it. */
export interface Mistake {
  name: string;
  /** Text that occurs exactly once in the solution. */
  find: string;
  replace: string;
}
