// "Run tests", and what it found.

import type { Exercise } from "../../../../tools/grader/explain/exercise.ts";
import { nextStep, type StepReport } from "../../../../tools/grader/run/next-step.ts";
import { mayAdvise, type TestVerdict } from "../../../../tools/grader/run/verdict.ts";
import type { LessonAsset } from "../assets.ts";
import { button, fill, h } from "../dom.ts";
import { EDITOR_HELP_ID } from "../editor/code-editor.ts";
import type { DraftPane } from "../editor/draft-pane.ts";
import type { Sandbox } from "../engine/sandbox.ts";
import type { CurrentStep } from "../steps.ts";
import { pageWork } from "../work/page-work.ts";
import { markOf } from "../work/progress.ts";
import { check, passedSteps, record } from "./check.ts";
import type { Remedies } from "./failure.ts";
import { mistypedLines } from "./mistyped.ts";
import { challengeReport, doneReport, lessonReport, type Report } from "./view.ts";

const RUN_KEYS = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘S" : "Ctrl+S";
const HELP = `${RUN_KEYS} runs the tests. Escape, then Tab, leaves the editor. Escape twice goes to the text.`;

export interface TestPaneParts {
  asset: LessonAsset;
  sandbox: Sandbox;
  draft: DraftPane;
  current: CurrentStep;
  remedies: Remedies;
}

export class TestPane {
  readonly element: HTMLElement;
  readonly #parts: TestPaneParts;
  readonly #summary = h("strong", { class: "wb-summary", role: "status" });
  readonly #details = h("div", { class: "wb-details" });
  readonly #challenge = button("Test the challenge", () => this.run(true), "wb-challenge");
  /** The steps that the learner last saw pass. */
  #passed: number[];
  #latest = 0;
  /** The code whose tests were last run here. */
  #ranOn: string | undefined;

  constructor(parts: TestPaneParts) {
    this.#parts = parts;
    const { lesson } = parts.asset;
    const run = button("Run tests", () => this.run(), "wb-run");
    run.ariaKeyShortcuts = "Control+S Meta+S Control+Enter Meta+Enter";
    const help = h("span", { class: "wb-note", id: EDITOR_HELP_ID }, HELP);
    const bar = h("div", { class: "wb-bar" }, run, this.#summary, help);
    this.element = h("div", { class: "wb-report" }, bar, this.#details);
    this.#passed = pageWork().progressOf(lesson.folder).passed;
    pageWork().store.subscribe(() => this.#followProgress());
    this.#followProgress();
    parts.sandbox.warm();
  }

  /** The report stays to be read while the learner edits, but no longer claims to be true. */
  draftChanged(): void {
    this.element.classList.add("wb-stale");
  }

  /** The learner has moved on to another step, and its offer has done its work. */
  stepChosen(): void {
    if (this.element.dataset.tone !== "bad") fill(this.#details);
  }

  /** A challenge has no part in whether the lesson is done, so its result is not kept. */
  async run(challenge = false): Promise<void> {
    const { asset, sandbox, draft, current, remedies } = this.#parts;
    const { lesson, starter } = asset;
    const turn = ++this.#latest;
    const source = draft.text;
    this.#ranOn = source;
    this.element.ariaBusy = "true";
    void pageWork().save();
    const verdict = await check(sandbox, lesson, source, challenge);
    sandbox.warm();
    const situation = {
      ...lesson,
      current: current.number,
      passedBefore: this.#passed,
      source,
      starter,
    };
    const feedback = challenge ? undefined : nextStep(verdict, situation);
    if (feedback) record(lesson, source, verdict);
    if (turn !== this.#latest) return;
    if (feedback && verdict.total > 0) this.#passed = passedSteps(lesson, verdict);
    const exercise: Exercise = { path: lesson.paths.exercise, source, starter };
    const setting = { number: lesson.number, exercise, remedies };
    const report = (): Report =>
      feedback ? lessonReport(verdict, feedback, setting) : challengeReport(verdict, setting);
    this.#show(report());
    this.element.classList.toggle("wb-stale", source !== draft.text);
    // Advice takes further runs to find, so it follows the verdict.
    const advised =
      feedback?.begun && (await this.#advise(source, verdict.withOptional ?? verdict, feedback));
    if (turn !== this.#latest) return;
    if (source === draft.text) exercise.mistyped = mistypedLines(draft.editor.element);
    if (advised) fill(this.#details, ...report().details);
    this.element.ariaBusy = "false";
  }

  #followProgress(): void {
    const { folder, number, paths } = this.#parts.asset.lesson;
    const { done, checked } = pageWork().progressOf(folder);
    const { text } = this.#parts.draft;
    // Code that was saved elsewhere has had its ticks put right, and the report must agree with them.
    const isBehind = this.element.classList.contains("wb-stale") && text !== this.#ranOn;
    if (isBehind && checked === markOf(text)) void this.run();
    // The challenge comes after the lesson, and until then would only take up room.
    if (done && paths.challengeTests && !this.#challenge.isConnected)
      this.#summary.after(this.#challenge);
    // Until the tests are run here, the pane says no more than whether the lesson is done.
    if (this.#latest > 0 || done === (this.element.dataset.tone === "good")) return;
    this.#show(done ? doneReport(number) : { tone: "plain", headline: "", details: [] });
    this.element.classList.remove("wb-stale");
  }

  /** Says whether it found any. */
  async #advise(
    source: string,
    verdict: TestVerdict,
    { failures: [shown] }: StepReport,
  ): Promise<boolean> {
    if (shown !== verdict.failures[0] || !mayAdvise(verdict)) return false;
    const { sandbox } = this.#parts;
    shown.advice = await sandbox
      .run("advice", { source, tests: verdict.tests })
      .catch(() => undefined);
    sandbox.warm();
    return shown.advice !== undefined;
  }

  #show({ tone, headline, details }: Report): void {
    fill(this.#summary, headline);
    fill(this.#details, ...details);
    this.#details.scrollTop = 0;
    this.element.dataset.tone = tone;
  }
}
