// Whitespace is drawn by CSS over the real characters, so a copy holds none of the marks.
import { type Band, bandsOf, indentLength } from "./bands.ts";
import { type Html, html } from "./html.ts";

/** Gives the markup for a line's characters from `from` up to `to`. */
export type Painter = (from: number, to: number) => Html;

export const WHITESPACE_CLASSES: Map<string, string> = new Map([
  ["\t", "tab"],
  ["\f", "form-feed"],
  ["\u00a0", "no-break"],
]);

function mark(run: string, name: string | undefined): Html {
  return name === undefined ? html`${run}` : html`<span class="${name}">${run}</span>`;
}

/** Draws every kind of whitespace but the plain space. */
export function drawOddities(text: string): Html {
  const runs = text.split(/([\t\f\u00a0])/);
  return html`${runs.map((run) => mark(run, WHITESPACE_CLASSES.get(run)))}`;
}

function drawAll(text: string): Html[] {
  return text
    .split(/( +)/)
    .map((run) => (run[0] === " " ? mark(run, "spaces") : drawOddities(run)));
}

/** One line, with its bands, and with the spaces at both of its ends drawn. */
export function drawLine(line: string, bands: Band[], paint?: Painter): Html {
  const start = indentLength(line);
  const end = Math.max(start, line.trimEnd().length);
  const parts = [
    bands.map(
      ({ from, to, tint }) =>
        html`<span class="band band-${tint}">${drawAll(line.slice(from, to))}</span>`,
    ),
    drawAll(line.slice(bands.at(-1)?.to ?? 0, start)),
    paint?.(start, end) ?? drawOddities(line.slice(start, end)),
    drawAll(line.slice(end)),
  ];
  return html`<span class="line">${parts}</span>`;
}

export function joinLines(lines: Html[]): Html {
  return html`${lines.map((line, index) => [index > 0 && "\n", line])}`;
}

/** Python with "\n" line ends, drawn but not coloured. */
export function drawSource(source: string): Html {
  const bands = bandsOf(source);
  return joinLines(source.split("\n").map((line, index) => drawLine(line, bands[index])));
}

export function codeBlock(kind: "input" | "output" | "program", code: Html): Html {
  return html`<div class="listing ${kind}"><pre tabindex="0"><code>${code}</code></pre></div>\n`;
}
