// For a test whose values are better read in another form, as a list of widths is as code.
import type { FailureView } from "./kit.ts";

/** Checks `claim`. If it fails, the learner is shown what `view` gives in place of the bare values. */
export function showing(claim: () => void, view: () => FailureView): void {
  try {
    claim();
  } catch (error) {
    // The runner draws it, and only for the one failure that is shown.
    throw Object.assign(Object(error), { view });
  }
}
