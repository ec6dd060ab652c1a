import type { Lesson } from "../book/catalogue.ts";
import { printable } from "../terminal/whitespace.ts";
import { explain } from "./explain/explain.ts";
import type { Attempt } from "./sandbox/sandbox.ts";

type Failed = Extract<Attempt<unknown>, { ok: false }>;

export const idsOf = (lessons: Lesson[]): string => lessons.map(({ id }) => id).join(", ");

/** Why a call into the learner's `running` lessons gave no answer for `file`. */
export function complaint(attempt: Failed, file: string, running: Lesson[]): string {
  const { message, sections, place } = explain(attempt.failure, { path: "", source: "" });
  const whose = running.length > 0 ? ` with your code for ${idsOf(running)}` : "";
  return [
    printable(`Stopped while checking ${file}${whose}. ${message}`),
    ...sections.flatMap(({ label, lines }) => lines.map((text) => `  ${label}: ${text}`)),
    ...(place.line ? [`  Look at: ${place.path}:${place.line}`] : []),
  ].join("\n");
}
