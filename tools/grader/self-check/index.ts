// What every lesson must prove about itself. Each check lists the faults that it finds.
import { anotherWayPasses, challengeIsFair, mistakesAreCaught } from "./answers.ts";
import { solutionPasses, starterFails, stepsTurnGreenInOrder } from "./steps.ts";
import type { Subject } from "./subject.ts";
import { asksAndShows, examplesAreTests, stepRuns } from "./text.ts";

export const CHECKS = {
  "the solution passes every step's tests": solutionPasses,
  "the starter fails, as not started": starterFails,
  "each step turns its own tests green, and no others": stepsTurnGreenInOrder,
  "every listed mistake is caught": mistakesAreCaught,
  "its other way passes too": anotherWayPasses,
  "its challenge can be passed, and only by doing it": challengeIsFair,
  "it has questions, a figure and answers": asksAndShows,
  "every example is also a test": examplesAreTests,
  "the runnable step works on the sample": stepRuns,
} satisfies Record<string, (subject: Subject) => Promise<string[]>>;
