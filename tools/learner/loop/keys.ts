// What each key does. The screen is drawn again after every one.
import { isDone } from "../../grader/check.ts";
import { takeHint } from "../report/hints.ts";
import { isDoneButForOptional, optionalLeft } from "../report/optional.ts";
import {
  describeReset,
  describeUndo,
  holdsWork,
  resetExercise,
  undoReset,
} from "../store/reset.ts";
import { nextLesson } from "./panes.ts";
import type { Session } from "./session.ts";
import { choose } from "./text.ts";
import type { Pane } from "./view.ts";

type Action = (session: Session) => unknown;

const PAGE = 10;
const MOVES: Record<string, number> = {
  up: -1,
  k: -1,
  down: 1,
  j: 1,
  pageup: -PAGE,
  pagedown: PAGE,
  space: PAGE,
};

function hint(session: Session): void {
  const { view } = session;
  const result = view.results.get(view.lesson);
  const hints = result && takeHint(result);
  if (hints) {
    // After the hint, a save should show how that step fares.
    view.optional ||= hints.step.optional;
    session.show({ kind: "hints", hints });
    const last = hints.fresh ? [] : ["There are no more hints. Press s to see the answer."];
    view.notice = hints.notice ? [hints.notice] : last;
  } else if (result) {
    session.show({ kind: "tests" });
    view.notice = [
      result.verdict.status === "done"
        ? "It needs no hint."
        : "Put this right first, then ask again.",
    ];
  }
}

function reset(session: Session): Promise<void> {
  const { view } = session;
  const outcome = resetExercise(view.lesson, "reset");
  view.notice = describeReset(view.lesson, outcome);
  if (outcome.backup) view.notice.push("Press u to bring it back.");
  session.show({ kind: "tests" });
  return session.refresh();
}

function undo(session: Session): Promise<void> {
  const undone = undoReset([session.view.lesson]);
  session.view.notice = undone ? describeUndo(undone) : ["This lesson has no reset to undo."];
  session.show({ kind: "tests" });
  return session.refresh();
}

function next(session: Session): Promise<void> | undefined {
  const lesson = nextLesson(session.view);
  if (!lesson) session.view.notice = ["This is the last lesson."];
  return lesson && session.open(lesson);
}

function runStep(session: Session): Promise<void> {
  session.show({ kind: "step" });
  return session.refresh();
}

function another(session: Session): void {
  const result = session.view.results.get(session.view.lesson);
  if (result && isDone(result)) session.show({ kind: "another" });
  else session.view.notice = ["Another way is shown once your own passes."];
}

function optional(session: Session): Promise<void> | undefined {
  const { view } = session;
  const result = view.results.get(view.lesson);
  if (!result || !isDoneButForOptional(result)) {
    const left = result && optionalLeft(result).length > 0;
    view.notice = [
      left ? "The optional steps come after the others." : "No optional step is left.",
    ];
    return undefined;
  }
  view.optional = !view.optional;
  session.show({ kind: "tests" });
  return session.refresh();
}

function list(session: Session): void {
  const { lessons, lesson } = session.view;
  session.show({ kind: "list", cursor: lessons.indexOf(lesson), typed: "" });
}

const back: Action = (session) => session.show({ kind: "tests" });

const ACTIONS: Record<string, Action> = {
  h: hint,
  r: runStep,
  t: (session) => session.show({ kind: "text" }),
  s: (session) => session.show({ kind: "solution" }),
  a: another,
  o: optional,
  n: next,
  l: list,
  x: (session) =>
    holdsWork(session.view.lesson) ? session.show({ kind: "reset" }) : reset(session),
  u: undo,
  escape: back,
  return: back,
};

function inList(session: Session, pane: Pane & { kind: "list" }, key: string): unknown {
  const { lessons } = session.view;
  if (key === "return" || key === "enter") return session.open(lessons[pane.cursor]);
  if (key === "escape" || key === "l") return back(session);
  if (/^\d$/.test(key)) {
    const indexOf = (typed: string): number => lessons.findIndex((l) => l.number === Number(typed));
    pane.typed = indexOf(pane.typed + key) >= 0 ? pane.typed + key : key;
    if (indexOf(pane.typed) >= 0) pane.cursor = indexOf(pane.typed);
  } else {
    pane.typed = "";
    pane.cursor = Math.max(0, Math.min(pane.cursor + (MOVES[key] ?? 0), lessons.length - 1));
  }
  return undefined;
}

export async function press(session: Session, key: string): Promise<void> {
  const { view } = session;
  view.notice = [];
  if (view.pane.kind === "list") await inList(session, view.pane, key);
  else if (view.pane.kind === "reset") await (key === "y" ? reset : back)(session);
  else if (view.pane.kind === "text" && /^\d$/.test(key)) choose(view, Number(key));
  else if (key in MOVES) view.scroll += MOVES[key];
  else await ACTIONS[key]?.(session);
}
