// Finds a question for the first failure. Wrong advice is worse than none, so each kind of advice
// has to be borne out by running the tests again. The surest kinds are tried first.

import type { LessonAdvice, Mistake } from "../../../lessons/support/kit.ts";
import { createLoader } from "../../book/loader.ts";
import type { Advice } from "../explain/failure.ts";
import { withConsole } from "../run/console.ts";
import { guardLoops } from "../run/loops.ts";
import type { TestResult } from "../run/verdict.ts";
import { coverageOf, untriedIn } from "./coverage.ts";
import { EXTRAS } from "./extras.ts";
import { menderOf } from "./mend.ts";
import { failsFirstTest, likeness, type OwnResults, ownResultsOf } from "./results.ts";
import { byRule } from "./rule.ts";
import { bySymptom, TELLING, VAGUE } from "./symptoms.ts";
import { type LoadVersion, passes, type TrialOptions, versionLoader } from "./trials.ts";

export interface AdviceOptions extends TrialOptions {
  /** A lesson's `paths` will do. `read` must give the learner's code as the exercise. */
  paths: Record<"tests" | "exercise" | "solution" | "mistakes", string>;
}

/** The share of their failures that a known mistake and the learner's code must have in common. */
const ALIKE = 0.75;

/** The searches give up after this much work, which is a count so as to be the same anywhere. */
const MOST_WORK = 10_000_000;

const KEEPS_STATE =
  "This test passes when each call is run alone, so your code keeps state between calls. Which variable or object outside the function, yours or a given one, does a call change?";

const CHANGES_ARGUMENT =
  "Where does your code assign to a field of its argument, or call a method such as `push` or `sort` on it? A second name for an object is not a copy.";

/** A typing error, whose own message says more than a question about the lesson could. */
function isTypo({ problem, clue }: TestResult): boolean {
  if (clue?.kind === "misspelt" || clue?.kind === "promise") return true;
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
  const guarded = guardLoops(solution, "");
  const scores = mistakes.map(({ find, replace }) => {
    if (isSpent()) return 0;
    // Guarding takes longer than most tests do, so it is done again only for a change to a loop.
    const isPlain = guarded.includes(find) && !/\b(?:while|for)\b/.test(replace);
    const parts = (isPlain ? guarded : solution).split(find);
    if (parts.length !== 2) return 0;
    const source = parts.join(replace);
    return likeness(load(isPlain ? source : guardLoops(source, "")), results);
  });
  // One that was not tried might have fitted better.
  if (isSpent()) return undefined;
  const best = Math.max(ALIKE, ...scores);
  const found = mistakes.filter((_, at) => scores[at] === best);
  // Where the results fit two mistakes, they do not say which was made.
  return found.every(({ advice }) => advice === found[0].advice) ? found[0] : undefined;
}

/** Many slips make a step fail from its first test on, and all in the same way. */
const failsOutright = (results: OwnResults): boolean =>
  failsFirstTest(results) && results.failed.length > results.passedInStep.length;

function findAdvice(options: AdviceOptions, tests: TestResult[]): Advice | undefined {
  const { paths, read } = options;
  let work = 0;
  const isSpent = (): boolean => work > MOST_WORK;
  const lesson = createLoader(options)(paths.mistakes) as LessonAdvice;
  const [written = "", solution = ""] = [read(paths.exercise), read(paths.solution)];
  const source = guardLoops(written, "");
  const load = versionLoader(options, (more) => {
    work += more;
  });
  const results = ownResultsOf(load(source), tests);
  // The failure came of something else, such as an earlier lesson's code under --mine.
  if (!results) return undefined;

  const mender = menderOf({ written, source, solution }, load, results, isSpent);
  const trap = mender.trap();
  if (trap) return { question: trap.rule.advice, line: trap.line };

  const [{ test, mostTurns }] = results.failed;
  if (passes(load(source, true)(test, mostTurns, true))) return { question: KEEPS_STATE };

  if (isTypo(tests[test])) return undefined;

  const known = byMistake(lesson.mistakes ?? [], solution, load, results, isSpent);
  // Code that has the mistake's own words in place of the solution's leaves no doubt.
  const isSeen = known?.replace && written.includes(known.replace) && !written.includes(known.find);
  if (known?.advice && (isSeen || !failsOutright(results))) return { question: known.advice };

  const { problem } = tests[test];
  const statements = coverageOf(source, load, results);
  const comparison = problem?.kind === "mismatch" ? problem.comparison : undefined;
  const edit = mender.nearMiss(statements, comparison);
  // That some code can go does not say what was meant by it.
  if (known?.advice && (!edit || EXTRAS.includes(edit.rule))) return { question: known.advice };

  const shown = bySymptom(tests[test], [...(lesson.symptoms ?? []), ...TELLING]);
  if (edit) return { question: shown ?? edit.rule.advice, line: edit.line };

  const question = shown ?? bySymptom(tests[test], VAGUE);
  if (question) return { question };
  if (problem?.kind === "changed") return { question: CHANGES_ARGUMENT };
  const untried = untriedIn(statements, written, solution);
  return byRule(tests[test], results, untried, lesson.adviceByTest);
}

/** The advice for the first failure among `tests`, which are the results of the learner's code. */
export function advise(options: AdviceOptions, tests: TestResult[]): Promise<Advice | undefined> {
  return withConsole(
    () => undefined,
    () => findAdvice(options, tests),
  );
}
