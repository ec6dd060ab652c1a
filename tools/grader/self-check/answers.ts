// Answers other than the solution: the wrong ones fail, and the right ones pass.
import type { Mistake } from "../../../lessons/kit.ts";
import { readIfPresent } from "../../book/files.ts";
import type { Failure } from "../run/verdict.ts";
import { loaderFor, type Subject, solutionOf, test, unlessDone } from "./subject.ts";

const FEWEST_MISTAKES = 3;

/** A mistake that loops for ever costs this long. */
const MISTAKE_LIMIT_MS = 2000;

/** A name that does not exist fails every test, and proves nothing about them. */
function isTypo({ problem }: Failure): boolean {
  return problem.kind === "thrown" && /^ReferenceError: .* is not defined/.test(problem.message);
}

export async function mistakesAreCaught(subject: Subject): Promise<string[]> {
  const mistakes = loaderFor(subject)(subject.lesson.paths.mistakes).mistakes as Mistake[];
  const faults =
    mistakes.length < FEWEST_MISTAKES ? [`fewer than ${FEWEST_MISTAKES} mistakes`] : [];
  for (const { name, find, replace, advice } of mistakes) {
    if (!advice?.includes("?")) faults.push(`"${name}" has no question as its advice`);
    const parts = solutionOf(subject).split(find);
    if (parts.length !== 2) {
      faults.push(`"${name}": its find occurs ${parts.length - 1} times`);
      continue;
    }
    const { failures, total } = await test(subject, parts.join(replace), {
      limitMs: MISTAKE_LIMIT_MS,
      only: "first failure",
    });
    if (total === 0 || failures.some(isTypo)) faults.push(`"${name}" does not compile`);
    else if (failures.length === 0) faults.push(`"${name}" is not caught`);
  }
  return faults;
}

/** An exercise that is the solution, but for the `names` that it takes from `path`. */
function solutionWith({ lesson }: Subject, path: string, names: string[]): string {
  return `export * from "../${lesson.paths.solution}"; export { ${names} } from "../${path}";`;
}

/** An export of answers.ts with a name of the solution's is another way to write that. */
export async function anotherWayPasses(subject: Subject): Promise<string[]> {
  const { answers, solution } = subject.lesson.paths;
  const path = answers.replace(/md$/, "ts");
  if ((subject.overrides?.[path] ?? readIfPresent(path)) === undefined) return [];
  const load = loaderFor(subject);
  const names = Object.keys(load(path)).filter((name) => name in load(solution));
  if (names.length === 0) return [];
  return unlessDone(await test(subject, solutionWith(subject, path, names)), `${names} of ${path}`);
}

export async function challengeIsFair(subject: Subject): Promise<string[]> {
  const { challenge, challengeTests: tests } = subject.lesson.paths;
  if (challenge === undefined) return [];
  const names = Object.keys(loaderFor(subject)(challenge));
  const solved = await test(subject, solutionWith(subject, challenge, names), { tests });
  const { passed } = await test(subject, solutionOf(subject), { tests });
  const free = passed > 0 ? [`${passed} of the challenge's tests pass before it is begun`] : [];
  return [...unlessDone(solved, challenge), ...free];
}
