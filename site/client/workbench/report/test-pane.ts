// "Run tests", and what it found.

import type { Exercise } from "../../../../tools/grader/explain/exercise.ts";
import { nextStep } from "../../../../tools/grader/run/next-step.ts";
import { type Failure, mayAdvise, type TestVerdict } from "../../../../tools/grader/run/verdict.ts";
import type { LessonAsset } from "../assets.ts";
import { button, fill, h } from "../dom.ts";
import { EDITOR_HELP_ID } from "../editor/code-editor.ts";
import type { DraftPane } from "../editor/draft-pane.ts";
import type { Sandbox } from "../engine/sandbox.ts";
import type { CurrentStep } from "../steps.ts";
import { pageWork } from "../work/page-work.ts";
import { markOf } from "../work/progress.ts";
import {
  awaitsVitest,
  type Code,
  check,
  confirmFindings,
  type Findings,
  passedSteps,
  record,
} from "./check.ts";
import type { Remedies } from "./failure.ts";
import { doneReport, finalReport, type Report, unconfirmedReport } from "./view.ts";

const RUN_KEYS = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘S" : "Ctrl+S";
const HELP = "Escape, then Tab, leaves the editor.";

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
  readonly #challenge = button(
    "Test the challenge",
    () => {
      this.#isOnChallenge = true;
      void this.run();
    },
    "wb-challenge",
  );
  #isOnChallenge = false;
  /** The steps that the learner last saw pass. */
  #passed: number[];
  /** A run is called off by the next. */
  #running: AbortController | undefined;
  /** The code whose tests were last run here. */
  #ranOn: string | undefined;

  constructor(parts: TestPaneParts) {
    this.#parts = parts;
    const { lesson } = parts.asset;
    const run = button("Run tests", () => this.run(), "wb-run");
    run.ariaKeyShortcuts = "Control+S Meta+S Control+Enter Meta+Enter";
    const runHelp = h("span", {}, `${RUN_KEYS} runs the tests. `);
    const help = h("span", { class: "wb-note", id: EDITOR_HELP_ID }, runHelp, HELP);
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
    this.#isOnChallenge = false;
    if (this.element.dataset.tone !== "bad") fill(this.#details);
  }

  async run(): Promise<void> {
    const { asset, sandbox, draft, current, remedies } = this.#parts;
    const { lesson, starter } = asset;
    this.#running?.abort();
    this.#running = new AbortController();
    const { signal } = this.#running;
    const source = draft.text;
    const code = { lesson, starter, source };
    const exercise: Exercise = { path: lesson.paths.exercise, source, starter };
    const setting = { number: lesson.number, exercise, remedies };
    const place = { current: current.number, passedBefore: this.#passed };
    const situation = { ...code, ...place, steps: lesson.steps };
    this.#ranOn = source;
    this.element.ariaBusy = "true";
    void pageWork().save();
    const own = await check(sandbox, code);
    const challenge = await this.#tryChallenge(code, own);
    sandbox.warm();
    if (signal.aborted) return;
    record(code, own);
    let found: Findings = { verdict: own, steps: nextStep(own, situation), challenge };
    if (awaitsVitest(own)) {
      this.#show(unconfirmedReport(found, setting));
      this.element.ariaBusy = "false";
      try {
        found = await confirmFindings(found, code, situation, signal);
      } catch (error) {
        if (!signal.aborted)
          this.#show(unconfirmedReport(found, setting, (error as Error).message));
        return;
      }
      if (signal.aborted) return;
    }
    if (found.verdict.total > 0) this.#passed = passedSteps(lesson, found.verdict);
    this.#show(finalReport(found, setting));
    // Advice takes further runs to find, so it follows the verdict.
    const isAdvised =
      found.steps.begun && (await this.#advise(source, own, found.steps.failures[0]));
    if (signal.aborted) return;
    if (source === draft.text) exercise.mistyped = draft.editor.mistypedLines;
    if (isAdvised) fill(this.#details, ...finalReport(found, setting).details);
    this.element.ariaBusy = "false";
  }

  /** The challenge's verdict, if the lesson passes and the learner has asked for it or begun it. */
  async #tryChallenge(code: Code, lesson: TestVerdict): Promise<TestVerdict | undefined> {
    if (!code.lesson.paths.challengeTests) return undefined;
    if (lesson.status !== "done" && !awaitsVitest(lesson)) return undefined;
    const verdict = await check(this.#parts.sandbox, code, true);
    const isBegun = verdict.tests.some(({ problem }) => problem?.kind !== "missing-export");
    return isBegun || this.#isOnChallenge ? verdict : undefined;
  }

  #followProgress(): void {
    const { folder, number, paths } = this.#parts.asset.lesson;
    const { done, checked, fault } = pageWork().progressOf(folder);
    const { text } = this.#parts.draft;
    // Code that was saved elsewhere has had its ticks put right, and the report must agree with them.
    const isBehind = fault !== "" || this.element.classList.contains("wb-stale");
    if (isBehind && text !== this.#ranOn && checked === markOf(text)) void this.run();
    // The challenge comes after the lesson, and until then would only take up room.
    if (done && paths.challengeTests && !this.#challenge.isConnected)
      this.#summary.after(this.#challenge);
    // Until the tests are run here, the pane says no more than whether the lesson is done.
    if (this.#running || done === (this.element.dataset.tone === "good")) return;
    this.#show(done ? doneReport(number) : { tone: "plain", headline: "", details: [] });
  }

  /** Says whether it found any. It is looked for in the browser, so `own` must fail there too. */
  async #advise(source: string, own: TestVerdict, shown: Failure | undefined): Promise<boolean> {
    const { failures, tests: all } = own.withOptional ?? own;
    const step = shown?.test?.step;
    const first = failures.find(({ test }) => test?.step === step);
    if (!shown || !first || first.test?.name !== shown.test?.name) return false;
    if (!mayAdvise({ ...own, failures: [first] })) return false;
    // An optional step that was passed by fails too, and earlier.
    const tests = all.map((test) =>
      test.problem && test.step !== step ? { ...test, outcome: "not-run" as const } : test,
    );
    const { sandbox } = this.#parts;
    shown.advice = await sandbox.run("advice", { source, tests }).catch(() => undefined);
    sandbox.warm();
    return shown.advice !== undefined;
  }

  #show({ tone, headline, details }: Report): void {
    fill(this.#summary, headline);
    fill(this.#details, ...details);
    this.#details.scrollTop = 0;
    this.element.dataset.tone = tone;
    const { text } = this.#parts.draft;
    this.element.classList.toggle("wb-stale", text !== (this.#ranOn ?? text));
  }
}
