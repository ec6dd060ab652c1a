import type { SearchEntry } from "../shared/search.ts";
import type { Book, Chapter } from "./book.ts";
import { textOf } from "./markdown.ts";

function entriesOf({ address, sections }: Chapter, page: string): SearchEntry[] {
  return sections.map(({ id, title, tokens }, index) => ({
    id: encodeURI(index === 0 ? address : `${address}#${id}`),
    page,
    heading: title,
    text: textOf(tokens).replace(title, "").trim(),
  }));
}

/** Hints and solutions are left out, so that a search spoils nothing. */
export function searchEntries({ lessons, docs }: Book): SearchEntry[] {
  return [
    ...lessons.flatMap((one) => entriesOf(one, `Lesson ${one.lesson.number} · ${one.title}`)),
    ...docs.flatMap((one) => entriesOf(one, `Reference · ${one.title}`)),
  ];
}
