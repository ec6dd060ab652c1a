import { setTimeout as sleep } from "node:timers/promises";
import type { Lesson } from "../../book/catalogue.ts";
import { readExercise } from "../../book/exercise.ts";
import { readText } from "../../book/files.ts";
import { checkExercise, type LessonResult } from "../../grader/check.ts";
import { runStep } from "../../grader/step.ts";
import { optionalLeft } from "../report/optional.ts";
import { inReadingOrder } from "../route.ts";
import { Checker } from "./checker.ts";
import type { Pane, View } from "./view.ts";

/** Vitest is asked about a failure once the saves have paused for this long. */
const PAUSE_MS = 1000;

const OVERRULED =
  "The quick runner and Vitest do not agree on this code. This is Vitest's result, which is the one that counts.";

function outcomesOf({ verdict }: LessonResult): string {
  return [verdict.status, ...verdict.tests.map(({ outcome }) => outcome)].join();
}

/** One run of the guided loop: which lesson is open, and what is known of each. */
export class Session {
  readonly view: View;
  readonly #checker = new Checker();
  readonly #onChange: () => void;
  #seen: string | undefined;
  /** How far each lesson's text has been read, as the learner goes back and forth. */
  readonly #bookmarks = new Map<Lesson, number>();

  constructor(lessons: Lesson[], onChange: () => void) {
    const opening = {
      results: new Map(),
      checking: true,
      optional: false,
      scroll: 0,
      notice: [],
    };
    const reading = { room: { width: 80, height: 24 }, choices: new Map() };
    this.view = { lessons, lesson: lessons[0], pane: { kind: "tests" }, ...opening, ...reading };
    this.#onChange = onChange;
  }

  /** Opens `chosen`, or else the first lesson that is not done. Then checks the rest. */
  async begin(chosen: Lesson | undefined): Promise<void> {
    const { lessons, results } = this.view;
    for (const lesson of chosen ? [chosen] : inReadingOrder(lessons)) {
      this.view.lesson = lesson;
      await this.#checkQuickly();
      // The learner may have moved on, or saved, in the meantime.
      if (this.view.lesson !== lesson || results.get(lesson)?.verdict.status !== "done") break;
    }
    // One at a time, so that a save need not wait behind them all.
    for (const lesson of new Set([this.view.lesson, ...lessons])) {
      const quick = results.get(lesson);
      await (quick ? this.#confirm(quick) : this.#askVitest(lesson));
    }
  }

  async open(lesson: Lesson): Promise<void> {
    const { lesson: left, checking } = this.view;
    this.show({ kind: "tests" });
    this.view.lesson = lesson;
    this.view.optional = false;
    await Promise.all([this.refresh(), checking && left !== lesson && this.#askVitest(left)]);
  }

  show(pane: Pane): void {
    const { view } = this;
    if (view.pane.kind === "text") this.#bookmarks.set(view.lesson, view.scroll);
    view.pane = pane;
    view.scroll = pane.kind === "text" ? (this.#bookmarks.get(view.lesson) ?? 0) : 0;
  }

  async saved(path: string): Promise<void> {
    const { lessons, results } = this.view;
    const affected = lessons.filter(
      (lesson) =>
        path === lesson.paths.exercise || results.get(lesson)?.verdict.files?.includes(path),
    );
    await Promise.all(affected.map((lesson) => this.#checkAgain(lesson)));
  }

  #checkAgain(lesson: Lesson): Promise<void> {
    if (lesson !== this.view.lesson) return this.#askVitest(lesson);
    // A reset shows up as a save too, but its text has been seen, and its notice must stay.
    if (readExercise(lesson).source !== this.#seen) this.view.notice = [];
    // Whoever saves after a hint wants the verdict. The other panes are worked from, and stay.
    if (this.view.pane.kind === "hints") this.show({ kind: "tests" });
    return this.refresh();
  }

  /** Checks the open lesson, and runs its step again if that is on show. */
  async refresh(): Promise<void> {
    const { lesson, pane } = this.view;
    const result = await this.#checkQuickly();
    if (!result) return;
    if (pane.kind === "step") {
      const sample = readText(lesson.paths.sample);
      pane.result = await this.#checker.now((sandbox) => runStep(sandbox, lesson, sample));
      this.#onChange();
    }
    await this.#confirm(result);
  }

  close(): Promise<void> {
    return this.#checker.close();
  }

  async #checkQuickly(): Promise<LessonResult | undefined> {
    const { view } = this;
    const { lesson } = view;
    this.#seen = readExercise(lesson).source;
    view.checking = true;
    this.#onChange();
    const result = await this.#checker.now((sandbox) => checkExercise(sandbox, lesson));
    if (!result) return undefined;
    // A verdict with a notice is Vitest's own.
    result.awaitsVitest = result.verdict.status === "done" && !result.verdict.notice;
    view.optional &&= optionalLeft(result).length > 0;
    view.checking = false;
    this.#take(result);
    return result;
  }

  async #confirm(quick: LessonResult): Promise<void> {
    if (!quick.awaitsVitest) {
      const { status, notice, failures } = quick.verdict;
      const wasStopped = failures.some(({ problem }) => problem.kind === "stopped");
      if (status === "done" || notice || wasStopped) return;
      if (quick.exercise.source === quick.exercise.starter) return;
      await sleep(PAUSE_MS, undefined, { ref: false });
    }
    await this.#askVitest(quick.lesson, quick);
  }

  /** With `quick`, Vitest is asked only for as long as that is the lesson's latest result. */
  async #askVitest(lesson: Lesson, quick?: LessonResult): Promise<void> {
    const { view } = this;
    const isWanted = (): boolean => !quick || view.results.get(lesson) === quick;
    const real = await this.#checker.later(lesson, isWanted);
    if (!real) return;
    if (quick && outcomesOf(quick) === outcomesOf(real)) {
      quick.awaitsVitest = false;
      return this.#onChange();
    }
    if (quick) real.verdict.notice = OVERRULED;
    if (quick && lesson !== view.lesson) {
      view.notice = [`Vitest does not agree with the quick runner on ${lesson.id}. Press l.`];
    }
    this.#take(real);
  }

  #take(result: LessonResult): void {
    const { results, lesson, optional } = this.view;
    results.set(result.lesson, result);
    this.#onChange();
    if (result.lesson === lesson) this.#checker.lookCloser(result, optional, this.#onChange);
  }
}
