import type { Lesson } from "../book/catalogue.ts";
import { printable } from "../terminal/whitespace.ts";
import { explain } from "./explain/explain.ts";
import type { Attempt } from "./sandbox/sandbox.ts";

type Failed = Extract<Attempt<unknown>, { ok: false }>;

export const idsOf = (lessons: Lesson[]): string => lessons.map(({ id }) => id).join(", ");

/** Code that passes its tests may be right, and yet too slow or too deep for a real file. */
function whatHappened({ failure: { problem } }: Failed): string | undefined {
  if (problem.kind === "stopped" && problem.reason === "time") {
    return "did not finish in time. It may be stuck in a loop, or too slow for a file of this size.";
  }
  if (problem.kind === "stopped" && problem.reason === "memory") return "filled the memory.";
  if (problem.kind !== "thrown" || !problem.message.includes("call stack size")) return undefined;
  return "ran out of stack. A recursion that does end can still go too deep: there is room for only some thousands of calls. A loop has no such limit.";
}

/** Why a call into the learner's `running` lessons gave no answer for `file`. */
export function complaint(attempt: Failed, file: string, running: Lesson[]): string {
  const { message, sections, place } = explain(attempt.failure, { path: "", source: "" });
  const happened = whatHappened(attempt);
  const account = happened ? `Your code for ${idsOf(running)} ${happened}` : message;
  return [
    printable(`Stopped while checking ${file}. ${account}`),
    ...sections.flatMap(({ label, lines }) => lines.map((text) => `  ${label}: ${text}`)),
    ...(place.line ? [`  Look at: ${place.path}:${place.line}`] : []),
  ].join("\n");
}
