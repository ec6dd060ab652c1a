// "Run tests", and what it found.

import type { RunEvent, TestProblem } from "../../../../tools/grader/run/events.ts";
import { summarise } from "../../../../tools/grader/run/summary.ts";
import { mayAdvise, type TestVerdict, verdictOf } from "../../../../tools/grader/run/verdict.ts";
import { type LessonAsset, siteUrl } from "../assets.ts";
import { button, fill, h } from "../dom.ts";
import { EDITOR_HELP_ID } from "../editor/code-editor.ts";
import type { DraftPane } from "../editor/draft-pane.ts";
import { Endless, type Sandbox } from "../engine/sandbox.ts";
import { failureView, type Remedies } from "./failure.ts";
import { anotherWay, pips, printed } from "./progress.ts";

const RUN_KEYS = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘ Enter" : "Ctrl+Enter";
const HELP = `${RUN_KEYS} runs the tests. Escape, then Tab, leaves the editor.`;

function whyStopped(error: unknown, path: string): TestProblem {
  if (!(error instanceof Endless)) return { kind: "thrown", message: (error as Error).message };
  const { line } = error;
  return { kind: "stopped", reason: "time", place: line ? { path, line } : undefined };
}

export class TestPane {
  readonly element: HTMLElement;
  readonly #asset: LessonAsset;
  readonly #sandbox: Sandbox;
  readonly #draft: DraftPane;
  readonly #remedies: Remedies;
  readonly #summary = h("span", { class: "wb-summary", role: "status" });
  readonly #details = h("div", { class: "wb-details" });
  #latest = 0;

  constructor(asset: LessonAsset, sandbox: Sandbox, draft: DraftPane, remedies: Remedies) {
    this.#asset = asset;
    this.#sandbox = sandbox;
    this.#draft = draft;
    this.#remedies = remedies;
    const run = button("Run tests", () => this.run(), "primary");
    run.ariaKeyShortcuts = "Control+Enter Meta+Enter";
    const help = h("span", { class: "wb-note", id: EDITOR_HELP_ID }, HELP);
    const challenge =
      asset.lesson.paths.challengeTests && button("Test the challenge", () => this.run(true));
    const bar = h("div", { class: "wb-bar" }, run, challenge, this.#summary, help);
    this.element = h("div", { class: "wb-report" }, bar, this.#details);
    sandbox.warm();
  }

  /** The report stays to be read while the learner edits, but no longer claims to be true. */
  draftChanged(): void {
    this.element.classList.add("wb-stale");
  }

  /** A challenge has no part in whether the lesson is done, so its result is not kept. */
  async run(challenge = false): Promise<void> {
    const turn = ++this.#latest;
    const source = this.#draft.text;
    this.element.ariaBusy = "true";
    const verdict = verdictOf(await this.#events(source, challenge));
    const { passed, total, status, tests, failures } = verdict;
    if (!challenge) this.#draft.record(source, { passed, total, done: status === "done" });
    if (!challenge && mayAdvise(verdict)) {
      failures[0].advice = await this.#sandbox
        .run("advice", { source, tests })
        .catch(() => undefined);
    }
    if (turn !== this.#latest) return;
    const summary = `${challenge ? "challenge: " : ""}${summarise(verdict)}`;
    const headline = summary.replace(/^./, (first) => first.toUpperCase());
    fill(this.#summary, h("strong", {}, headline), pips(tests));
    if (status !== "done") fill(this.#details, ...this.#fail(verdict, source));
    else fill(this.#details, ...(challenge ? [] : this.#onwards()), printed(verdict));
    this.element.dataset.status = status;
    this.element.classList.toggle("wb-stale", source !== this.#draft.text);
    this.element.ariaBusy = "false";
  }

  async #events(source: string, challenge: boolean): Promise<RunEvent[]> {
    const events: RunEvent[] = [];
    try {
      await this.#sandbox.run("tests", { source, challenge }, (event) => events.push(event));
    } catch (error) {
      events.push({ type: "abort", problem: whyStopped(error, this.#asset.lesson.paths.exercise) });
      this.#sandbox.warm();
    }
    return events;
  }

  #onwards(): (Node | false)[] {
    const { lesson, next } = this.#asset;
    const link =
      next && h("a", { href: siteUrl(next.address) }, `Next: lesson ${next.number}, ${next.title}`);
    return [
      h("p", {}, `Lesson ${lesson.number} is done. `, link ?? "No lesson follows it."),
      anotherWay(),
    ];
  }

  #fail({ failures }: TestVerdict, source: string): (Node | false)[] {
    const { lesson, starter } = this.#asset;
    const exercise = { path: lesson.paths.exercise, source, starter };
    const [first, ...others] = failures;
    const more = h("details", {}, h("summary", {}, `Other failures (${others.length})`));
    const showOthers = (): void =>
      more.append(...others.map((other) => failureView(other, exercise, this.#remedies)));
    more.addEventListener("toggle", showOthers, { once: true });
    return [first && failureView(first, exercise, this.#remedies), others.length > 0 && more];
  }
}
