import type * as Kinds from "../../../lessons/figure.ts";
import { labelWidth } from "../../../tools/book/figures/geometry.ts";
import { printable } from "../../../tools/terminal/whitespace.ts";
import { type Html, html } from "../html.ts";

/** One character of the grid, in the picture's units. styles/figures/ has the same proportions. */
const [COLUMN, ROW] = [10, 32];
const BOX_HEIGHT = 23;
const CORNER = 7;
const TINTS = 4;

const across = (column: number): number => +(column * COLUMN).toFixed(1);
const down = (row: number): number => +((row - 0.5) * ROW).toFixed(1);

export function toneClass(tone: Kinds.Tone | undefined): string {
  return tone ? ` tone-${tone}` : "";
}

export function tintClass(tint: number | undefined): string {
  return tint ? ` tint-${((tint - 1) % TINTS) + 1}` : "";
}

/** Each tint is a little less tall than the last, so that a band shows all round those inside it. */
function band({ from, to, outlined, tint = 0 }: Kinds.Band): Html {
  const inset = outlined ? 1 + Math.min(Math.max(tint - 1, 0), 2) * 1.5 : 0;
  const [width, height] = [across(to[0] - from[0]), (to[1] - from[1] + 1) * ROW - 2 * inset];
  if (width <= 0 || height <= 0) return html``;
  return plate(across(from[0]), down(from[1] - 0.5) + inset, width, height, outlined ? 5 : 0);
}

/** Tints are transparent, so each lies on paper of its own, and does not mix with what is below. */
function plate(x: number, y: number, width: number, height: number, radius: number): Html {
  const place = html`x="${x}" y="${y}" width="${width}" height="${height}"${radius > 0 && html` rx="${radius}"`}`;
  return html`<rect ${place}/><rect ${place}/>`;
}

function label(shape: Kinds.Label): Html {
  const [x, y, text] = [across(shape.at[0]), down(shape.at[1]), printable(shape.text)];
  if (shape.shape !== "box") return html`<text x="${x}" y="${y}">${text}</text>`;
  const width = across(labelWidth(shape));
  return html`${plate(x, y - BOX_HEIGHT / 2, width, BOX_HEIGHT, 5)}<text x="${x + width / 2}" y="${y}">${text}</text>`;
}

function link({ through }: Kinds.Link): Html {
  const points = through.map(([column, row]) => [across(column), down(row)]);
  const moves = points.map(([x, y], at) => {
    if (at === 0) return `M${x} ${y}`;
    const [[lastX, lastY], next] = [points[at - 1], points[at + 1]];
    const middle = (lastY + y) / 2;
    if (lastX !== x && lastY !== y) return `C${lastX} ${middle} ${x} ${middle} ${x} ${y}`;
    if (next === undefined) return `L${x} ${y}`;
    const towards = ([toX, toY]: number[]): string =>
      `${x + Math.sign(toX - x) * CORNER} ${y + Math.sign(toY - y) * CORNER}`;
    return `L${towards([lastX, lastY])}Q${x} ${y} ${towards(next)}`;
  });
  return html`<path d="${moves.join("")}"/>`;
}

function length({ shape, row, from, to, text }: Kinds.Length): Html {
  if (from === to) return html``;
  const way = Math.sign(to - from);
  const [start, end, y] = [across(from) + way, across(to) - way, down(row)];
  const words = text && html`<text x="${(start + end) / 2}" y="${y}">${text}</text>`;
  if (shape === "bar") return html`${plate(start, y - 9, end - start, 18, 3)}${words}`;
  const ends =
    shape === "arrow"
      ? `M${end - way * 6} ${y - 5}L${end} ${y}l${-way * 6} 5`
      : `M${start} ${y - 6}v12M${end} ${y - 6}v12`;
  return html`<path d="M${start} ${y}H${end}${ends}"/>${words}`;
}

function body(shape: Kinds.Shape): Html {
  if (shape.shape === "band") return band(shape);
  if (shape.shape === "link") return link(shape);
  return "at" in shape ? label(shape) : length(shape);
}

function drawShape(shape: Kinds.Shape): Html {
  return html`<g class="is-${shape.shape}${tintClass(shape.tint)}${toneClass(shape.tone)}">${body(shape)}</g>`;
}

/** Two layers: bands go behind a source's text, and all else in front of it. */
export function drawSketch({ columns, rows, shapes, says }: Kinds.Sketch): Html {
  const size = html`viewBox="0 0 ${across(columns)} ${rows * ROW}" style="--columns:${columns};--rows:${rows}"`;
  const layer = (behind: boolean): Html[] =>
    shapes.filter(({ shape }) => (shape === "band") === behind).map(drawShape);
  return html`<svg class="fig-sketch" ${size} aria-hidden="true">${layer(true)}</svg><svg class="fig-sketch" ${size} role="img" aria-label="${says}">${layer(false)}</svg>`;
}
