import { MOST_CALLS, MOST_STATEMENTS } from "#earlier/24-make-it-yours";
import { drawOurs, penParts } from "../../lessons/support/pen.ts";
import type { Lesson } from "../../tools/book/catalogue.ts";
import { numbersOf } from "../../tools/book/routes.ts";
import { href, lessonAddress, PEN } from "../generator/addresses.ts";
import type { Book } from "../generator/book.ts";
import { drawParts } from "../shared/figures/parts.ts";
import { type Html, html } from "../shared/html.ts";
import { LONGEST_PROGRAM, LONGEST_STATEMENT, titleOf } from "../shared/pen.ts";
import { PEN_EXAMPLES } from "../shared/pen-examples.ts";
import { field } from "./figure.ts";
import type { Page } from "./layout.ts";
import { lessonsOf, penLessons } from "./routes.ts";

const DESCRIPTION = "Pen is a small language that draws, and its blocks are indented.";

type Entries = [code: string, meaning: string][];

const STATEMENTS: Entries = [
  ["forward 10", "Draws a stroke. The pen starts out facing up. A negative number goes backwards."],
  ["jump 10", "Goes as far, without drawing."],
  ["turn 90", "Turns clockwise, in degrees. A negative number turns the other way."],
  [
    "colour 120",
    "Colours the strokes from now on: 0 is red, 120 green, 240 blue and 360 red again.",
  ],
  ["repeat 4:", "Runs its block that many times. The count is rounded down."],
  ["if size > 5:", "Runs its block once, unless the value is 0."],
  [
    "else:",
    "Follows the block of an “if”, lined up with the “if”. Its block runs if the value was 0.",
  ],
  ["let size = 10", "Makes a variable, which lasts until the end of the block that it is in."],
  ["size = size + 1", "Changes the nearest variable with that name."],
  [
    "to leaf(size, bend):",
    "Makes its block a procedure. This line stands at the margin. The block can use its parameters, and the variables made at the margin.",
  ],
  [
    "leaf(20, 3)",
    "Calls a procedure, even from above its definition or from inside it. With no arguments, write “leaf()”.",
  ],
  ["return size / 2", "Ends the call, and gives it that value."],
  [
    "detour:",
    "Runs its block, and then puts the pen back, facing as it was. This is our sample of an invented statement.",
  ],
  ["# Title", "Is a comment, up to the end of its line. The first line names your program."],
];

const EXPRESSIONS: Entries = [
  [
    "2.5  size  half(9)",
    "A number, a variable or parameter, or a call of a procedure that returns a value.",
  ],
  ["-size  (1 + 2)", "A minus sign, and parentheses. These bind most tightly."],
  ["*  /", "Multiply and divide."],
  ["+  -", "Add and subtract. Operators of one rank group from the left, so 10 - 3 - 2 is 5."],
  ["<  >  <=  >=  ==", "Compare, and give 1 for true or 0 for false. These bind most loosely."],
];

function entryList(entries: Entries): Html {
  return html`<dl class="pen-statements">${entries.map(([code, meaning]) => html`<dt><code translate="no">${code}</code></dt><dd>${meaning}</dd>`)}</dl>`;
}

function reference(): Html {
  const figure = (limit: number): string => limit.toLocaleString("en");
  return html`<h2>All of Pen</h2>
<p>A program has one statement on each line. A line that ends with a colon has a block: the lines below it that are indented further, with spaces and not tabs.</p>
${entryList(STATEMENTS)}
<h3>Expressions</h3>
<p>Wherever a number stands above, you can write an expression. A name is made of letters, digits and underscores, and does not start with a digit. Capitals count, and no procedure may be named after a keyword.</p>
${entryList(EXPRESSIONS)}
<h3>Limits</h3>
<p>A program is stopped after ${figure(MOST_STATEMENTS)} statements, or if more than ${figure(MOST_CALLS)} calls are in progress at once. A browser gives your own interpreter less room, so a recursion that is some hundreds of calls deep may fail sooner there. A program may not divide by 0, and no value may go beyond ±10¹⁵. On this page a program may have ${figure(LONGEST_PROGRAM)} characters, and a statement ${LONGEST_STATEMENT}. The picture is scaled to fit, so only its proportions matter.</p>`;
}

/** `lessons` hold the learner's code for this choice. Ours has none. */
function choice(value: string, label: string, lessons?: Lesson[]): Html | false {
  if (lessons?.length === 0) return false;
  const code = lessons
    ? html`data-lessons="${lessons.map(({ folder }) => folder).join(" ")}"`
    : html`checked`;
  const from = lessons && `, from lesson${lessons[1] ? "s" : ""} ${numbersOf(lessons)}`;
  return html`<label><input type="radio" name="interpreter" value="${value}" autocomplete="off" ${code}> ${label}${from}</label>`;
}

/** A lesson's figure, with other controls. */
function figure(book: Book): Html {
  const [input] = PEN_EXAMPLES;
  const parts = penParts(input, drawOurs(input));
  const encore = lessonsOf(book).filter(({ folder }) => folder === "19-your-own-language");
  return html`<div class="figure"><div class="fig-frame">
<div class="fig-controls needs-script"><div class="pen-whose" role="radiogroup" aria-label="Interpreter">
${choice("ours", "Our interpreter")}${choice("yours", "Yours", penLessons(book))}${choice("encore", "Yours", encore)}</div>
<p class="fig-tools"><button type="button" class="pen-download">Download SVG</button><button type="button" class="pen-share primary">Copy link</button></p>
<p class="pen-borrowed"></p>
${field(input, parts, { label: "Pen program", longest: LONGEST_PROGRAM })}<p class="fig-status unseen" role="status"></p></div>
<div class="fig-picture">${drawParts(parts)}</div>
</div></div>`;
}

export function penPage(book: Book): Page {
  const lessons = penLessons(book);
  const examples = PEN_EXAMPLES.map(
    (example) =>
      html`<button type="button"><div aria-hidden="true"></div>${titleOf(example)}</button>`,
  );
  const body = html`<article class="pen">
<h1>Draw with Pen</h1>
<p>${DESCRIPTION}${lessons.length > 0 && html` You build it yourself in <a href="${href(PEN, lessonAddress(lessons[0]))}">lessons ${numbersOf(lessons)}</a>.`}</p>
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
${figure(book)}
${reference()}
</article>`;
  return {
    address: PEN,
    title: "Draw with Pen · Offside",
    description: DESCRIPTION,
    body,
    scripts: ["pen.js"],
    styles: ["pen.css"],
  };
}
