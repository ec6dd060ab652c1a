import { asksForHelp, type Command, hasFlag } from "./command.ts";

export interface Verb {
  summary: string;
  /** Each verb is loaded on demand, so that none pays for another's libraries. */
  load(): Promise<Command>;
}

/** These work on any files, in any folder. */
export const STANDALONE_VERBS: Record<string, Verb> = {
  check: { summary: "Check Python's indentation", load: () => import("../commands/check.ts") },
  outline: { summary: "List functions and classes", load: () => import("../commands/outline.ts") },
  dates: { summary: "Repair invalid dates", load: () => import("../commands/dates.ts") },
  init: { summary: "Lay out a fresh workbook", load: () => import("../commands/init.ts") },
};

/** These need a workbook, with its exercises and its test runner. */
export const WORKBOOK_VERBS: Record<string, Verb> = {
  learn: { summary: "Work through the lessons", load: () => import("../commands/learn.ts") },
  test: { summary: "Check an exercise", load: () => import("../commands/test.ts") },
  try: { summary: "Run a lesson's step on some text", load: () => import("../commands/try.ts") },
  hint: { summary: "Show the next hint", load: () => import("../commands/hint.ts") },
  solution: { summary: "Compare with the answer", load: () => import("../commands/solution.ts") },
  reset: { summary: "Start an exercise afresh", load: () => import("../commands/reset.ts") },
  progress: { summary: "Show where you stand", load: () => import("../commands/progress.ts") },
  update: { summary: "Take a newer workbook", load: () => import("../commands/update.ts") },
};

/** Does this call of `offside` need a workbook's exercises or its test runner? */
export function needsWorkbook([name, ...args]: string[]): boolean {
  if (name === "check") return hasFlag(args, "--mine") && !asksForHelp(args);
  return Object.hasOwn(WORKBOOK_VERBS, name === "help" ? args[0] : name);
}
