// The pen that Pen's programs steer, and the errors that they can have.

/** A straight line from (x1, y1) to (x2, y2). y grows upwards. */
export interface Stroke {
  x1: number;
  y1: number;
  x2: number;
  y2: number;
  /** Its place on the colour wheel, from 0 up to 360, if it has a colour. */
  hue?: number;
}

export type ErrorKind =
  "indent" | "syntax" | "name" | "arguments" | "number" | "limit";

/** A mistake in a Pen program, as opposed to a bug in what runs it. */
export class PenError extends Error {
  readonly kind: ErrorKind;
  readonly line: number;

  constructor(kind: ErrorKind, line: number, message: string) {
    super(message);
    this.name = "PenError";
    this.kind = kind;
    this.line = line;
  }
}

/** Keeps an interpreter that has no limit of its own from filling memory. */
const MOST_STROKES = 1_000_000;

/** Sines are not exact, and 0 reads better than 6e-16. Adding 0 mends -0. */
function tidy(coordinate: number): number {
  return Math.round(coordinate * 1e6) / 1e6 + 0;
}

/** It starts at (0, 0), facing up. */
export class Pen {
  readonly strokes: Stroke[] = [];
  x = 0;
  y = 0;
  /** In degrees, clockwise from straight up. */
  heading = 0;
  private hue: number | null = null;

  forward(distance: number): void {
    if (this.strokes.length === MOST_STROKES) {
      throw new Error(
        "A million strokes, and nothing has stopped the program.",
      );
    }
    const x1 = tidy(this.x);
    const y1 = tidy(this.y);
    this.jump(distance);
    const stroke: Stroke = { x1, y1, x2: tidy(this.x), y2: tidy(this.y) };
    if (this.hue !== null) stroke.hue = this.hue;
    this.strokes.push(stroke);
  }

  jump(distance: number): void {
    const radians = (this.heading * Math.PI) / 180;
    this.x += distance * Math.sin(radians);
    this.y += distance * Math.cos(radians);
  }

  turn(degrees: number): void {
    this.heading = (this.heading + degrees) % 360;
  }

  /** For the strokes from now on: 0 is red, 120 green and 240 blue. */
  colour(hue: number): void {
    this.hue = ((hue % 360) + 360) % 360;
  }
}
