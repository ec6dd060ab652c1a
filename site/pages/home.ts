import { HOME, href, PLAYGROUND } from "../generator/addresses.ts";
import { type Book, partsOf } from "../generator/book.ts";
import { listing } from "../generator/code.ts";
import { type Html, html } from "../generator/html.ts";
import { renderInline } from "../generator/markdown.ts";
import type { Page } from "./layout.ts";

const DESCRIPTION =
  "A TypeScript workbook: build, test by test, an analyser that judges Python’s indentation as Python does.";

function contents(book: Book): Html[] {
  return partsOf(book).map(([part, chapters]) => {
    const items = chapters.map(
      ({ address, title, lesson }) => html`
<li><span class="number">${lesson.number}</span> <a href="${href(HOME, address)}">${title}</a> <span class="goal">${renderInline(lesson.goal)}</span></li>`,
    );
    return html`<h2>${part}</h2>\n<ol class="lessons">${items}</ol>\n`;
  });
}

export function homePage(book: Book): Page {
  const start = book.lessons[0]?.address ?? HOME;
  const body = html`<h1>Offside</h1>
<p class="lede">${DESCRIPTION}</p>
<p><a href="${href(HOME, start)}">Start</a> <a href="${href(HOME, PLAYGROUND)}">Playground</a></p>
${listing("npm install && npm start", "sh")}
${contents(book)}`;
  return { address: HOME, title: "Offside", description: DESCRIPTION, body };
}
