// What `npm test -- lesson3` says. The guided loop shows the same parts.

import type { Lesson, Step } from "../../book/catalogue.ts";
import { estimateOf } from "../../book/routes.ts";
import { isChallenge, type LessonResult, stepsOf } from "../../grader/check.ts";
import { runsTypeError } from "../../grader/explain/advice.ts";
import type { Exercise } from "../../grader/explain/exercise.ts";
import {
  type Explanation,
  explain,
  type FailureSection,
  logLines,
} from "../../grader/explain/explain.ts";
import type { CodePlace } from "../../grader/run/events.ts";
import { summarise } from "../../grader/run/summary.ts";
import { colour, wrap } from "../../terminal/layout.ts";
import { printable } from "../../terminal/whitespace.ts";
import { formatFailure, formatPlace, formatSections, pointer, type Room } from "./failure.ts";

export const nameOf = ({ number, title }: Lesson): string => `Lesson ${number}: ${title}`;

/** How the lesson that comes next is offered. */
export function offerOf(lesson: Lesson): string {
  const estimate = estimateOf([lesson]);
  const notes = [lesson.track === "encore" && "an encore", estimate && `estimate: ${estimate}`];
  const about = notes.filter(Boolean).join("; ");
  return about ? `${nameOf(lesson)} (${about})` : nameOf(lesson);
}

export function statusOf({ verdict, awaitsVitest }: LessonResult): string {
  if (awaitsVitest) return colour.dim("Vitest is checking");
  const tint = { done: colour.green, failing: colour.red, "not-started": colour.yellow };
  return tint[verdict.status](summarise(verdict));
}

export function headline(result: LessonResult): string {
  return `${colour.bold(nameOf(result.lesson))} (${statusOf(result)})`;
}

/** Where to edit. With no failure to go by, it is the exercise as a whole. */
export function placeOf({ verdict, exercise }: LessonResult): CodePlace {
  const [first] = verdict.failures;
  return first ? explain(first, exercise).place : { path: exercise.path };
}

const MOST_TYPE_ERRORS = 3;

function typeSections({ typeErrors = [] }: LessonResult, most: number): FailureSection[] {
  const all = typeErrors.map(({ line, message }) => printable(`Line ${line}: ${message}`));
  const lines = [...new Set(all)];
  return lines.length > 0 ? [{ kind: "error", label: "Types", lines: lines.slice(0, most) }] : [];
}

/** The exercise, with what TypeScript has said of it. */
function typed({ exercise, typeErrors = [] }: LessonResult): Exercise {
  return { ...exercise, mistyped: typeErrors.map(({ line }) => line) };
}

/** The first failure, and the type errors that may bear on it. */
function withTypes(result: LessonResult): Explanation {
  const [first] = result.verdict.failures;
  const explanation = explain(first, typed(result));
  const [types] = typeSections(result, MOST_TYPE_ERRORS);
  if (!types) return explanation;
  const note = runsTypeError(first, typed(result))
    ? "(A type error may be the cause, or may be unrelated.)"
    : "(That is in other code, so it is probably not the cause.)";
  if (first.problem.kind !== "not-written") types.lines.push(note);
  return { ...explanation, sections: [...explanation.sections, types] };
}

/** Why the lesson is not done: its first failure, or else the tests that did not run. */
function firstObstacle(result: LessonResult, room: Room): string[] {
  const { lesson, verdict, exercise } = result;
  const [first] = verdict.failures;
  if (!first) {
    const remedy = `Undo any change to ${lesson.paths.tests}, such as a .skip or an .only.`;
    return wrap(`A lesson is done only when all its tests run and pass. ${remedy}`, room.width);
  }
  const explanation = withTypes(result);
  const { problem, test } = first;
  const { passed, next, begun } = stepsOf(result);
  const tick = passed ? [`${colour.green("✓")} Step ${passed} passes.`] : [];
  const lead = verdict.status === "not-started" ? "Begin with" : "Next comes";
  const announce = ({ number, optional, title }: Step): string =>
    colour.bold(`${lead} step ${number}${optional ? " (optional)" : ""}: ${title}`);
  const own = explanation.place.path === exercise.path;
  if (problem.kind !== "not-written" || problem.step !== test?.step || !own) {
    // A step that comes back to a function has no todo(), so it fails before it is begun.
    const above = passed && next && !begun ? [...tick, announce(next)] : tick;
    return [
      ...above,
      ...formatFailure(explanation, { ...room, height: room.height - above.length }),
    ];
  }
  // To have reached the next step is no failure, and should not look like one.
  const head = [
    ...tick,
    announce(lesson.steps[problem.step - 1]),
    ...wrap(explanation.message, room.width),
  ];
  const logs = formatSections(explanation.sections, {
    ...room,
    height: room.height - head.length - 1,
  });
  return logs.length > 0 ? [...head, "", ...logs] : head;
}

/** What the learner printed in the tests that passed. */
function otherPrints({ verdict }: LessonResult, room: Room): string[] {
  const passed = verdict.tests.filter(({ outcome }) => outcome === "passed");
  const loading = verdict.failures.length === 0 ? verdict.logs : [];
  const lines = logLines([...loading, ...passed.flatMap(({ logs }) => logs)]);
  if (lines.length === 0) return [];
  const printed = formatSections([{ kind: "logs", label: "Printed", lines }], room);
  return ["", colour.dim("In the tests that passed:"), ...printed];
}

/** The first failure, and if that leaves room and shows no prints, those of the other tests. */
export function briefly(result: LessonResult, room: Room): string[] {
  const { status, failures } = result.verdict;
  const obstacle = status === "done" ? [] : ["", ...firstObstacle(result, room)];
  const height = Math.min(room.height - obstacle.length - 1, 6);
  if (height < 2 || failures[0]?.logs.length > 0) return obstacle;
  return [...obstacle, ...otherPrints(result, { ...room, height })];
}

export function inFull(result: LessonResult, width: number): string[] {
  const { verdict } = result;
  const room = { width, height: Infinity };
  const skipped = verdict.status !== "done" && verdict.failures.length === 0;
  const failures = verdict.failures.flatMap((failure) => {
    const explanation = explain(failure, typed(result));
    const place = colour.dim(`  ${formatPlace(explanation.place)}`);
    return ["", ...formatFailure(explanation, room), place];
  });
  const obstacles = skipped ? ["", ...firstObstacle(result, room)] : failures;
  const types = formatSections(typeSections(result, Infinity), room);
  return [...obstacles, ...(types.length > 0 ? ["", ...types] : []), ...otherPrints(result, room)];
}

/** What to do about a lesson that is not done. `showAll` is the command that hides nothing. */
export function nextMoves(result: LessonResult, showAll: string | undefined): string[] {
  const { lesson, verdict } = result;
  const kind = verdict.failures[0]?.problem.kind;
  if (kind === undefined || kind === "unreadable") return [];
  const moves = [
    pointer("Edit", formatPlace(placeOf(result))),
    isChallenge(lesson)
      ? pointer("Read", `${lesson.paths.text}, under "Challenges"`)
      : pointer("Hint", `npm run hint -- ${lesson.id}`),
  ];
  if (kind === "not-written") return ["", pointer("Read", lesson.paths.text), ...moves];
  const more = `${showAll} shows every failure in full`;
  return ["", ...moves, ...(showAll && verdict.total > 0 ? [pointer("More", more)] : [])];
}
