// The pipeline that the book builds. A lesson's front matter names its stage by the key.
// Lesson 1 shows the whole map, so the labels use no term that a later lesson teaches.
export const STAGES = {
  lexemes: { label: "pieces", job: "cut the text up" },
  lines: { label: "lines", job: "find where each line ends" },
  indents: { label: "indents", job: "measure and compare them" },
  verdict: { label: "errors", job: "say what is wrong" },
  tokens: { label: "blocks", job: "mark each start and end" },
  tree: { label: "nesting", job: "put blocks inside blocks" },
  run: { label: "run", job: "do what the program says" },
} as const;

export type Stage = keyof typeof STAGES;

/** The verdict is a branch: the tokens are made from the indents, not from it. */
export const BRANCH: Stage = "verdict";

export function mapStill(here: Stage | undefined): string[] {
  const stages = Object.entries(STAGES).map(([stage, { label, job }]) => {
    const stop = `${stage === BRANCH ? "├─" : ""}${stage === here ? "●" : "○"} ${label}`;
    return stop.padEnd(13) + job;
  });
  return ["  source text", "↓", ...stages, ...(here ? ["", "● is where this lesson stands."] : [])];
}
