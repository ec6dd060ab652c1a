// Decides what a Pen figure shows. It is pure: the page and the worker are elsewhere.
import type { Stroke } from "#given/pen";
import type { Drawing, Note, Part } from "../../../lessons/figure.ts";
import { drawParts } from "../../shared/figures/parts.ts";

/** What the learner's code made of a program. A problem is a fault of that code's. */
export type Answer = ({ parts: Part[] } | { problem: string } | { unwritten: true }) & {
  /** A sentence that says what came from the solutions. */
  ours?: string;
};

export interface Run {
  program: string;
  answer: Answer;
}

/** More would make the page slow. Our interpreter's limit on statements keeps it within this. */
const MOST_STROKES = 100_000;
const ENDS = ["x1", "y1", "x2", "y2"] as const;
const TOLERANCE = 0.001;

function faultIn({ strokes }: Drawing): string | undefined {
  if (strokes.length > MOST_STROKES) return `It made ${countOf(strokes)}, too many to show.`;
  const odd = strokes.findIndex((stroke) => !ENDS.every((end) => Number.isFinite(stroke?.[end])));
  return odd < 0 ? undefined : `In stroke ${odd + 1}, x1, y1, x2 or y2 is not a finite number.`;
}

/** Checks a picture that was made of the learner's results, which may be anything. */
export function answerFrom(value: unknown): Answer {
  const parts = value as Part[];
  try {
    const drawing = drawingIn(parts);
    const problem = drawing && faultIn(drawing);
    drawParts(parts.filter((part) => part !== drawing));
    return problem ? { problem } : { parts };
  } catch {
    return { problem: "Its result has the wrong shape for a picture." };
  }
}

export function note(text: string, tone?: Note["tone"]): Note {
  return { kind: "note", text, tone };
}

export function drawingIn(parts: Part[]): Drawing | undefined {
  return parts.find((part) => part.kind === "drawing");
}

export function wordsIn(parts: Part[]): string {
  return parts.flatMap((part) => (part.kind === "note" ? part.text : [])).join(" ");
}

export function countOf({ length }: Stroke[]): string {
  return `${length.toLocaleString("en")} ${length === 1 ? "stroke" : "strokes"}`;
}

/** While a line is half typed there is an error in place of a drawing, so the last one stays. */
export class LastDrawing {
  #drawing: Drawing | undefined;

  /** `parts` start with the program. */
  keep(parts: Part[]): Part[] {
    const fresh = drawingIn(parts);
    this.#drawing = fresh ?? this.#drawing;
    if (fresh || !this.#drawing) return parts;
    const old: Part = { ...this.#drawing, label: "An earlier picture", faint: true };
    return [parts[0], old, ...parts.slice(1)];
  }
}

function isSame(stroke: Stroke, wanted: Stroke): boolean {
  const isNear = (a = -1, b = -1): boolean => Math.abs(a - b) <= TOLERANCE;
  return [...ENDS, "hue" as const].every((field) => isNear(stroke[field], wanted[field]));
}

function compareStrokes(strokes: Stroke[], goal: Stroke[]): Note {
  const differs = goal.findIndex((wanted, at) => strokes[at] && !isSame(strokes[at], wanted));
  if (differs >= 0)
    return note(`Your code drew this. It leaves the goal at stroke ${differs + 1}.`);
  if (strokes.length === goal.length)
    return note("Your code drew this, and it is the goal.", "good");
  return note(`Your code drew ${countOf(strokes)}, and the goal has ${goal.length}.`);
}

function compare(yours: Part[], goal: Part[]): Note {
  const [drawn, wanted] = [drawingIn(yours), drawingIn(goal)];
  if (drawn && wanted) return compareStrokes(drawn.strokes, wanted.strokes);
  // An error's words are the learner's own, so a difference need not be a fault.
  return drawParts(yours).markup === drawParts(goal).markup
    ? note("Your code gave this, and it is the goal.", "good")
    : note("Compare what your code gave with the goal.");
}

function labelled(whose: string, part: Part): Part {
  return { ...part, label: part.label ? `${whose}: ${part.label}` : whose };
}

/** Shows the learner's picture with its goal. The picture outlasts code that is half typed. */
export class GoalComparison {
  #good: { program: string; parts: Part[] } | undefined;

  /** Strokes are laid over the goal's strokes. Any other part stands after the goal's. */
  over(goal: Part[], latest?: Run): Part[] {
    const said = this.#take(goal, latest);
    const yours = this.#good?.parts ?? [];
    const wanted = drawingIn(goal)?.strokes;
    const isApart = ({ kind }: Part): boolean => kind !== "drawing" || !wanted;
    const strokes = drawingIn(yours)?.strokes ?? [];
    return [
      ...goal.filter(isApart).map((part) => labelled("Goal", { ...part, faint: true })),
      ...yours.filter(isApart).map((part) => labelled("Yours", part)),
      ...(wanted ? [{ kind: "drawing" as const, strokes, goal: wanted }] : []),
      said,
    ];
  }

  #take(goal: Part[], latest?: Run): Note {
    if (!latest) return note("This is the goal.", "faint");
    const { program, answer } = latest;
    if ("parts" in answer && (drawingIn(answer.parts) || !drawingIn(goal))) {
      this.#good = { program, parts: answer.parts };
      return compare(answer.parts, goal);
    }
    if ("unwritten" in answer || program !== this.#good?.program) this.#good = undefined;
    if ("unwritten" in answer) {
      return note("This is the goal. Your code's picture will appear once it is written.", "faint");
    }
    // A step that is still to come fails too, so this is said quietly.
    const why = "problem" in answer ? answer.problem : wordsIn(answer.parts);
    const state = this.#good
      ? "This is your code's last picture."
      : "Your code does not draw this yet.";
    return note(`${state} ${why}`, "faint");
  }
}
