// Paints a sketch's shapes as characters.
import type { Label, Length, Point, Sketch } from "../../../lessons/figure.ts";
import { printable } from "../../terminal/whitespace.ts";
import { type Glyph, labelWidth } from "./geometry.ts";

export interface Cell extends Glyph {
  /** A link leaves it downwards, and so must cross any row of underlines. */
  goesDown?: boolean;
}

const [UP, DOWN, LEFT, RIGHT] = [1, 2, 4, 8];
/** The character for each sum of the ways in which links leave a cell. */
const JOINS = " │││─┘┐┤─└┌├─┴┬┼";

const cell = (text: string, tone?: Cell["tone"]): Cell => {
  return { char: text, text, columns: 1, blank: false, tone };
};

/** It has no room for brackets. */
export function isTight(box: Label): boolean {
  return labelWidth(box) < [...box.text].length + 2;
}

function centred(text: string, width: number, filler: string): string {
  const spare = Math.max(width - [...text].length, 0);
  return filler.repeat(Math.floor(spare / 2)) + text + filler.repeat(Math.ceil(spare / 2));
}

function labelText(label: Label): string {
  const [text, faint] = [printable(label.text), label.tone === "faint"];
  if (label.shape !== "box") return text;
  if (isTight(label)) return centred(faint ? text.toLowerCase() : text, labelWidth(label), " ");
  const inside = centred(text, labelWidth(label) - 2, " ");
  return faint ? `(${inside})` : `[${inside}]`;
}

function lengthText({ shape, from, to, text = "" }: Length): string {
  const width = Math.round(Math.abs(to - from));
  if (width === 0) return "";
  if (shape === "bar") return text.padEnd(width, "━");
  if (shape === "arrow") return to > from ? ">".padStart(width, "─") : "<".padEnd(width, "─");
  if (width < text.length + 2) return centred(text, width, "─");
  return `├${centred(text, width - 2, "─")}┤`;
}

/** The cells that a link passes, in order. A curve becomes down, across, and down again. */
function cellsOf(through: Point[]): Point[] {
  const top = Math.min(...through.map(([, row]) => row));
  // An end between two rows points at the further one. A line drawn just clear of a character is in its cell.
  const corners = through.map(
    ([x, y]): Point => [Math.floor(x + 0.25), y === top ? Math.floor(y) : Math.ceil(y)],
  );
  const path = corners.slice(0, 1);
  let [x, y] = corners[0];
  for (const [toX, toY] of corners.slice(1)) {
    const middle = Math.floor((y + toY) / 2);
    while (x !== toX || y !== toY) {
      if (y === middle && x !== toX) x += Math.sign(toX - x);
      else y += Math.sign(toY - y);
      path.push([x, y]);
    }
  }
  return path;
}

function wayTo([x, y]: Point, next: Point | undefined): number {
  if (next === undefined) return 0;
  if (next[1] !== y) return next[1] < y ? UP : DOWN;
  return next[0] < x ? LEFT : RIGHT;
}

/** The lines of a source, or none, with the shapes on them. A link never covers a character. */
export function paintSketch({ rows, shapes }: Sketch, lines: Glyph[][]): Cell[][] {
  const grid = Array.from({ length: Math.max(rows, lines.length) }, (_, index) =>
    (lines[index] ?? []).flatMap(({ text, columns, tone }) =>
      Array.from({ length: columns }, (_, at) => cell([...text][at] ?? " ", tone)),
    ),
  );
  function write([column, row]: Point, text: string, tone?: Cell["tone"]): void {
    const cells = grid[Math.round(row) - 1] ?? [];
    if (text === "") return;
    const start = Math.max(Math.floor(column), 0);
    while (cells.length < start) cells.push(cell(" "));
    for (const [at, char] of [...text].entries()) {
      cells[start + at] = cell(char, tone ?? cells[start + at]?.tone);
    }
  }

  const ways = new Map<string, number>();
  const ends = grid.map(({ length }) => length);
  for (const link of shapes.filter((shape) => shape.shape === "link")) {
    const path = cellsOf(link.through);
    const reach = link.through.map(([, row]) => row);
    const [top, bottom] = [
      Math.max(Math.min(...reach), 1),
      Math.min(Math.max(...reach), grid.length),
    ];
    for (const [at, point] of path.entries()) {
      const [x, y] = point;
      if (y < top || y > bottom || x < ends[y - 1]) continue;
      const sum =
        (ways.get(`${point}`) ?? 0) | wayTo(point, path[at - 1]) | wayTo(point, path[at + 1]);
      ways.set(`${point}`, sum);
      write(point, JOINS[sum]);
      grid[y - 1][x].goesDown = (sum & DOWN) !== 0;
    }
  }
  for (const shape of shapes) {
    if ("row" in shape) write([Math.min(shape.from, shape.to), shape.row], lengthText(shape));
    if ("at" in shape) {
      write(shape.at, labelText(shape), shape.shape === "box" ? shape.tone : undefined);
    }
  }
  const isEmpty = (cells: Cell[]): boolean => cells.every(({ text }) => text === " ");
  while (grid.length > lines.length && isEmpty(grid[grid.length - 1])) grid.pop();
  return grid;
}
