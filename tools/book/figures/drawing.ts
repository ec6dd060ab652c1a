import type { Drawing } from "../../../lessons/figure.ts";
import { fitStrokes } from "./geometry.ts";

/** A braille character is two dots wide and four high. These are its bits, by row and column. */
const DOTS = [
  [0x01, 0x08],
  [0x02, 0x10],
  [0x04, 0x20],
  [0x40, 0x80],
];

/** The drawing in braille dots, in at most `columns` columns and half as many rows. */
export function drawingStill(drawing: Drawing, columns: number): string[] {
  const { strokes, width, height } = fitStrokes(drawing, columns * 2 - 1, columns * 2 - 1);
  if (strokes.length === 0) return ["(nothing is drawn)"];
  const grid = Array.from({ length: (Math.round(height) >> 2) + 1 }, () =>
    new Array<number>((Math.round(width) >> 1) + 1).fill(0),
  );
  for (const { x1, y1, x2, y2 } of strokes) {
    const steps = Math.ceil(Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1), 1));
    for (let step = 0; step <= steps; step += 1) {
      const x = Math.min(Math.round(x1 + ((x2 - x1) * step) / steps), Math.round(width));
      const y = Math.min(Math.round(y1 + ((y2 - y1) * step) / steps), Math.round(height));
      grid[y >> 2][x >> 1] |= DOTS[y & 3][x & 1];
    }
  }
  // An empty cell is braille too: many fonts give braille another width than a space.
  return grid.map((row) =>
    String.fromCharCode(...row.map((bits) => 0x2800 + bits)).replace(/\u2800+$/, ""),
  );
}

/** A line this long covers a good part of the picture. A longer one is drawn finer, or it would blot. */
const MOST_INK = 10_000;

/** The strokes of one hue, or those of none, as the `d` of an SVG path. */
export interface Trail {
  d: string;
  hue?: number;
}

function trailsOf(strokes: Drawing["strokes"]): Trail[] {
  const trails = new Map<Trail["hue"], { d: string; end: string }>();
  for (const { x1, y1, x2, y2, hue } of strokes) {
    const key = Number.isFinite(hue) ? Math.round(Number(hue)) : undefined;
    const before = trails.get(key);
    const [start, end] = [point(x1, y1), point(x2, y2)];
    const lift = start === before?.end ? "" : `M${start}`;
    trails.set(key, { d: `${before?.d ?? ""}${lift}L${end}`, end });
  }
  return Array.from(trails, ([hue, { d }]) => ({ d, hue }));
}

const point = (x: number, y: number): string => `${+x.toFixed(1)} ${+y.toFixed(1)}`;

/** The trails, their `weight`, and a `viewBox` that holds them and any goal, with a margin. */
export function drawingPaths(drawing: Drawing): {
  trails: Trail[];
  weight: number;
  viewBox: string;
} {
  const { strokes, width, height } = fitStrokes(drawing, 400, 400);
  const ink = strokes.reduce((sum, { x1, y1, x2, y2 }) => sum + Math.hypot(x2 - x1, y2 - y1), 0);
  const weight = +(1.5 * Math.max(0.3, Math.min(1, Math.sqrt(MOST_INK / ink)))).toFixed(2);
  return {
    trails: trailsOf(strokes),
    weight,
    viewBox: `-10 -10 ${point(width + 20, height + 20)}`,
  };
}

/** A hue as a colour for light paper. From yellow to cyan it is darker, or it would hardly show. */
export function colourOnLight(hue: number): string {
  const fromGreen = Math.min(Math.abs(hue - 120), 480 - hue);
  const lightness = Math.min(50, 30 + Math.max(0, fromGreen - 62) * 0.45);
  return `hsl(${hue}, 85%, ${Math.round(lightness)}%)`;
}

export function colourOnDark(hue: number): string {
  return `hsl(${hue}, 85%, 68%)`;
}

/** The text of an SVG file. It has its own paper, so that it reads on a light or a dark page. */
export function drawingSvg(drawing: Drawing): string {
  const { trails, weight, viewBox } = drawingPaths(drawing);
  const [x, y, width, height] = viewBox.split(" ");
  const size = `width="${width}" height="${height}"`;
  const paths = trails.map(({ d, hue }) => {
    const colour = hue === undefined ? "#1f5f6b" : colourOnLight(hue);
    return `  <path fill="none" stroke="${colour}" stroke-width="${weight}" stroke-linecap="round" stroke-linejoin="round" d="${d}"/>\n`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${viewBox}" ${size} role="img">
  <title>A drawing of straight lines</title>
  <rect x="${x}" y="${y}" ${size} rx="6" fill="#fbf9f4"/>
${paths.join("")}</svg>
`;
}
