import type { Frame } from "../../../../lessons/kit.ts";
import type { Attempt } from "../engine/protocol.ts";
import { differences } from "./trace.ts";

const NO_RUN =
  "Your code does not finish on this input, so the stepper cannot show where it differs.";
const NO_DIFFERENCE =
  "On this input, your code agrees with the solution in all that is drawn here.";

/** `index` is where the runs first differ. `describe` puts an offset of the input into words. */
export function compare(
  own: Attempt<Frame[]>,
  solution: Attempt<Frame[]>,
  describe: (offset: number) => string,
): { index?: number; message: string } {
  if (!solution.ok) return { message: "" };
  if (!own.ok) return { message: NO_RUN };
  const index = differences(own.value, solution.value).indexOf(true);
  if (index === -1) return { message: NO_DIFFERENCE };
  const where = describe((solution.value[index] ?? own.value[index]).start);
  if (index >= own.value.length) {
    return { index, message: `Your code stops early: the solution goes on at ${where}.` };
  }
  if (index >= solution.value.length) {
    return { index, message: `Your code goes on at ${where}, after the solution has stopped.` };
  }
  return { index, message: `Your code first differs from the solution at ${where}.` };
}
