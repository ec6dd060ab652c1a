import MarkdownIt, { type Token } from "markdown-it";
import anchor from "markdown-it-anchor";
import { FRONT_MATTER } from "../../tools/book/catalogue.ts";
import { Html } from "../shared/html.ts";
import { listing } from "./code.ts";

/** A heading of level 1 or 2, and everything up to the next one. */
export interface Section {
  id: string;
  title: string;
  tokens: Token[];
}

/** The same anchors as GitHub makes, so that one link works in both places. */
function slugify(title: string): string {
  return title
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}

const markdown = new MarkdownIt({ html: true, typographer: true })
  .disable("replacements") // It would turn the -- of a command into a dash.
  .use(anchor, { slugify, tabIndex: false });

Object.assign(markdown.renderer.rules, {
  fence: (tokens, index) => listing(tokens[index].content, tokens[index].info.split(" ")[0]).markup,
  code_block: (tokens, index) => listing(tokens[index].content, "text").markup,
  blockquote_open: () => '<div class="aside" role="note">\n',
  blockquote_close: () => "</div>\n",
  table_open: () => '<div class="table" tabindex="0"><table>\n',
  table_close: () => "</table></div>\n",
  html_block: (tokens, index) => tokens[index].content.replace(/<!--[\s\S]*?-->\n?/g, ""),
  heading_close: (tokens, index) => `${headingLink(tokens[index - 2])}</${tokens[index].tag}>\n`,
} satisfies typeof markdown.renderer.rules);

function headingLink(heading: Token): string {
  if (heading.tag === "h1") return "";
  const id = heading.attrGet("id");
  return `<a class="heading-link" href="#${id}" aria-label="Link to this section"></a>`;
}

/** The rows of each table whose first column is headed "Term". */
export function termsOf(tokens: Token[]): Section[] {
  let isGlossary = false;
  return tokens.flatMap(({ type }, at) => {
    if (type === "thead_open") isGlossary = tokens[at + 3].content === "Term";
    if (!isGlossary || type !== "tr_open" || tokens[at + 1].type !== "td_open") return [];
    const title = textOf([tokens[at + 2]]);
    // The second cell is the meaning. Case and marks tell `...state` from state.
    return {
      id: `Term-${title.replaceAll(" ", "-")}`,
      title,
      tokens: [tokens[at], tokens[at + 5]],
    };
  });
}

/** Front matter becomes blank lines, so that each token keeps its line in the file. */
export function parse(text: string): Token[] {
  const body = text.replace(FRONT_MATTER, (matter) => matter.replace(/[^\n]/g, ""));
  const tokens = markdown.parse(body, {});
  for (const term of termsOf(tokens)) term.tokens[0].attrSet("id", term.id);
  return tokens;
}

export function render(tokens: Token[]): Html {
  return new Html(markdown.renderer.render(tokens, markdown.options, {}));
}

/** Ready-made markup, to stand among parsed tokens. */
export function htmlToken({ markup }: Html): Token {
  return Object.assign(parse("<div>")[0], { content: markup });
}

export function renderInline(text: string): Html {
  return new Html(markdown.renderInline(text));
}

/** The words of some tokens, without their markup. */
export function textOf(tokens: Token[]): string {
  const words = (token: Token): string => {
    if (token.children) return token.children.map(words).join("");
    if (token.type.endsWith("break")) return " ";
    return /^(text|code_inline|fence)$/.test(token.type) ? token.content : "";
  };
  return tokens.map(words).join(" ").replace(/\s+/g, " ").trim();
}

export function headingsOf(tokens: Token[]): Token[] {
  return tokens.filter(({ type }) => type === "heading_open");
}

export function sectionsOf(tokens: Token[]): Section[] {
  const starts = tokens.flatMap(({ type, tag, level }, index) =>
    type === "heading_open" && level === 0 && tag <= "h2" ? [index] : [],
  );
  return starts.map((start, index) => ({
    id: String(tokens[start].attrGet("id")),
    title: textOf([tokens[start + 1]]),
    tokens: tokens.slice(index === 0 ? 0 : start, starts[index + 1]),
  }));
}
