import { asksForHelp, type Command, hasFlag } from "../terminal/command.ts";

export interface Verb {
  summary: string;
  /** Each verb is loaded on demand, since the installed command has only some verbs' libraries. */
  load(): Promise<Command>;
}

/** These work on any files, in any folder. */
export const STANDALONE_VERBS: Record<string, Verb> = {
  check: { summary: "Check Python's indentation", load: () => import("../check/check.ts") },
  fix: { summary: "Mend Python's indentation", load: () => import("../check/fix.ts") },
  outline: { summary: "List functions and classes", load: () => import("../check/outline.ts") },
  dates: { summary: "Repair invalid dates", load: () => import("../dates/dates.ts") },
  init: { summary: "Lay out a fresh workbook", load: () => import("../book/init.ts") },
};

/** These need a workbook, with its exercises and its test runner. */
export const WORKBOOK_VERBS: Record<string, Verb> = {
  learn: { summary: "Work through the lessons", load: () => import("../learner/learn.ts") },
  test: { summary: "Check an exercise", load: () => import("../learner/test.ts") },
  try: { summary: "Run a lesson's step on some text", load: () => import("../learner/try.ts") },
  hint: { summary: "Show the next hint", load: () => import("../learner/hint.ts") },
  solution: { summary: "Compare with the answer", load: () => import("../learner/solution.ts") },
  reset: { summary: "Start an exercise afresh", load: () => import("../learner/reset.ts") },
  progress: { summary: "Show where you stand", load: () => import("../learner/progress.ts") },
  agreement: { summary: "Compare with CPython", load: () => import("../learner/agreement.ts") },
  update: { summary: "Take a newer workbook", load: () => import("../learner/update.ts") },
};

/** Does this call of `offside` need a workbook's exercises or its test runner? */
export function needsWorkbook([name, ...args]: string[]): boolean {
  if (name === "check") return hasFlag(args, "--mine") && !asksForHelp(args);
  return Object.hasOwn(WORKBOOK_VERBS, name === "help" ? args[0] : name);
}
