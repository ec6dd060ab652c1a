import type { Exercise } from "../../../../tools/grader/explain/exercise.ts";
import { explain, type FailureSection } from "../../../../tools/grader/explain/explain.ts";
import type { Failure } from "../../../../tools/grader/run/verdict.ts";
import { button, h } from "../dom.ts";
import { stepperOffer } from "../stepper/evidence.ts";

/** What a learner can do about a failure. */
export interface Remedies {
  goToLine(line: number): void;
  goToStep(step: number): void;
  showHint(step: number): void;
  showPicture(picture: HTMLElement): void;
  stepThrough(input: string): void;
}

export function evidence(sections: FailureSection[]): HTMLElement | false {
  const rows = sections.flatMap(({ kind, label, lines }) => [
    h("dt", {}, label),
    h("dd", { class: `wb-${kind}` }, lines.join("\n")),
  ]);
  return rows.length > 0 && h("dl", { class: "wb-evidence" }, ...rows);
}

/** Advice has its code between backticks. */
function withCode(advice: string): (Node | string)[] {
  return advice.split(/`([^`]+)`/).map((text, at) => (at % 2 ? h("code", {}, text) : text));
}

export function failureView(failure: Failure, exercise: Exercise, to: Remedies): HTMLElement {
  const { title, message, sections, advice, place } = explain(failure, exercise);
  const { problem, test } = failure;
  const step = problem.kind === "not-written" ? problem.step : test?.step;
  const offer = stepperOffer(failure);
  const line = failure.advice?.line ?? (place.path === exercise.path ? place.line : undefined);
  const remedies = h(
    "div",
    { class: "wb-row" },
    line !== undefined && button(`Go to line ${line}`, () => to.goToLine(line)),
    step !== undefined && button(`Hint for step ${step}`, () => to.showHint(step)),
    offer && button(offer.label, () => to.stepThrough(offer.input)),
  );
  return h(
    "div",
    { class: "wb-failure" },
    title && h("p", { class: "wb-failure-title" }, title),
    h("p", {}, message),
    evidence(sections),
    advice && h("p", { class: "wb-advice" }, h("strong", {}, "Think: "), ...withCode(advice)),
    remedies,
  );
}
