// For a test whose values are better read in another form, as a list of widths is as code.
import type { FailureView } from "./kit.ts";
import { search } from "./searching.ts";

/** Checks `claim`. If it fails, the learner is shown what `view` gives in place of the bare values. */
export function showing(claim: () => void, view: () => FailureView): void {
  try {
    claim();
  } catch (error) {
    // Nobody sees the inputs that a search only tries on its way.
    if (search.attempt > 0 || search.survey) throw error;
    search.viewing = true;
    try {
      Object.assign(Object(error), { view: view() });
    } catch {
      // A result of the wrong shape cannot be drawn, so it is shown as it is.
    }
    search.viewing = false;
    throw error;
  }
}
