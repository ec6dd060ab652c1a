// Draws a figure's parts. The build and the browser both call this, so the two pictures agree.
import type * as Kinds from "../../../lessons/figure.ts";
import {
  colourOnDark,
  colourOnLight,
  drawingPaths,
  type Trail,
} from "../../../tools/book/figures/drawing.ts";
import { daysOf, percentOf } from "../../../tools/book/figures/geometry.ts";
import { drawEdges } from "../../../tools/terminal/whitespace.ts";
import { type Html, html } from "../html.ts";
import { drawMachine } from "./machine.ts";
import { drawSketch, tintClass, toneClass } from "./sketch.ts";
import { drawSource, sourceMeasures } from "./source.ts";

function items({ items }: Kinds.Items): Html {
  const boxes = items.map(
    ({ text, tone, tint }) =>
      html`<li class="fig-box${tintClass(tint)}${toneClass(tone)}">${drawEdges(text)}</li>`,
  );
  return html`<ol>${boxes}</ol>`;
}

function branches(nodes: Kinds.TreeNode[]): Html {
  const each = nodes.map(
    ({ text, tone, children }) =>
      html`<li><span class="fig-box${toneClass(tone)}">${drawEdges(text)}</span>${children.length > 0 && branches(children)}</li>`,
  );
  return html`<ul>${each}</ul>`;
}

function calendar(month: Kinds.Calendar): Html {
  const exists = (day: number): boolean => day >= 1 && day <= month.days;
  const cells = daysOf(month).map((day) => {
    const tone = month.marks?.[day];
    const place = day === 0 ? " fig-eve" : "";
    const kind = exists(day) ? "fig-day" : "fig-no-day";
    return html`<span class="${kind}${place}${toneClass(tone)}">${(exists(day) || tone) && day}</span>`;
  });
  const marked = Object.keys(month.marks ?? {}).map(
    (day) => ` Day ${day} is marked${exists(Number(day)) ? "" : ", and does not exist"}.`,
  );
  return html`<div class="fig-month" role="img" aria-label="${month.days} days.${marked}">${cells}</div>`;
}

function bars({ rows }: Kinds.Bars): Html {
  const each = rows.map(
    (row) =>
      html`<li style="--share:${percentOf(row)}"><span>${row.text}</span> <span title="${row.value} of ${row.of}">${percentOf(row)}</span></li>`,
  );
  return html`<ul>${each}</ul>`;
}

function trail({ d, hue }: Trail): Html {
  const colours = hue !== undefined && `light-dark(${colourOnLight(hue)}, ${colourOnDark(hue)})`;
  return html`<path d="${d}"${colours && html` style="stroke:${colours}"`}/>`;
}

function drawing(part: Kinds.Drawing): Html {
  const { strokes, goal } = part;
  const { trails, weight, viewBox } = drawingPaths(part);
  const behind = goal && drawingPaths({ ...part, strokes: goal, goal: strokes }).trails;
  const lines = `${strokes.length} straight ${strokes.length === 1 ? "line" : "lines"}`;
  return html`<svg viewBox="${viewBox}" role="img" aria-label="A drawing of ${lines}${goal && `, over a goal of ${goal.length}`}" style="--weight:${weight}">${behind && html`<path class="fig-goal" d="${behind.map(({ d }) => d)}"/>`}${trails.map(trail)}</svg>`;
}

function body(part: Kinds.Part): Html {
  switch (part.kind) {
    case "source":
      return drawSource(part);
    case "diagram":
      return html`<div class="fig-text"><div class="fig-grid">${drawSketch(part.sketch)}</div></div>`;
    case "machine":
      return drawMachine(part);
    case "stack":
    case "row":
      return items(part);
    case "tree":
      return branches(part.nodes);
    case "calendar":
      return calendar(part);
    case "bars":
      return bars(part);
    case "drawing":
      return drawing(part);
    case "note":
      return html`<p class="fig-aside${toneClass(part.tone)}">${part.text}</p>`;
  }
}

/** These may scroll sideways, so the keyboard must be able to reach them. */
const SCROLLING: Kinds.Part["kind"][] = ["source", "diagram", "tree"];
/** The others hold code, which a browser must not translate. */
const PROSE: Kinds.Part["kind"][] = ["note", "bars", "calendar", "drawing"];

function drawPart(part: Kinds.Part): Html {
  const label = "label" in part && part.label && html`<p class="fig-label">${part.label}</p>`;
  const measures = part.kind === "source" && html` style="${sourceMeasures(part)}"`;
  const scrolls = SCROLLING.includes(part.kind) && html` tabindex="0"`;
  const code = !PROSE.includes(part.kind) && html` translate="no"`;
  return html`<div class="fig-part fig-${part.kind}${part.faint && " fig-faint"}"${measures}>${label}<div class="fig-body"${scrolls}${code}>${body(part)}</div></div>`;
}

/** The index of the part that shows the input itself, so that it can be typed over; or -1. */
export function inputPart(parts: Kinds.Part[], input: string): number {
  return parts.findIndex((part) => {
    if (part.kind !== "source") return false;
    // The line to drag cannot be typed in, so the input is what stands above it.
    const typed = part.drag ? part.text.split("\n", part.drag - 1).join("\n") : part.text;
    return typed === input;
  });
}

export function drawParts(parts: Kinds.Part[]): Html {
  return html`<div class="fig-parts">${parts.map(drawPart)}</div>`;
}
