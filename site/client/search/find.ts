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

const wordsOf = (text: string): string[] => text.split(WORD).filter((_, at) => at % 2 === 1);

/** "Off-side rule" and "offside rules" are one name. */
const plain = (name: string): string => wordsOf(name).join("").toLowerCase().replace(/s$/, "");

export function createFinder(entries: SearchEntry[]): Finder {
  const index = new MiniSearch({
    fields: ["heading", "page", "text"],
    tokenize: wordsOf,
    searchOptions: { prefix: true, combineWith: "AND", boost: { heading: 3, page: 0.5 } },
  });
  index.addAll(entries.map((entry, id) => ({ ...entry, id })));
  return (query) => {
    const exact = index.search(query);
    const results = exact.length > 0 ? exact : index.search(query, { fuzzy: 0.25 });
    const matched = new Map(results.map(({ id, terms }) => [entries[id], terms]));
    const found = new Set([
      ...entries.filter(({ names }) => names?.includes(query)),
      ...entries.filter(({ names }) => names?.map(plain).includes(plain(query))),
      ...matched.keys(),
    ]);
    return [...found]
      .slice(0, MAX_HITS)
      .map((entry) => ({ ...entry, excerpt: excerptOf(entry.text, matched.get(entry) ?? []) }));
  };
}
