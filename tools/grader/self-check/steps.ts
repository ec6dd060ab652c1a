// The starter fails, the solution passes, and each step is one move from the first to the second.
import { solvedUpTo } from "../../book/starter.ts";
import { summarise } from "../run/summary.ts";
import { type Subject, solutionOf, test, unlessDone } from "./subject.ts";

const upTo = (subject: Subject, last: number): string =>
  solvedUpTo(solutionOf(subject), subject.lesson.paths.solution, last);

const labelOf = (step: number | undefined, optional: boolean): string =>
  `${step}${optional ? " (optional)" : ""}`;

export async function solutionPasses(subject: Subject): Promise<string[]> {
  const { steps } = subject.lesson;
  const verdict = await test(subject, solutionOf(subject));
  const found = verdict.tests
    .map(({ step, optional }) => labelOf(step, optional))
    .filter((label, at, all) => label !== all[at - 1]);
  const wanted = steps.map(({ number, optional }) => labelOf(number, optional));
  const faults = unlessDone(verdict, "the solution");
  if (found.join() === wanted.join()) return faults;
  return [...faults, `the text has steps [${wanted}], but the tests are grouped as [${found}]`];
}

export async function starterFails(subject: Subject): Promise<string[]> {
  const verdict = await test(subject, upTo(subject, 0), { only: "outcomes" });
  return verdict.status === "not-started" ? [] : [`with the starter, ${summarise(verdict)}`];
}

export async function stepsTurnGreenInOrder(subject: Subject): Promise<string[]> {
  // Where the design is the learner's, the solution is not divided into steps.
  if (!solutionOf(subject).includes("// Step 2:")) return [];
  const faults: string[] = [];
  for (const { number } of subject.lesson.steps.slice(0, -1)) {
    const { tests } = await test(subject, upTo(subject, number), { only: "outcomes" });
    if (tests.length === 0) faults.push(`after step ${number}, no test runs`);
    for (const { step = 0, name, outcome } of tests) {
      if (step <= number === (outcome === "passed")) continue;
      faults.push(`after step ${number}, "${name}" of step ${step} has ${outcome}`);
    }
  }
  return faults;
}
