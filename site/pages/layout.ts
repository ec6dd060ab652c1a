import { HOME, href, PEN, PLAYGROUND, rootFrom } from "../generator/addresses.ts";
import { type Book, type Chapter, partsOf } from "../generator/book.ts";
import { sharingTags } from "../publish/sharing.ts";
import { type Html, html } from "../shared/html.ts";

export interface Page {
  address: string;
  title: string;
  description: string;
  body: Html;
  /** Names in assets/, beyond those that every page has. */
  scripts?: string[];
  styles?: string[];
  /** The folder of the lesson that it teaches, and has an editor for. */
  lesson?: string;
}

const ICON = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path stroke="#b5482a" stroke-width="3" stroke-linecap="round" d="M2 3h9M7 8h7M7 13h4"/></svg>',
)}`;

/** Finds the lesson whose script a figure needs. */
const LIVE_FIGURE = /(?<= data-figures=")[^"]+/g;

function linkTo(address: string, here: string): Html {
  return html`href="${href(here, address)}"${address === here && html` aria-current="page"`}`;
}

function sectionLinks({ address, sections }: Chapter, here: string): Html {
  if (address !== here || sections.length < 2) return html``;
  const items = sections
    .slice(1)
    .map(({ id, title }) => html`<li><a href="#${id}">${title}</a></li>`);
  return html`<ul class="sections">${items}</ul>`;
}

function sidebar(book: Book, here: string): Html {
  const parts = partsOf(book).map(([part, chapters]) => {
    const items = chapters.map(
      (chapter) => html`
<li><a ${linkTo(chapter.address, here)} data-lesson="${chapter.lesson.folder}"><span class="number">${chapter.lesson.number}</span> <span>${chapter.title}</span></a>${sectionLinks(chapter, here)}</li>`,
    );
    return html`<p class="label">${part}</p><ol>${items}</ol>`;
  });
  const docs = book.docs.map(
    (doc) =>
      html`<li><a ${linkTo(doc.address, here)}>${doc.title}</a>${sectionLinks(doc, here)}</li>`,
  );
  return html`<nav id="siteContents" class="sidebar" aria-label="Contents" popover>
${parts}
<p class="label">Reference</p>
<ul><li><a ${linkTo(PLAYGROUND, here)}>Playground</a></li><li><a ${linkTo(PEN, here)}>Draw with Pen</a></li>${docs}</ul>
<div id="your-work"></div>
</nav>`;
}

function masthead(here: string): Html {
  return html`<header class="masthead">
<a class="skip" href="#mainText">Skip to the text</a>
<a class="wordmark" ${linkTo(HOME, here)}>Offside</a>
<button type="button" class="open-search needs-script" aria-keyshortcuts="/ Control+K Meta+K">Search <kbd aria-hidden="true">/</kbd></button>
<button type="button" class="theme-toggle needs-script" aria-label="Dark theme" title="Dark theme"></button>
<button type="button" class="open-contents" popovertarget="siteContents">Contents</button>
</header>`;
}

const SEARCH = html`<dialog class="search" aria-label="Search">
<div class="search-box">
<input type="text" role="combobox" aria-label="Search the workbook" placeholder="Search the workbook" aria-controls="searchHits" aria-expanded="false" aria-autocomplete="list" autocomplete="off" autocapitalize="off" spellcheck="false">
<form method="dialog"><button>Close</button></form>
</div>
<div id="searchHits" role="listbox" aria-label="Results" hidden></div>
<p role="status"></p>
</dialog>`;

export interface Neighbour {
  label: string;
  address: string;
  title: string;
}

/** Links to the pages before and after `here`. A `shortcut` is a second way onward. */
export function neighbours(
  here: string,
  before?: Neighbour,
  after?: Neighbour,
  shortcut?: Neighbour,
): Html {
  const link = (attributes: Html, other?: Neighbour): Html | undefined =>
    other &&
    html`<a ${attributes} href="${href(here, other.address)}"><span class="label">${other.label}</span> <span>${other.title}</span></a>`;
  return html`<nav class="neighbours" aria-label="Previous and next">
${link(html`rel="prev"`, before)}
${link(html`class="onward" rel="next"`, after)}
${link(html`class="onward"`, shortcut)}
</nav>`;
}

export function layout(book: Book, page: Page, site?: URL): string {
  const { address, title, description, body, scripts = [], styles = [], lesson } = page;
  const asset = (name: string): string => href(address, `assets/${name}`);
  const figures = [...new Set(body.markup.match(LIVE_FIGURE))].map((name) => `figures/${name}.js`);
  // site.js is not deferred: it sets the theme and the layout before the first paint.
  return html`<!doctype html>
<html lang="en-GB" data-root="${rootFrom(address)}"${lesson && html` data-lesson="${lesson}"`}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<meta name="description" content="${description}">
${site && sharingTags(page, site)}
<link rel="icon" href="${ICON}">
${["site.css", "workbench.css", ...styles].map((name) => html`<link rel="stylesheet" href="${asset(name)}">\n`)}
<script src="${asset("site.js")}"></script>
${["workbench.js", ...scripts, ...figures].map((name) => html`<script defer src="${asset(name)}"></script>\n`)}
</head>
<body>
${masthead(address)}
${sidebar(book, address)}
<main id="mainText">
${body}
</main>
${SEARCH}
</body>
</html>
`.markup;
}
