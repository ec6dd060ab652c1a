// Finds a question for the first failure. Wrong advice is worse than none, so each kind of advice
// has to be borne out by running the tests again. The surest kinds are tried first.

import type { Mistake } from "../../../lessons/support/kit.ts";
import { createLoader } from "../../book/loader.ts";
import { linesReached } from "../explain/exercise.ts";
import type { Advice } from "../explain/failure.ts";
import { withConsole } from "../run/console.ts";
import { guardLoops } from "../run/loops.ts";
import { spliced } from "../run/splice.ts";
import type { TestResult } from "../run/verdict.ts";
import type { CodeEdit } from "./edits.ts";
import { type EditSearch, findExtra, findTrap } from "./find-edit.ts";
import { doesBetter, likeness, type OwnResults, ownResultsOf } from "./results.ts";
import { bySymptom } from "./symptoms.ts";
import { type LoadVersion, passes, type TrialOptions, versionLoader } from "./trials.ts";

export interface AdviceOptions extends TrialOptions {
  /** A lesson's `paths` will do. `read` must give the learner's code as the exercise. */
  paths: Record<"tests" | "exercise" | "solution" | "mistakes", string>;
}

/** The share of their failures that a known mistake and the learner's code must have in common. */
const ALIKE = 0.75;

/** The searches give up after this much work, which is a count so as to be the same anywhere. */
const MOST_WORK = 10_000_000;

/** A line this long is the same as the solution's only if it is right, or was given. */
const TELLING_LENGTH = 14;

const KEEPS_STATE =
  "This test passes when each call is run alone, so your code keeps state between calls. Which variable or object outside the function, yours or a given one, does a call change?";

const CHANGES_ARGUMENT =
  "Where does your code assign to a field of its argument, or call a method such as `push` or `sort` on it? A second name for an object is not a copy.";

/** A typing error, whose own message says more than a question about the lesson could. */
function isTypo({ problem, clue }: TestResult): boolean {
  if (clue?.kind === "promise") return true;
  const words = /^ReferenceError|is not a function|constant variable/;
  return problem?.kind === "thrown" && words.test(problem.message);
}

function byMistake(
  mistakes: Mistake[],
  solution: string,
  load: LoadVersion,
  results: OwnResults,
  isSpent: () => boolean,
): Mistake | undefined {
  const scores = mistakes.map(({ find, replace }) => {
    const source = solution.split(find).join(replace);
    return isSpent() ? 0 : likeness(load(guardLoops(source, "")), results);
  });
  // One that was not tried might have fitted better.
  if (isSpent()) return undefined;
  const best = Math.max(ALIKE, ...scores);
  const found = mistakes.filter((_, at) => scores[at] === best);
  // Where the results fit two mistakes, they do not say which was made.
  return found.every(({ advice }) => advice === found[0].advice) ? found[0] : undefined;
}

const wordsIn = (code: string): string[] => code.replace(/\/\/.*/g, "").match(/[\w$]+/g) ?? [];

/** Other code can give a mistake's results, and advice that quotes the mistake is then false. */
function quotesOtherCode({ advice = "", replace }: Mistake, own: string): boolean {
  if (replace !== "" && own.includes(replace.trim())) return false;
  const [written, mistaken] = [wordsIn(own), wordsIn(replace)];
  const isCode = (word: string): boolean =>
    mistaken.includes(word) || [String.prototype, Array.prototype, Math].some((it) => word in it);
  const quoted = wordsIn(advice.match(/`[^`]+`/g)?.join(" ") ?? "");
  return quoted.some((word) => isCode(word) && !written.includes(word));
}

function findAdvice(options: AdviceOptions, tests: TestResult[]): Advice | undefined {
  const { paths, read } = options;
  let work = 0;
  const isSpent = (): boolean => work > MOST_WORK;
  const mistakes = (createLoader(options)(paths.mistakes).mistakes ?? []) as Mistake[];
  const [written = "", solution = ""] = [read(paths.exercise), read(paths.solution)];
  const source = guardLoops(written, "");
  const load = versionLoader(options, (more) => {
    work += more;
  });
  const results = ownResultsOf(load(source), tests);
  // The failure came of something else, such as an earlier lesson's code under --mine.
  if (!results) return undefined;

  const [{ test, mostTurns }] = results.failed;
  const reached = linesReached(tests[test].call?.name ?? "", written);
  const lines = written.split("\n").map((line, at) => (reached[at] ? line.trim() : ""));
  const given = new Set(solution.split("\n").map((line) => line.trim()));
  const suspect = lines.map((text) => text && (text.length < TELLING_LENGTH || !given.has(text)));
  const helps = (edits: CodeEdit[], wholeStep: boolean): boolean =>
    !isSpent() && doesBetter(load(spliced(source, edits)), results, wholeStep);
  const search: EditSearch = {
    source,
    isSuspect: (line) => Boolean(suspect[line - 1]),
    // With nothing passing yet, code that does nothing at all might pass a step's first test.
    endsFailure: (edits) => helps(edits, results.passedInStep.length === 0),
    passesStep: (edit) => helps([edit], true),
  };

  const trap = findTrap(search);
  if (trap) return { question: trap.rule.advice, line: trap.line };
  if (passes(load(source, true)(test, mostTurns, true))) return { question: KEEPS_STATE };
  if (isTypo(tests[test])) return undefined;

  const known = byMistake(mistakes, solution, load, results, isSpent);
  if (known?.advice && !quotesOtherCode(known, lines.join("\n"))) return { question: known.advice };

  const extra = findExtra(search);
  if (extra) return { question: extra.rule.advice, line: extra.line };
  const question = bySymptom(tests[test]);
  if (question) return { question };
  return tests[test].problem?.kind === "changed" ? { question: CHANGES_ARGUMENT } : undefined;
}

/** The advice for the first failure among `tests`, which are the results of the learner's code. */
export function advise(options: AdviceOptions, tests: TestResult[]): Promise<Advice | undefined> {
  return withConsole(
    () => undefined,
    () => findAdvice(options, tests),
  );
}
