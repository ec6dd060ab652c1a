import type { Lesson } from "../../book/catalogue.ts";
import { readExercise } from "../../book/exercise.ts";
import { readText } from "../../book/files.ts";
import { checkExercise, isDone } from "../../grader/check.ts";
import { runStep } from "../../grader/step.ts";
import { optionalLeft } from "../report/optional.ts";
import { inReadingOrder } from "../route.ts";
import { Checker } from "./checker.ts";
import type { Pane, View } from "./view.ts";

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
      await this.refresh();
      const result = results.get(lesson);
      // The learner may have moved on, or saved, in the meantime.
      if (this.view.lesson !== lesson || !result || !isDone(result)) break;
    }
    const rest = lessons.filter((lesson) => !results.has(lesson) && lesson !== this.view.lesson);
    await Promise.all(rest.map((lesson) => this.#checkLater(lesson)));
  }

  async open(lesson: Lesson): Promise<void> {
    const { lesson: left, checking } = this.view;
    this.show({ kind: "tests" });
    this.view.lesson = lesson;
    this.view.optional = false;
    await Promise.all([this.refresh(), checking && this.#checkLater(left)]);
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
    if (lesson !== this.view.lesson) return this.#checkLater(lesson);
    // A reset shows up as a save too, but its text has been seen, and its notice must stay.
    if (readExercise(lesson).source !== this.#seen) this.view.notice = [];
    // Whoever saves after a hint wants the verdict. The other panes are worked from, and stay.
    if (this.view.pane.kind === "hints") this.show({ kind: "tests" });
    return this.refresh();
  }

  /** Checks the open lesson, and runs its step again if that is on show. */
  async refresh(): Promise<void> {
    const { view } = this;
    const { lesson, pane } = view;
    this.#seen = readExercise(lesson).source;
    view.checking = true;
    this.#onChange();
    const result = await this.#checker.now((sandbox) => checkExercise(sandbox, lesson));
    if (!result) return;
    view.results.set(lesson, result);
    view.optional &&= optionalLeft(result).length > 0;
    view.checking = false;
    this.#onChange();
    this.#checker.lookCloser(result, view.optional, this.#onChange);
    this.#checker.confirm(result, (real) => {
      if (view.results.get(lesson) !== result) return;
      view.results.set(lesson, real);
      this.#onChange();
      this.#checker.lookCloser(real, view.optional, this.#onChange);
    });
    if (pane.kind !== "step") return;
    const sample = readText(lesson.paths.sample);
    pane.result = await this.#checker.now((sandbox) => runStep(sandbox, lesson, sample));
    this.#onChange();
  }

  close(): Promise<void> {
    return this.#checker.close();
  }

  async #checkLater(lesson: Lesson): Promise<void> {
    const result = await this.#checker.later(lesson);
    if (result) this.view.results.set(lesson, result);
    this.#onChange();
  }
}
