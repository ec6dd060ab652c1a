import { draw } from "#earlier/19-your-own-language";
import { penParts } from "../../lessons/19-your-own-language/show.ts";
import { href, PEN } from "../generator/addresses.ts";
import type { Book } from "../generator/book.ts";
import { drawParts } from "../shared/figures/parts.ts";
import { type Html, html } from "../shared/html.ts";
import { LONGEST_PROGRAM, PEN_LESSON, titleOf } from "../shared/pen.ts";
import { PEN_EXAMPLES } from "../shared/pen-examples.ts";
import { field } from "./figure.ts";
import type { Page } from "./layout.ts";

const DESCRIPTION = "Pen is a small language that draws, and its blocks are indented.";

const STATEMENTS = [
  ["forward 10", "Draws a stroke. The pen starts out facing up."],
  ["jump 10", "Goes as far, without drawing."],
  ["turn 90", "Turns clockwise, in degrees."],
  ["repeat 4:", "Runs the indented lines below it that many times."],
  ["if size > 5:", "Runs them once, unless the value is 0."],
  ["to leaf(size):", "Makes them a procedure. This line stands at the margin."],
  ["leaf(size / 2)", "Calls a procedure, which may call itself."],
  ["# Title", "Is a comment. The first line names your program."],
];

const WHOSE = html`<div class="pen-whose" role="radiogroup" aria-label="Interpreter">
<label><input type="radio" name="interpreter" value="ours" autocomplete="off" checked> Our interpreter</label>
<label><input type="radio" name="interpreter" value="yours" autocomplete="off"> Yours, from lesson 19</label></div>`;

/** Lesson 19's figure, with other controls. */
function figure(hasLesson: boolean): Html {
  const [input] = PEN_EXAMPLES;
  const parts = penParts(input, draw(input));
  return html`<div class="figure"><div class="fig-frame">
<div class="fig-controls needs-script">${hasLesson && WHOSE}
<p class="fig-tools"><button type="button" class="pen-download">Download SVG</button><button type="button" class="pen-share primary">Copy link</button></p>
${field(input, parts, { label: "Pen program", longest: LONGEST_PROGRAM })}<p class="fig-status unseen" role="status"></p></div>
<div class="fig-picture">${drawParts(parts)}</div>
</div></div>`;
}

export function penPage(book: Book): Page {
  const chapter = book.lessons.find(({ lesson }) => lesson.folder === PEN_LESSON);
  const examples = PEN_EXAMPLES.map(
    (example) =>
      html`<button type="button"><div aria-hidden="true"></div>${titleOf(example)}</button>`,
  );
  const body = html`<article class="pen">
<h1>Draw with Pen</h1>
<p>${DESCRIPTION}${chapter && html` You build it yourself in <a href="${href(PEN, chapter.address)}">lesson ${chapter.lesson.number}</a>.`}</p>
<noscript><p>This page needs JavaScript to run a program. Without it, here is one example.</p></noscript>
<div class="needs-script">
<div class="pen-examples" role="group" aria-label="Examples">${examples}</div>
<div class="toolbar">
<select aria-label="Your programs" autocomplete="off"></select>
<button type="button" class="pen-new">New</button>
<button type="button" class="pen-delete">Delete</button>
<p class="notice" role="status"></p>
</div>
</div>
${figure(chapter !== undefined)}
<h2>All of Pen</h2>
<dl class="pen-statements">${STATEMENTS.map(([code, meaning]) => html`<dt><code translate="no">${code}</code></dt><dd>${meaning}</dd>`)}</dl>
<p>Wherever a number stands, you can write an expression, with parameters, parentheses, arithmetic and comparisons: <code>(n + 1) * 2</code>, or <code>n == 0</code>. The picture is scaled to fit. A program that does not seem to end is stopped.</p>
</article>`;
  return {
    address: PEN,
    title: "Draw with Pen · Offside",
    description: DESCRIPTION,
    body,
    scripts: ["pen.js"],
  };
}
