// Decides what a Pen figure shows. It is pure: the page and the worker are elsewhere.
import type { Result } from "#earlier/19-your-own-language";
import type { Stroke } from "#given/pen";
import type { Drawing, Note, Part } from "../../../lessons/figure.ts";

/** What the learner's interpreter made of a program. A problem is a fault of the interpreter's. */
export type Answer = Result | { problem: string } | { unbegun: true };

/** More would make the page slow. The solution's own limit keeps it to half of this. */
const MOST_STROKES = 100_000;
const ENDS = ["x1", "y1", "x2", "y2"] as const;
const TOLERANCE = 0.001;

/** Checks what the learner's `draw` returned, which may be anything. */
export function answerFrom(value: unknown): Answer {
  const { strokes, error } = Object(value);
  if (error) {
    const { kind, line, message } = error;
    return { error: { kind, line: Number(line), message: String(message) } };
  }
  if (!Array.isArray(strokes)) return { problem: "draw must return { strokes } or { error }." };
  if (strokes.length > MOST_STROKES) {
    return { problem: `It made ${strokes.length.toLocaleString("en")} strokes, too many to show.` };
  }
  const odd = strokes.findIndex((stroke) => !ENDS.every((end) => Number.isFinite(stroke?.[end])));
  if (odd < 0) return { strokes };
  return { problem: `In stroke ${odd + 1}, x1, y1, x2 or y2 is not a finite number.` };
}

export function note(text: string, tone?: Note["tone"]): Note {
  return { kind: "note", text, tone };
}

export function drawingIn(parts: Part[]): Drawing | undefined {
  return parts.find((part) => part.kind === "drawing");
}

export function countOf({ length }: Stroke[]): string {
  return `${length.toLocaleString("en")} ${length === 1 ? "stroke" : "strokes"}`;
}

/** While a line is half typed there is an error in place of a drawing, so the last one stays. */
export class LastDrawing {
  drawing: Drawing | undefined;

  /** `parts` start with the program. */
  keep(parts: Part[]): Part[] {
    const fresh = drawingIn(parts);
    this.drawing = fresh ?? this.drawing;
    return fresh || !this.drawing ? parts : [parts[0], this.drawing, ...parts.slice(1)];
  }
}

function compare(strokes: Stroke[], goal: Stroke[]): Note {
  const differs = goal.findIndex(
    (wanted, at) =>
      strokes[at] && ENDS.some((end) => Math.abs(strokes[at][end] - wanted[end]) > TOLERANCE),
  );
  if (differs >= 0)
    return note(`Your code drew this. It leaves the goal at stroke ${differs + 1}.`);
  if (strokes.length === goal.length)
    return note("Your code drew this, and it is the goal.", "good");
  return note(`Your code drew ${countOf(strokes)}, and the goal has ${goal.length}.`);
}

/** Lays the learner's strokes over a goal. They outlast code that is half typed. */
export class Tracing {
  #good: { program: string; strokes: Stroke[] } | undefined;

  over(goal: Stroke[], latest?: { program: string; answer: Answer }): [Drawing, Note] {
    const said = this.#take(goal, latest);
    return [{ kind: "drawing", strokes: this.#good?.strokes ?? [], goal }, said];
  }

  #take(goal: Stroke[], latest?: { program: string; answer: Answer }): Note {
    if (!latest) return note("This is the goal.", "faint");
    const { program, answer } = latest;
    if ("strokes" in answer) {
      this.#good = { program, strokes: answer.strokes };
      return compare(answer.strokes, goal);
    }
    if ("unbegun" in answer || program !== this.#good?.program) this.#good = undefined;
    if ("unbegun" in answer) return note("This is the goal. Your code will draw over it.", "faint");
    // A step that is still to come fails too, so this is said quietly.
    const why =
      "problem" in answer
        ? answer.problem
        : `It stops at line ${answer.error.line}: ${answer.error.message}`;
    const state = this.#good
      ? "This is your code's last picture."
      : "Your code does not draw this yet.";
    return note(`${state} ${why}`, "faint");
  }
}
