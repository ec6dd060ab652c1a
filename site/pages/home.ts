import type { Figure } from "../../lessons/figure.ts";
import { check } from "../../library/check.ts";
import { readIfPresent } from "../../tools/book/files.ts";
import { estimateOf } from "../../tools/book/routes.ts";
import { lessonAfter } from "../../tools/book/select.ts";
import { formatDiagnostics, type Paint, type Role } from "../../tools/check/report/text-report.ts";
import { HOME, href, lessonAddress, PEN, PLAYGROUND } from "../generator/addresses.ts";
import { type Book, type LessonChapter, partsOf } from "../generator/book.ts";
import { listing } from "../generator/code.ts";
import { renderInline } from "../generator/markdown.ts";
import { DOWNLOAD, hasDownload } from "../publish/download.ts";
import { codeBlock } from "../shared/drawing.ts";
import { EXAMPLES } from "../shared/examples.ts";
import { Html, html } from "../shared/html.ts";
import { figureBlock } from "./figure.ts";
import type { Page } from "./layout.ts";
import { pipelineMap } from "./map.ts";
import { lessonsOf, penLessons, routeTable } from "./routes.ts";

const LEDE = "Build, test by test, an analyser that judges Python’s indentation as Python does.";

function contents(book: Book): Html[] {
  return partsOf(book).map(([part, chapters]) => {
    const items = chapters.map(({ address, title, lesson }) => {
      const next = lessonAfter(lesson, lessonsOf(book))?.folder;
      const track = lesson.track && { side: "side track", encore: "encore" }[lesson.track];
      const facts = [track, estimateOf([lesson])].filter(Boolean).join(" · ");
      return html`
<li><span class="number">${lesson.number}</span> <a href="${href(HOME, address)}" data-lesson="${lesson.folder}" data-next="${next}">${title}</a> <span class="facts">${facts}</span> <span class="goal">${renderInline(lesson.goal)}</span></li>`;
    });
    return html`<h2>${part}</h2>\n<ol class="lessons">${items}</ol>\n`;
  });
}

const COLOURS: Partial<Record<Role, string>> = { error: "code-error", frame: "quiet" };

const paint: Paint = (role, text) =>
  (COLOURS[role] ? html`<span class="${COLOURS[role]}">${text}</span>` : html`${text}`).markup;

/** An example, and what `offside check` prints for it. */
function showcase(): Html {
  const { source } = EXAMPLES[0];
  const report = [...formatDiagnostics("kettle.py", source, check(source), paint)].join("\n\n");
  const prompt = html`<span class="quiet">$</span> offside check kettle.py`;
  return html`<figure class="showcase">
${listing(source, "python")}
${codeBlock("output", html`${prompt}\n${new Html(report)}`)}
<figcaption>What you will build. The error, its line and its message are Python’s own. The rest is what Python leaves you to work out.</figcaption>
</figure>`;
}

function howToWork({ address, lesson }: LessonChapter, { root }: Book): Html {
  const download = html` <a href="${href(HOME, DOWNLOAD)}" download>Download the workbook</a> and unzip it.`;
  const moving = html`<p>To bring along what you wrote on this site, press “Export drafts” in the contents. Then run <code>npm start</code> in the workbook, and press “Import drafts” on the site that it serves.</p>`;
  return html`<p>You need some TypeScript, no compiler theory, and no Python. Each lesson opens with an input that the last one gets wrong, and has a few short steps that put it right. Tests tell you when a step is done.</p>
<p>You can do it all here, with nothing installed: <a href="${href(HOME, address)}#workbench">each lesson has an editor</a> that runs its tests, and a stepper that shows your code at work. Or use your own editor.${hasDownload(root) && download} With Node 20.19 or later, run the same tests in the workbook’s folder:</p>
${listing(`npm test -- ${lesson.id}`, "sh")}
${hasDownload(root) && moving}`;
}

/** A figure from a module of lessons/, if this workbook has that module. */
function figureFrom(path: string, name: string, { root, load }: Book): Html | undefined {
  if (readIfPresent(path, root) === undefined) return undefined;
  return figureBlock(load(path)[name] as Figure, path.split("/")[1], name);
}

function whereItLeads(book: Book): Html {
  const chart = figureFrom("lessons/support/agreement.ts", "agreement", book);
  const tree = figureFrom("lessons/23-names/figures.ts", "tree", book);
  const [start] = penLessons(book);
  const shortCut =
    start &&
    html` If you cannot wait, <a href="${href(HOME, lessonAddress(start))}">lesson ${start.number}</a> needs no earlier lesson, and your code draws in its first step.`;
  return html`<h2>Where the book leads</h2>
<p>The lessons build one pipeline, a stage at a time.</p>
${pipelineMap(book, HOME)}
${chart && html`<p>Your first rule is wrong about much real code. You find out why, and mend it, until it agrees with Python.</p>\n${chart}`}
${tree && html`<p>Both routes end with Part V, where you build Pen, an indented language that draws. A step at a time, you write its tokens, its parser and its interpreter, and last a statement of your own invention.${shortCut} You can <a href="${href(HOME, PEN)}">write, keep and share Pen programs</a> today.</p>\n${tree}`}`;
}

export function homePage(book: Book): Page {
  const first = book.lessons.at(0);
  const body = html`<article class="cover">
<p class="eyebrow"><span>A TypeScript workbook</span></p>
<h1>Offside</h1>
<p class="lede">${LEDE}</p>
<p class="toolbar">${first && html`<a id="startOrContinue" class="button primary" href="${href(HOME, first.address)}">Start with lesson ${first.lesson.number}</a>`}
<a href="${href(HOME, PLAYGROUND)}">Try the finished analyser</a>
<a href="${href(HOME, PEN)}">Draw with Pen</a></p>
${showcase()}
${first && howToWork(first, book)}
${whereItLeads(book)}
${routeTable(book)}
${contents(book)}</article>`;
  return { address: HOME, title: "Offside: a TypeScript workbook", description: LEDE, body };
}
