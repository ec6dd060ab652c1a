// Finds an input on which the stepper shows what made a test fail.

import type { Frame } from "../../../../lessons/kit.ts";
import type { FailureFacts } from "../../../../tools/grader/explain/failure.ts";
import type { Attempt } from "../engine/protocol.ts";
import { differences } from "./trace.ts";

export const CANNOT_SHOW =
  "The stepper cannot show this failure, as it does not draw all that the tests check. Go by the test’s report.";

interface Evidence {
  input: string;
  remark?: string;
}

/** The runs of the learner's code and of the solution on one input. */
type RunBoth = (input: string) => Promise<readonly [Attempt<Frame[]>, Attempt<Frame[]>]>;

/** The button for a failure of code that ran. Its `input` is "" if the test gave no source text. */
export function stepperOffer(failure: FailureFacts): { label: string; input: string } | undefined {
  if (!["mismatch", "changed", "thrown"].includes(failure.problem.kind)) return undefined;
  const input = failure.call?.source ?? "";
  return { label: input ? "Step through this input" : "Look for it in the stepper", input };
}

/** Tries the test's input, and then the lesson's. If none shows anything, the remark says so. */
export async function findEvidence(
  tested: string,
  { sample, inputs }: { sample: string; inputs: string[] },
  runBoth: RunBoth,
): Promise<Evidence> {
  // The stepper's editor has no other line end.
  const input = tested.replace(/\r\n?/g, "\n");
  const instead = (what: string): string =>
    `The test’s own input does not show the fault here, so this is ${what}.`;
  const candidates: Evidence[] = [
    { input },
    ...(/^[\s\\]+$/.test(input)
      ? [{ input: `${input}pass`, remark: "This is the test’s whitespace, with code after it." }]
      : []),
    { input: sample, remark: instead("the lesson’s sample") },
    ...inputs.map((other) => ({ input: other, remark: instead("another input") })),
  ];
  for (const candidate of candidates.filter((one) => one.input !== "")) {
    const [own, solution] = await runBoth(candidate.input);
    if (!solution.ok) continue;
    if (!own.ok) return candidate;
    const differs = differences(own.value, solution.value).includes(true);
    if (differs && own.value.length > 0) return candidate;
  }
  return { input: input.trim() === "" ? sample : input, remark: CANNOT_SHOW };
}
