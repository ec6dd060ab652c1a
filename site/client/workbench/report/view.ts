// Draws the report of a run.

import type { Exercise } from "../../../../tools/grader/explain/exercise.ts";
import { explain, logLines } from "../../../../tools/grader/explain/explain.ts";
import type { StepReport } from "../../../../tools/grader/run/next-step.ts";
import { summarise } from "../../../../tools/grader/run/summary.ts";
import type { Failure, TestVerdict } from "../../../../tools/grader/run/verdict.ts";
import { button, h } from "../dom.ts";
import { stepPicture } from "../steps.ts";
import { pageWork } from "../work/page-work.ts";
import { exportOffer } from "../work/transfer.ts";
import { unsupportedIn } from "./check.ts";
import { evidence, failureView, type Remedies } from "./failure.ts";

/** A print in a busy function can run to thousands of lines over a whole lesson. */
const MOST_PRINTED = 40;

type Piece = Node | false | undefined;

export interface Report {
  tone: "good" | "bad" | "plain";
  headline: string;
  details: Piece[];
}

export interface Setting {
  number: number;
  exercise: Exercise;
  remedies: Remedies;
}

const sentence = (text: string): string => text.replace(/^./, (first) => first.toUpperCase());

function printed({ logs, tests }: TestVerdict): Piece {
  const passed = tests.filter(({ outcome }) => outcome === "passed");
  const lines = logLines([...logs, ...passed.flatMap((test) => test.logs)]).slice(0, MOST_PRINTED);
  return lines.length > 0 && evidence([{ kind: "logs", label: "Printed", lines }]);
}

function folded(label: string, failures: Failure[], { exercise, remedies }: Setting): Piece {
  const fold = h("details", {}, h("summary", {}, label));
  const draw = (): void =>
    fold.append(...failures.map((one) => failureView(one, exercise, remedies)));
  fold.addEventListener("toggle", draw, { once: true });
  return failures.length > 0 && fold;
}

function failing([first, ...others]: Failure[], setting: Setting): Piece[] {
  return [
    first && failureView(first, setting.exercise, setting.remedies),
    folded(`Other failures (${others.length})`, others, setting),
  ];
}

/** The links at the foot of the page know the routes. */
function onwards(): Piece[] {
  const links = [...document.querySelectorAll<HTMLAnchorElement>(".neighbours .onward")].map(
    ({ href, children: [label, title] }, index) =>
      h(
        "a",
        { href, class: index ? "" : "button primary" },
        `${label.textContent}: lesson ${title.textContent}`,
      ),
  );
  const another = h("a", { href: "#another-way" }, "another way to solve it");
  // What follows the last required step is the lesson's reward, or its recap.
  const rest = document.querySelector("#workbench ~ h2");
  const readOn = rest && h("a", { href: `#${rest.id}` }, rest.textContent);
  return [
    h(
      "p",
      {},
      ...(readOn ? ["Read on at “", readOn, "”. "] : []),
      "Compare yours with ",
      another,
      ".",
    ),
    !pageWork().hasFiles && exportOffer(pageWork()),
    h("div", { class: "wb-row" }, ...links),
  ];
}

function toPicture({ passed }: StepReport, { remedies }: Setting): Piece {
  const picture = passed === undefined ? undefined : stepPicture(passed);
  return picture && button("See your picture", () => remedies.showPicture(picture));
}

/** The tests of the steps to come are no measure of this one. */
function stepCount(verdict: TestVerdict, step: number | undefined): string {
  const tests = verdict.tests.filter((test) => test.step === step);
  if (step === undefined || tests.length === 0) return sentence(summarise(verdict));
  const passed = tests.filter(({ outcome }) => outcome === "passed").length;
  return `${passed} of ${tests.length} tests pass in step ${step}`;
}

/** The way to a step that is not begun. Its failure is there for whoever asks. */
function offer(feedback: StepReport, setting: Setting): Piece[] {
  const { next, failures, passed, isFresh } = feedback;
  if (!next) return [];
  const label = `${next.optional ? "Optional" : passed ? "Next" : "Go to"}: step ${next.number}, ${next.title.replaceAll("`", "")}`;
  const go = button(
    label,
    () => setting.remedies.goToStep(next.number),
    next.optional ? "" : "primary",
  );
  const buttons = h("div", { class: "wb-row" }, go, toPicture(feedback, setting));
  const [first] = failures;
  if (first?.problem.kind !== "not-written") {
    return [buttons, folded(`What step ${next.number} still needs`, failures, setting)];
  }
  const { message, sections } = explain(first, setting.exercise);
  return [!next.optional && !isFresh && h("p", {}, message), evidence(sections), buttons];
}

export function doneReport(number: number): Report {
  return { tone: "good", headline: `Lesson ${number} is done`, details: onwards() };
}

export function lessonReport(verdict: TestVerdict, feedback: StepReport, setting: Setting): Report {
  const { passed, next, failures, begun } = feedback;
  const praise = passed !== undefined && `Step ${passed} passes`;
  const isDone = verdict.status === "done";
  const unsupported = unsupportedIn(verdict);
  if (unsupported) {
    return {
      tone: "plain",
      headline: "This page cannot check your code",
      details: [failureView(unsupported, setting.exercise, setting.remedies)],
    };
  }
  if (begun) {
    const good = isDone ? `Lesson ${setting.number} is done, and this step is optional` : praise;
    const details = [
      good && h("p", { class: "wb-praise" }, `${good}.`),
      ...failing(failures, setting),
    ];
    return {
      tone: isDone ? "plain" : "bad",
      headline: stepCount(verdict, next?.number),
      details: details.map((one) => one || false),
    };
  }
  const rest = [...offer(feedback, setting), printed(verdict)];
  if (isDone) {
    const { headline, details } = doneReport(setting.number);
    const count = h("p", {}, praise && `${praise}. `, `${sentence(summarise(verdict))}.`);
    return { tone: "good", headline, details: [count, ...details, ...rest] };
  }
  if (praise) return { tone: "good", headline: praise, details: rest };
  return { tone: "plain", headline: sentence(summarise(verdict)), details: rest };
}

export function challengeReport(verdict: TestVerdict, setting: Setting): Report {
  const headline = `Challenge: ${summarise(verdict)}`;
  if (verdict.status === "done") return { tone: "good", headline, details: [printed(verdict)] };
  return { tone: "bad", headline, details: failing(verdict.failures, setting) };
}
