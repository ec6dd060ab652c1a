// The analyser finds the faults, and the search for a repair names their causes.
import { checkAsArticle } from "./analyser/article-rule.ts";
import type { Diagnostic } from "./analyser/diagnostic.ts";
import { prepare } from "./analyser/faults.ts";
import { diagnose } from "./mending/causes.ts";

/** "python" judges as CPython does. "article" is Part I's rule, which rejects much valid code. */
export type Rule = "python" | "article";

export interface CheckOptions {
  /** The default is "python". */
  rule?: Rule;
}

/**
 * Finds the faults in a Python source's indentation, in order. A first IndentationError or
 * TabError has CPython's kind, line and message. An empty list does not prove the source valid:
 * other syntax is not checked.
 */
export function check(source: string, options: CheckOptions = {}): Diagnostic[] {
  // `sources.map(check)` passes an index here, and means no option by it.
  if (options === null || typeof options === "string") {
    throw new TypeError('The options must be an object, such as { rule: "article" }.');
  }
  const { rule = "python" } = options;
  if (rule === "python") return diagnose(prepare(source));
  if (rule === "article") return checkAsArticle(prepare(source));
  throw new RangeError(`The rule must be "python" or "article", not ${JSON.stringify(rule)}.`);
}
