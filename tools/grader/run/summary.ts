import type { TestVerdict } from "./verdict.ts";

/** Where a lesson stands, in a few words. */
export function summarise(verdict: TestVerdict): string {
  const { status, passed, total, failures, withOptional } = verdict;
  const tests = verdict.tests.filter(({ optional }) => !(optional && withOptional));
  if (status === "done") return `all ${total} tests pass`;
  if (status === "not-started") return `not started, 0 of ${total} tests pass`;
  if (failures[0]?.problem.kind === "syntax") return "syntax error";
  if (total === 0) return failures.length > 0 ? "no test could run" : "no tests were found";
  const count = `${passed} of ${total} tests pass`;
  const left = tests.filter(({ outcome }) => outcome === "not-run").length;
  if (left === 0) return count;
  return `${count}, ${left} ${failures.length > 0 ? "not run" : "skipped"}`;
}
