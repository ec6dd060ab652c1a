import type { Figure, Part } from "../../lessons/figure.ts";
import { columnsOf, glyphsOf, knobRange } from "../../tools/book/figures/geometry.ts";
import { drawParts, inputPart } from "../shared/figures/parts.ts";
import { type Html, html } from "../shared/html.ts";

/** Enough for any example, and too little to make a figure slow. */
const LONGEST_INPUT = 2000;

function isLive({ input, knob }: Figure): boolean {
  return input !== undefined || knob !== undefined;
}

/** About how many columns of code each kind of part is as wide as. The rest have a row each. */
const ROOM: Partial<Record<Part["kind"], number>> = {
  calendar: 22,
  drawing: 38,
  machine: 34,
  stack: 10,
};

/** The columns from which the style sheet works out a size of type that fills the frame. */
function columnsWanted(parts: Part[]): string {
  const each = parts.map((part) => {
    if (part.kind === "diagram") return part.sketch.columns + 4;
    if (part.kind !== "source") return ROOM[part.kind] ?? 0;
    return Math.max(part.sketch?.columns ?? 0, ...glyphsOf(part).map(columnsOf)) + 6;
  });
  const together = each.reduce((sum, columns) => sum + columns, 1);
  const stacked = parts.some(({ kind }) => kind === "diagram") ? Math.max(...each) : together;
  return `--together:${together};--stacked:${stacked}`;
}

function slider(figure: Figure): Html | undefined {
  const { knob, input = "" } = figure;
  if (!knob) return undefined;
  const { min, max } = knobRange(figure, input);
  const { label, value, notch = 1, plays } = knob;
  return html`<div class="fig-knob"><span aria-hidden="true">${label}: <b>${value}</b></span>
<div>${plays && html`<button type="button" class="fig-play">Play</button>`}
<button type="button" data-by="${-notch}" aria-label="${label}: less">−</button>
<input type="range" aria-label="${label}" min="${min}" max="${max}" step="${notch}" value="${value}" autocomplete="off">
<button type="button" data-by="${notch}" aria-label="${label}: more">+</button></div></div>`;
}

/** HTML drops a line break straight after <textarea>, so one is put there to be dropped. */
export function field(
  input: string | undefined,
  parts: Part[],
  { label = "The figure's input", longest = LONGEST_INPUT } = {},
): Html | undefined {
  if (input === undefined) return undefined;
  return html`<div class="fig-field"><textarea${inputPart(parts, input) >= 0 && html` class="fig-over"`} aria-label="${label}" rows="${input.split("\n").length}" maxlength="${longest}" wrap="off" translate="no" spellcheck="false" autocapitalize="off" autocomplete="off">\n${input}</textarea></div>`;
}

/** The controls stand above the picture, so that they stay put when it grows. */
function controls(figure: Figure, parts: Part[]): Html {
  const { input } = figure;
  const drags = parts.some((part) => part.kind === "source" && part.drag);
  const typed = drags ? "Drag the last line, or edit the rest." : "The text is editable.";
  const invitation = input === undefined ? drags && "Drag the line sideways." : typed;
  const tab =
    input?.includes("\n") && html`<button type="button" class="fig-tab">Insert a tab</button>`;
  return html`<div class="fig-controls needs-script">${slider(figure)}
<p class="fig-tools"><span>${invitation}</span>${tab}<button type="button" class="fig-reset" disabled>Reset</button></p>
${field(input, parts)}<p class="fig-status unseen" role="status"></p></div>`;
}

/** A figure as it first stands. `folder` and `name` say where its code is, to bring it to life. */
export function figureBlock(figure: Figure, folder: string, name: string): Html {
  const parts = figure.draw(figure.input ?? "", figure.knob?.value ?? 0);
  const live = isLive(figure);
  return html`<figure class="figure"${live && html` data-figures="${folder}" data-figure="${name}"`}${figure.yours && html` data-yours`}>
<div class="fig-frame">${live && controls(figure, parts)}<div class="fig-picture" style="${columnsWanted(parts)}">${drawParts(parts)}</div></div>
<figcaption>${figure.caption}</figcaption>
</figure>\n`;
}
