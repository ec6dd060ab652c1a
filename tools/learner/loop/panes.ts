import { estimateOf, numbersOf, routesOf } from "../../book/routes.ts";
import { isDone } from "../../grader/check.ts";
import { logLines } from "../../grader/explain/explain.ts";
import type { StepResult } from "../../grader/step.ts";
import { colour, wrap } from "../../terminal/layout.ts";
import { anotherWay, compareWithSolution } from "../report/compare.ts";
import { challengeCommand } from "../report/extras.ts";
import { formatFailure, formatSections, type Room } from "../report/failure.ts";
import { formatHints } from "../report/hints.ts";
import {
  isDoneButForOptional,
  ONLY_OPTIONAL,
  optionalLeft,
  optionalSteps,
} from "../report/optional.ts";
import { lessonRow, routeLines } from "../report/overview.ts";
import { briefly, offerOf } from "../report/report.ts";
import { inReadingOrder, nextOnRoute } from "../route.ts";
import { stepLines } from "../try-output.ts";
import { layOutText } from "./text.ts";
import { shownResult, type View } from "./view.ts";

/** The next on the route; at its end, the first that is not done. */
export function nextLesson({ lesson, lessons, results }: View): View["lesson"] | undefined {
  const isLeft = (other: View["lesson"]): boolean =>
    other !== lesson && results.get(other)?.verdict.status !== "done";
  return nextOnRoute(lesson, lessons) ?? inReadingOrder(lessons).find(isLeft);
}

/** What is said before a lesson is begun. At the book's start, that includes the ways through it. */
function opening({ lesson, lessons }: View, width: number): string[] {
  const estimate = estimateOf([lesson]);
  const advice = `Press t to read the lesson. Each time that you save the file, it is checked.${estimate ? ` It takes ${estimate}, as an estimate.` : ""}`;
  const routes = routesOf(lessons).map(({ name, about, lessons: own }) => {
    const time = estimateOf(own);
    return `${name}: ${numbersOf(own)}${time ? `, ${time}` : ""}. ${about}.`;
  });
  const choice =
    lesson === lessons[0]
      ? ["", colour.bold("Routes, with estimated times. Press l to jump."), ...routes]
      : [];
  return ["", advice, ...choice].flatMap((line) => (line ? wrap(line, width) : line));
}

function tests(view: View, room: Room): string[] {
  const result = shownResult(view);
  if (!result) return [];
  if (result.awaitsVitest && result.verdict.status === "done")
    return wrap("The quick runner finds no fault. Vitest has the last word.", room.width);
  if (view.optional && isDoneButForOptional(result)) {
    const details = briefly(result, { ...room, height: room.height - 1 });
    return [`${ONLY_OPTIONAL} Press n to go on.`, ...details];
  }
  const details = briefly(result, room);
  if (isDone(result)) {
    const next = nextLesson(view);
    const onwards = next ? `Press n for ${offerOf(next)}` : "So is every other lesson.";
    const { lesson } = result;
    const extras = [
      ...optionalSteps(result),
      ...(optionalLeft(result).length > 0 ? ["  Press o to try what is optional."] : []),
      "  Press a for another way to solve it.",
      ...(lesson.paths.challenge
        ? [`  For its coding challenge: ${challengeCommand(lesson)}`]
        : []),
    ];
    return [
      `${colour.green("✓")} This lesson is done.`,
      ...wrap(onwards, room.width - 2).map((line) => `  ${line}`),
      ...extras,
      ...details,
    ];
  }
  const isNew = result.verdict.status === "not-started";
  return [...details.slice(1), ...(isNew ? opening(view, room.width) : [])];
}

function step(view: View, result: StepResult | undefined, room: Room): string[] {
  const title = colour.bold(`Your code, run on ${view.lesson.paths.sample}`);
  if (!result) return [title, "", colour.dim("running")];
  const head = [title, ...result.notes.flatMap((note) => wrap(note, room.width)), ""];
  if ("failure" in result) {
    const height = room.height - head.length;
    return [...head, ...formatFailure(result.failure, { ...room, height })];
  }
  const logs = { kind: "logs", label: "Printed", lines: logLines(result.logs) } as const;
  const printed = formatSections([logs], { ...room, height: Infinity });
  return [...head, ...stepLines(result, room.width), ...printed];
}

export function paneLines(view: View, room: Room): string[] {
  const { pane, lesson, lessons, results } = view;
  switch (pane.kind) {
    case "tests":
      return tests(view, room);
    case "step":
      return step(view, pane.result, room);
    case "hints":
      // The newest comes first, so that it needs no scrolling.
      return formatHints(pane.hints, room.width)
        .reverse()
        .flatMap((lines, index) => (index === 0 ? lines : ["", ...lines]));
    case "text":
      return layOutText(view).lines;
    case "another":
      return anotherWay(lesson, room.width);
    case "solution":
      return compareWithSolution(lesson);
    case "reset":
      return [`Replace ${lesson.paths.exercise} with its starter?`, "A backup is kept."];
    case "list":
      return [
        ...routeLines(lessons, [...results.values()]),
        "",
        ...lessons.map((each, index) => {
          const row = lessonRow(each, results.get(each));
          return index === pane.cursor ? colour.bold(`> ${row}`) : `  ${row}`;
        }),
      ];
  }
}
