import type { Frame } from "../../../../lessons/kit.ts";
import type { Attempt } from "../engine/protocol.ts";
import { differences } from "./trace.ts";

export interface Comparison {
  /** The first position at which the runs differ, if both ran and they do. */
  index?: number;
  message: string;
}

/** `describe` puts an offset of the input into words. */
export function compare(
  own: Attempt<Frame[]>,
  solution: Attempt<Frame[]>,
  describe: (offset: number) => string,
): Comparison {
  if (!solution.ok) return { message: "" };
  if (!own.ok)
    return {
      message:
        "Your code does not finish on this input, so the stepper cannot show where it differs.",
    };
  const index = differences(own.value, solution.value).indexOf(true);
  if (index === -1)
    return {
      message: "On this input, your code agrees with the solution in all that the stepper draws.",
    };
  const where = describe((solution.value[index] ?? own.value[index]).start);
  if (index >= own.value.length) {
    return { index, message: `Your code stops early: the solution goes on at ${where}.` };
  }
  if (index >= solution.value.length) {
    return { index, message: `Your code goes on at ${where}, after the solution has stopped.` };
  }
  return { index, message: `Your code first differs from the solution at ${where}.` };
}
