// The shapes that a lesson's figures.ts exports. A figure is plain data, made by the running code.
// The site draws it, and redraws it as the reader changes it; the lesson's text holds a still.
import type { Paint, Sketch, Tone } from "./sketch.ts";

export type * from "./sketch.ts";

/** Source text, with its whitespace drawn and its lines numbered from 1. */
export interface Source {
  kind: "source";
  label?: string;
  text: string;
  /** Stretches of `text`, from `start` up to but not including `end`. They do not overlap. */
  marks?: { start: number; end: number; tone: Tone }[];
  /** A word or two beside a line, by its number. */
  notes?: Record<number, { text: string; tone?: Tone }>;
  /** Lines that belong together, joined by a bracket in the margin. */
  groups?: { from: number; to: number }[];
  /** Draws a ruler with a stop at each multiple of this, which is also how far a tab reaches. */
  ruler?: number;
  /** The line that the reader can drag sideways. The knob is its width. */
  drag?: number;
  /** Shapes on the text's own grid. They may go on to the right of it, and below it. */
  sketch?: Sketch;
}

/** A sketch that stands by itself. */
export interface Diagram {
  kind: "diagram";
  label?: string;
  sketch: Sketch;
}

/** Two or three states, and the arrows between them. An arrow may return to its own state. */
export interface Machine {
  kind: "machine";
  states: string[];
  arrows: { from: string; to: string; label: string; taken?: boolean }[];
  current: string;
  /** A colour for some states, as in a sketch. */
  tints?: Record<string, number>;
}

/** A "stack" is drawn with its last item on top, and a "row" from left to right. */
export interface Items {
  kind: "stack" | "row";
  label: string;
  items: (Paint & { text: string })[];
}

export interface TreeNode {
  text: string;
  tone?: Tone;
  children: TreeNode[];
}

export interface Tree {
  kind: "tree";
  label: string;
  nodes: TreeNode[];
}

/** One month, as days in rows of seven. A marked day past `days` is drawn as one that is not there. */
export interface Calendar {
  kind: "calendar";
  label: string;
  days: number;
  marks?: Record<number, Tone>;
}

export interface Bars {
  kind: "bars";
  label: string;
  rows: { text: string; value: number; of: number }[];
}

/** Straight lines, with y upwards, and a `hue` in degrees if coloured. They are scaled to fit. */
export interface Drawing {
  kind: "drawing";
  strokes: { x1: number; y1: number; x2: number; y2: number; hue?: number }[];
  /** What the strokes should be. The site draws it faintly behind them, to the same scale. */
  goal?: Drawing["strokes"];
}

/** One short line that says what the rest shows, such as a verdict. */
export interface Note {
  kind: "note";
  text: string;
  tone?: Tone;
}

type Shape = Source | Diagram | Machine | Items | Tree | Calendar | Bars | Drawing | Note;

/** The site makes a part `faint` if it is only a goal, or is out of date, and says so in a label. */
export type Part = Shape & { label?: string; faint?: boolean };

/** A whole number that the reader can slide. */
export interface Knob {
  label: string;
  min: number;
  max: number | ((input: string) => number);
  /** Where it starts, and where it is in the still. */
  value: number;
  /** How far apart its values are. The default is 1. */
  notch?: number;
  /** It is a time line, so it has a button that plays it. */
  plays?: boolean;
}

export interface Figure {
  /** What to see in it. This stands under the still too, so it does not say "drag". */
  caption: string;
  /** Text that the reader can edit. Without it, `draw` is given "". */
  input?: string;
  knob?: Knob;
  /**
   * The export of the lesson's run.ts that makes this picture of the `input` with the learner's code.
   * The site shows that, and what `draw` gives after its source is the goal.
   */
  yours?: string;
  /** The parts stand side by side where there is room. Any input must give some picture. */
  draw(input: string, knob: number): Part[];
}
