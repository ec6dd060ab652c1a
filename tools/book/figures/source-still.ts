import type { Diagram, Source, Tone } from "../../../lessons/figure.ts";
import { printable } from "../../terminal/whitespace.ts";
import { bracketAt, columnsOf, type Glyph, glyphsOf, lanesOf } from "./geometry.ts";
import { type Cell, paintSketch } from "./sketch-still.ts";

export const UNDERLINES: Record<Tone, string> = { focus: "^", good: "=", bad: "~", faint: " " };
export const SIGNS: Record<Tone, string> = { focus: "", good: "✓ ", bad: "✗ ", faint: "" };
const BRACKETS = { only: "[", first: "┌", mid: "│", last: "└", none: " " };

/** The stops, and their numbers where there is room for them. */
function rulerLines(every: number, columns: number): string[] {
  let [numbers, ticks] = ["", ""];
  for (let column = 0; column < columns; column += 1) {
    const stop = column % Math.max(every, 1) === 0;
    ticks += stop ? "┬" : "─";
    const room = column === 0 || numbers.length < column;
    if (stop && room && column + `${column}`.length <= columns) {
      numbers = numbers.padEnd(column) + column;
    }
  }
  return [numbers, ticks];
}

function textOf(glyphs: Glyph[]): string {
  return glyphs.map(({ text, columns }) => text + " ".repeat(columns - [...text].length)).join("");
}

/** The row of underlines for some cells, with the links that cross it. It may be blank. */
function underlinesOf(cells: Cell[]): string {
  const marks = cells.map(({ tone, columns }) => UNDERLINES[tone ?? "faint"].repeat(columns));
  if (marks.join("").trim() === "") return "";
  return marks.map((mark, at) => (mark === " " && cells[at].goesDown ? "│" : mark)).join("");
}

export function diagramStill({ sketch }: Diagram): string[] {
  return paintSketch(sketch, []).flatMap((cells) => {
    const under = underlinesOf(cells);
    return under ? [textOf(cells), under] : [textOf(cells)];
  });
}

export function sourceStill(source: Source, width: number): string[] {
  const numbered = glyphsOf(source);
  const lines = source.sketch ? paintSketch(source.sketch, numbered) : numbered;
  const lanes = lanesOf(source);
  const digits = `${numbered.length}`.length;
  const margin = digits + 1 + (lanes.length > 0 ? lanes.length + 1 : 0);
  const longest = Math.max(...lines.map(columnsOf));
  const notes = lines.map((_, index) => {
    const note = source.notes?.[index + 1];
    return note?.text ? `${SIGNS[note.tone ?? "focus"] || "← "}${printable(note.text)}` : "";
  });
  // Notes stand in one column, which a long line without a note may cross.
  const noted = Math.max(...lines.map((glyphs, index) => (notes[index] ? columnsOf(glyphs) : 0)));
  const reach = Math.max(...notes.map((note) => note.length));
  const noteAt = Math.min(
    (margin + longest + 2 + reach <= width ? longest : noted) + 2,
    width - margin - reach,
  );

  const rows = lines.flatMap((glyphs, index) => {
    const places = lanes.map((lane) => bracketAt(lane, index + 1));
    const brackets = places.map((place) => BRACKETS[place]).join("");
    const onward = places.map((place) => (place === "first" || place === "mid" ? "│" : " "));
    const below = `${" ".repeat(digits)} ${onward.join("")}`.padEnd(margin);
    const number = index < numbered.length ? `${index + 1}` : "";
    const head = `${number.padStart(digits)} ${brackets}`.padEnd(margin);
    const under = underlinesOf(glyphs);
    const [note, used] = [notes[index], columnsOf(glyphs)];
    const beside = margin + used + 1 + note.length <= width;
    return [
      head + textOf(glyphs) + (beside ? " ".repeat(Math.max(noteAt - used, 1)) + note : ""),
      ...(under ? [below + under] : []),
      ...(note && !beside ? [below + note.replace("←", "↑")] : []),
    ];
  });
  const ruler = source.ruler ? rulerLines(source.ruler, Math.min(longest + 1, width - margin)) : [];
  return [...ruler.map((line) => " ".repeat(margin) + line), ...rows];
}
