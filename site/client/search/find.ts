import MiniSearch from "minisearch";
import { type Html, html } from "../../shared/html.ts";
import type { SearchEntry } from "../../shared/search.ts";

export interface Hit extends SearchEntry {
  /** The words around the first match, with each match marked. */
  excerpt: Html;
}

export type Finder = (query: string) => Hit[];

const WORD = /([\p{L}\p{N}]+)/u;
const MAX_HITS = 12;
const WORDS_BEFORE = 6;
const WORDS_AFTER = 18;

function excerptOf(text: string, terms: string[]): Html {
  // Words and the gaps between them alternate.
  const pieces = text.split(WORD);
  const matches = (piece: string): boolean => terms.includes(piece.toLowerCase());
  const from = Math.max(pieces.findIndex(matches) - 2 * WORDS_BEFORE, 0);
  const to = from + 2 * (WORDS_BEFORE + WORDS_AFTER) - 1;
  const shown = pieces
    .slice(from, to)
    .map((one) => (matches(one) ? html`<mark>${one}</mark>` : one));
  return html`${from > 1 && "…"}${shown}${to < pieces.length && "…"}`;
}

export function createFinder(entries: SearchEntry[]): Finder {
  const index = new MiniSearch<SearchEntry>({
    fields: ["heading", "page", "text"],
    storeFields: ["heading", "page", "text"],
    tokenize: (text) => text.split(WORD).filter((_, at) => at % 2 === 1),
    searchOptions: { prefix: true, combineWith: "AND", boost: { heading: 3, page: 0.5 } },
  });
  index.addAll(entries);
  return (query) => {
    const exact = index.search(query);
    const results = exact.length > 0 ? exact : index.search(query, { fuzzy: 0.25 });
    return results.slice(0, MAX_HITS).map(({ id, page, heading, text, terms }) => ({
      id,
      page,
      heading,
      text,
      excerpt: excerptOf(text, terms),
    }));
  };
}
