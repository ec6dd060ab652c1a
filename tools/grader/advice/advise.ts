// Finds a question for the first failure. Wrong advice is worse than none, so each kind of advice
// has to be borne out by running the tests again. The surest kinds are tried first.

import type { LessonAdvice, Mistake } from "../../../lessons/support/kit.ts";
import { createLoader } from "../../book/loader.ts";
import { ABOUT_THE_RULE } from "../explain/message.ts";
import { withConsole } from "../run/console.ts";
import { guardLoops } from "../run/loops.ts";
import type { TestResult } from "../run/verdict.ts";
import { menderOf } from "./mend.ts";
import { likeness, type OwnResults, ownResultsOf } from "./results.ts";
import { bySymptom, TELLING, VAGUE } from "./symptoms.ts";
import { type LoadVersion, passes, type TrialOptions, versionLoader } from "./trials.ts";

export interface AdviceOptions extends TrialOptions {
  /** A lesson's `paths` will do. `read` must give the learner's code as the exercise. */
  paths: Record<"tests" | "exercise" | "solution" | "mistakes", string>;
}

/** The share of their failures that a known mistake and the learner's code must have in common. */
const ALIKE = 0.75;

/** On a slow machine the searches give up, so that there is still time for a test's own question. */
const PATIENCE_MS = 2500;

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
  isLate: () => boolean,
): string | undefined {
  const guarded = guardLoops(solution, "");
  const scores = mistakes.map(({ find, replace }) => {
    if (isLate()) return 0;
    // Guarding takes longer than most tests do, so it is done again only for a change to a loop.
    const isPlain = guarded.includes(find) && !/\b(?:while|for)\b/.test(replace);
    const parts = (isPlain ? guarded : solution).split(find);
    if (parts.length !== 2) return 0;
    const source = parts.join(replace);
    return likeness(load(isPlain ? source : guardLoops(source, "")), results);
  });
  // One that was not tried might have fitted better.
  if (isLate()) return undefined;
  const best = Math.max(ALIKE, ...scores);
  const found = new Set(mistakes.filter((_, at) => scores[at] === best).map((it) => it.advice));
  // Where the results fit two mistakes, they do not say which was made.
  return found.size === 1 ? [...found][0] : undefined;
}

/** A test points at its own rule only if the code gets enough of its step right, and does not crash. */
function byTest(
  failed: TestResult,
  tests: TestResult[],
  { adviceByTest = {} }: LessonAdvice,
): string | undefined {
  const { problem, name } = failed;
  if (problem?.kind === "changed") return CHANGES_ARGUMENT;
  if (problem?.kind === "thrown" && problem.message.startsWith("TypeError")) return undefined;
  const step = tests.filter(({ group }) => group === failed.group);
  const wrong = step.filter((test) => test.problem && test.problem.kind !== "not-written").length;
  const right = step.filter(({ outcome }) => outcome === "passed").length;
  const isNarrow = step.indexOf(failed) >= 2 || (right > 0 && (wrong <= 3 || wrong <= right));
  return isNarrow && Object.hasOwn(adviceByTest, name)
    ? `${ABOUT_THE_RULE} ${adviceByTest[name]}`
    : undefined;
}

function findAdvice(options: AdviceOptions, tests: TestResult[]): string | undefined {
  const { paths, read } = options;
  const deadline = Date.now() + PATIENCE_MS;
  const isLate = (): boolean => Date.now() > deadline;
  const lesson = createLoader(options)(paths.mistakes) as LessonAdvice;
  const [written = "", solution = ""] = [read(paths.exercise), read(paths.solution)];
  const source = guardLoops(written, paths.exercise);
  const load = versionLoader(options);
  const results = ownResultsOf(load(source), tests);
  // The failure came of something else, such as an earlier lesson's code under --mine.
  if (!results) return undefined;

  const mender = menderOf(written, solution, load, results, isLate);
  const trap = mender.trap();
  if (trap) return `Look at line ${trap.line}. ${trap.rule.advice}`;

  const [{ test, mostTurns }] = results.failed;
  if (passes(load(source, true)(test, mostTurns, true))) return KEEPS_STATE;

  if (isTypo(tests[test])) return undefined;

  const known = byMistake(lesson.mistakes ?? [], solution, load, results, isLate);
  if (known) return known;

  const shown = bySymptom(tests[test], [...(lesson.symptoms ?? []), ...TELLING]);
  const edit = mender.nearMiss();
  if (edit) return `Look at line ${edit.line}. ${shown ?? edit.rule.advice}`;
  return shown ?? bySymptom(tests[test], VAGUE) ?? byTest(tests[test], tests, lesson);
}

/** The advice for the first failure among `tests`, which are the results of the learner's code. */
export function advise(options: AdviceOptions, tests: TestResult[]): Promise<string | undefined> {
  return withConsole(
    () => undefined,
    () => findAdvice(options, tests),
  );
}
