// A sketch is shapes on a grid of characters. The site draws it as SVG, and a still as text.

/** "focus" is what the figure is about just now, and "faint" is what no longer matters. */
export type Tone = "focus" | "good" | "bad" | "faint";

/**
 * Column 0 is the left edge of the first character, and row 1 the middle of the first line. A
 * place may lie between those: [2.5, 0.5] is the top of the first line's third character.
 */
export type Point = [column: number, row: number];

export interface Paint {
  /** A colour, by depth, as in a listing's bands. Things of one colour belong together. */
  tint?: number;
  tone?: Tone;
}

/** An area behind the text, from one row to another. A still leaves it out. */
export interface Band extends Paint {
  shape: "band";
  from: Point;
  to: Point;
  outlined?: boolean;
}

/** "words" explain, "code" keeps to the grid, and a "box" has its text in the middle. */
export interface Label extends Paint {
  shape: "words" | "code" | "box";
  at: Point;
  text: string;
  /** How wide a box is. The default leaves a column on each side of the text. */
  columns?: number;
}

/** A line through some points. Between two that are not in line, it curves downwards. */
export interface Link extends Paint {
  shape: "link";
  through: Point[];
}

/** A length along one row. A "measure" has a tick at each end, and an "arrow" a head at `to`. */
export interface Length extends Paint {
  shape: "measure" | "arrow" | "bar";
  row: number;
  from: number;
  to: number;
  text?: string;
}

export type Shape = Band | Label | Link | Length;

export interface Sketch {
  /** Its size, which is the same wherever the knob stands, so that nothing jumps. */
  columns: number;
  rows: number;
  /** Later shapes cover earlier ones. */
  shapes: Shape[];
  /** What it shows, for a reader who cannot see it. */
  says: string;
}
