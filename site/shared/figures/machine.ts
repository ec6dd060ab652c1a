import type { Machine } from "../../../lessons/figure.ts";
import { type Html, html } from "../html.ts";
import { tintClass } from "./sketch.ts";

interface Point {
  x: number;
  y: number;
}

/** A state is a circle, and its name is broken to fit inside. */
const RADIUS = 35;
const LINE = 13;
const PLACES: Point[] = [
  { x: 62, y: 0 },
  { x: 258, y: 0 },
  { x: 160, y: 150 },
];

function step({ x, y }: Point, angle: number, length: number): Point {
  return { x: x + Math.cos(angle) * length, y: y + Math.sin(angle) * length };
}

const pair = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

function broken(text: string, width: number): string[] {
  return text.match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S+`, "g")) ?? [text];
}

/** Lines of text, centred on a point. */
function words(lines: Html[], { x, y }: Point): Html[] {
  const top = y - ((lines.length - 1) * LINE) / 2;
  return lines.map(
    (line, nth) =>
      html`<text x="${x.toFixed(1)}" y="${(top + nth * LINE).toFixed(1)}">${line}</text>`,
  );
}

/** All the arrows from one state to another share a curve, and list their labels beside it. */
function drawArrow(arrows: Machine["arrows"], from: Point, to: Point): [Html, number[]] {
  const labels = arrows.flatMap(({ label, taken }) =>
    broken(label, 18).map(
      (line) => html`<tspan${taken && html` class="fig-taken"`}>${line}</tspan>`,
    ),
  );
  const loop = from === to;
  const outwards = from.y > 0 ? Math.PI / 2 : -Math.PI / 2;
  const along = Math.atan2(to.y - from.y, to.x - from.x);
  const leave = loop ? outwards - 0.45 : along - 0.4;
  const arrive = loop ? outwards + 0.45 : along + Math.PI + 0.4;
  const reach = RADIUS + (loop ? 42 : 38);
  const [pull, push] = [step(from, leave, reach), step(to, arrive, reach)];
  const [tip, base] = [step(to, arrive, RADIUS + 2), step(to, arrive, RADIUS + 10)];
  const head = [tip, step(base, arrive + Math.PI / 2, 4), step(base, arrive - Math.PI / 2, 4)];

  const half = (labels.length * LINE) / 2;
  const middle = { x: (pull.x + push.x) / 2, y: (pull.y + push.y) / 2 };
  const side = loop ? outwards : along - Math.PI / 2;
  const slants = !loop && from.y !== to.y;
  const spot = step(middle, side, slants ? 4 : half + 1);
  const anchor = Math.cos(side) > 0 ? "start" : "end";
  const drawn = html`<g class="fig-arrow${arrows.some(({ taken }) => taken) && " fig-taken"}">
<path d="M${pair(step(from, leave, RADIUS + 2))}C${pair(pull)} ${pair(push)} ${pair(base)}"/>
<polygon points="${head.map(pair).join(" ")}"/></g>
<g text-anchor="${slants ? anchor : "middle"}">${words(labels, spot)}</g>`;
  return [drawn, [spot.y - half, spot.y + half]];
}

function describe({ arrows, current }: Machine): string {
  const each = arrows.map(
    ({ from, to, label, taken }) =>
      `From ${from}, ${label} leads to ${to}${taken ? " (just taken)" : ""}.`,
  );
  return [`A state machine, in the state ${current}.`, ...each].join(" ");
}

export function drawMachine(machine: Machine): Html {
  const states = machine.states.slice(0, PLACES.length);
  const arrows = states.flatMap((from, start) =>
    states.flatMap((to, end) => {
      const shared = machine.arrows.filter((arrow) => arrow.from === from && arrow.to === to);
      return shared.length > 0 ? [drawArrow(shared, PLACES[start], PLACES[end])] : [];
    }),
  );
  const circles = states.map((state, nth) => {
    const name = words(
      broken(state, 10).map((line) => html`${line}`),
      PLACES[nth],
    );
    const { x, y } = PLACES[nth];
    return html`<g class="fig-state${tintClass(machine.tints?.[state])}${state === machine.current && " fig-current"}"><circle cx="${x}" cy="${y}" r="${RADIUS}"/>${name}</g>`;
  });
  const ends = [-RADIUS, ...states.map((_, nth) => PLACES[nth].y + RADIUS)];
  const heights = [...ends, ...arrows.flatMap(([, extent]) => extent)];
  const top = Math.floor(Math.min(...heights)) - 4;
  const height = Math.ceil(Math.max(...heights)) + 4 - top;
  return html`<svg viewBox="0 ${top} 320 ${height}" text-anchor="middle" role="img" aria-label="${describe(machine)}">${arrows.map(([drawn]) => drawn)}${circles}</svg>`;
}
