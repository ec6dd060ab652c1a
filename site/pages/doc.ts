import type { Book, Chapter } from "../generator/book.ts";
import { render } from "../generator/markdown.ts";
import { html } from "../shared/html.ts";
import { neighbours, type Page } from "./layout.ts";

export function docPage(chapter: Chapter, book: Book): Page {
  const { address, title, tokens } = chapter;
  const index = book.docs.indexOf(chapter);
  const [before, after] = [book.docs[index - 1], book.docs[index + 1]];
  const body = html`<article>
<p class="eyebrow"><span>Reference</span></p>
${render(tokens)}</article>
${neighbours(address, before && { ...before, label: "Previous" }, after && { ...after, label: "Next" })}`;
  return { address, title: `${title} · Offside`, description: `Offside's manual: ${title}.`, body };
}
