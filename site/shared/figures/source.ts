import type { Source } from "../../../lessons/figure.ts";
import {
  bracketAt,
  columnsOf,
  type Glyph,
  glyphsOf,
  lanesOf,
  tabWidthOf,
} from "../../../tools/book/figures/geometry.ts";
import { type Html, html } from "../html.ts";
import { drawSketch, toneClass } from "./sketch.ts";

/** Spaces and tabs stay themselves, under the marks of styles/whitespace.css. */
function drawGlyph({ char, text, blank }: Glyph): Html {
  if (!blank) return html`${text}`;
  if (char === " ") return html`<span class="spaces"> </span>`;
  if (char === "\t") return html`<span class="tab">\t</span>`;
  return html`<span class="fig-sign">${text}</span>`;
}

function drawCode(glyphs: Glyph[]): Html[] {
  const starts = glyphs.flatMap(({ tone }, at) =>
    at === 0 || tone !== glyphs[at - 1].tone ? [at] : [],
  );
  return starts.map((start, nth) => {
    const { tone } = glyphs[start];
    const run = html`${glyphs.slice(start, starts[nth + 1]).map(drawGlyph)}`;
    if (tone === "faint") return html`<span class="tone-faint">${run}</span>`;
    return tone ? html`<mark class="tone-${tone}">${run}</mark>` : run;
  });
}

/** What follows the indent looks like a thing to take hold of. */
function drawDragged(glyphs: Glyph[]): Html {
  const start = glyphs.findIndex(({ blank }) => !blank);
  return html`${drawCode(glyphs.slice(0, start))}<span class="fig-handle">${drawCode(glyphs.slice(start))}</span>`;
}

/** As wide as a still may be. */
const RULER_COLUMNS = 40;

/** Numbers stand on as many stops as have room for them. */
function drawRuler(every: number): Html {
  const stops = Array.from({ length: Math.ceil(RULER_COLUMNS / every) }, (_, nth) => nth * every);
  const numbered = every * Math.ceil(3 / every);
  const marks = stops.map((stop) => html`<i><b>${stop % numbered === 0 && stop}</b></i>`);
  return html`<div class="fig-ruler" aria-hidden="true">${marks}</div>`;
}

export function drawSource(source: Source): Html {
  const lines = glyphsOf(source);
  const lanes = lanesOf(source);
  const rows = lines.map((glyphs, index) => {
    const line = index + 1;
    const brackets = lanes.map((lane) => html`<i class="fig-${bracketAt(lane, line)}"></i>`);
    const note = source.notes?.[line];
    return html`<div class="fig-line${line === source.drag && " fig-drag"}"><span class="fig-margin"><b>${line}</b>${brackets}</span><code>${line === source.drag ? drawDragged(glyphs) : drawCode(glyphs)}</code>${
      note?.text &&
      html`<span class="fig-aside${toneClass(note.tone)}"><span>${note.text}</span></span>`
    }</div>`;
  });
  const ruler = source.ruler ? drawRuler(tabWidthOf(source)) : undefined;
  const sketch = source.sketch && drawSketch(source.sketch);
  return html`<div class="fig-text">${ruler}<div class="fig-grid">${sketch}<div class="fig-lines">${rows}</div></div></div>`;
}

/** What the style sheet needs in order to line up the margin, the ruler and the tabs. */
export function sourceMeasures(source: Source): string {
  const longest = Math.max(...glyphsOf({ ...source, marks: [] }).map(columnsOf));
  return `--tab:${tabWidthOf(source)};--lanes:${lanesOf(source).length};--longest:${longest}`;
}
