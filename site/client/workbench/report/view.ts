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
import { type Findings, unsupportedIn } from "./check.ts";
import { evidence, failureView, type Remedies } from "./failure.ts";

/** A print in a busy function can run to thousands of lines over a whole lesson. */
const MOST_PRINTED = 40;

const OVERRULED = "The browser lets this pass, but Vitest, on your computer’s Node, does not.";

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
function stepCount(verdict: TestVerdict, { failures: [first] }: StepReport): string {
  const step = first?.test?.step;
  if (step === undefined) return sentence(summarise(verdict));
  const tests = verdict.tests.filter((test) => test.step === step);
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

/** The failure of the step or the challenge that the learner is at work on. `above` heads it. */
function failureReport(
  { verdict, steps, challenge }: Findings,
  setting: Setting,
  above: Piece,
): Report | undefined {
  if (steps.begun) {
    const tone = verdict.status === "done" ? "plain" : "bad";
    // A fault outside any test may follow from one inside, as a rejected promise does.
    const all = verdict.failures.filter(
      ({ test, problem }) => !test || problem.kind !== "not-written",
    );
    const shown = steps.failures[0]?.test ? steps.failures : all;
    const details = [above, ...failing(shown, setting)];
    return { tone, headline: stepCount(verdict, steps), details };
  }
  if (!challenge || challenge.status === "done") return undefined;
  const details = [above, ...failing(challenge.failures, setting)];
  return { tone: "bad", headline: `Challenge: ${summarise(challenge)}`, details };
}

/** Until Vitest answers, only a failure is shown. `trouble` says why it never will. */
export function unconfirmedReport(findings: Findings, setting: Setting, trouble?: string): Report {
  const why =
    trouble !== undefined && h("p", {}, `A lesson is done only when Vitest says so. ${trouble}`);
  const headline = why ? "Vitest could not check your code" : "Vitest is checking";
  const failure = !unsupportedIn(findings.verdict) && failureReport(findings, setting, why);
  return failure || { tone: "plain", headline, details: [why] };
}

export function finalReport(findings: Findings, setting: Setting): Report {
  const { verdict, steps, challenge } = findings;
  const unsupported = unsupportedIn(verdict);
  if (unsupported) {
    const details = failing([unsupported], setting);
    return { tone: "plain", headline: "This page cannot check your code", details };
  }
  const isDone = verdict.status === "done";
  const done = `Lesson ${setting.number} is done, and this part is optional.`;
  const above = isDone
    ? h("p", { class: "wb-praise" }, done)
    : findings.isOverruled && h("p", { class: "quiet" }, OVERRULED);
  const failure = failureReport(findings, setting, above);
  if (failure) return failure;
  const praise = steps.passed !== undefined && `Step ${steps.passed} passes`;
  const count = sentence(summarise(verdict));
  const rest = [...offer(steps, setting), printed(challenge ?? verdict)];
  if (!isDone) return { tone: praise ? "good" : "plain", headline: praise || count, details: rest };
  const { headline, details } = doneReport(setting.number);
  return {
    tone: "good",
    headline: challenge ? `Challenge: ${summarise(challenge)}` : headline,
    details: [h("p", {}, praise && `${praise}. `, !challenge && `${count}.`), ...details, ...rest],
  };
}
