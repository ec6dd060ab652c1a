import type { Token } from "markdown-it";
import type { Question } from "../../tools/book/questions.ts";
import { penPage } from "../pages/pen.ts";
import { playgroundPage } from "../pages/playground.ts";
import type { SearchEntry } from "../shared/search.ts";
import type { Book, Chapter } from "./book.ts";
import { termsOf, textOf } from "./markdown.ts";

/** Leaves out the choices of each question, and the still of each figure. */
function searchable(tokens: Token[], questions: Question[]): Token[] {
  let line = 0;
  return tokens.filter((token, at) => {
    if (token.map) line = token.map[0] + 1;
    if (tokens[at - 1]?.content.startsWith("<!-- figure ")) return false;
    return !questions.some(({ choices, lastLine }) => choices[0].line <= line && line <= lastLine);
  });
}

function entriesOf({ address, sections, questions }: Chapter, page: string): SearchEntry[] {
  return sections.flatMap(({ id, title, tokens }, index) => {
    const terms = termsOf(tokens).map((term) => ({
      id: `${encodeURI(address)}#${encodeURIComponent(term.id)}`,
      page,
      heading: term.title,
      text: textOf(term.tokens),
      names: [term.title, ...term.title.split(", ")],
    }));
    if (terms.length > 0) return terms;
    const text = textOf(searchable(tokens, questions)).replace(title, "").trim();
    const link = index === 0 ? address : `${address}#${id}`;
    return { id: encodeURI(link), page, heading: title, text };
  });
}

/** Hints, answers and solutions are left out, so that a search spoils nothing. */
export function searchEntries(book: Book): SearchEntry[] {
  return [
    ...book.lessons.flatMap((one) => entriesOf(one, `Lesson ${one.lesson.number} · ${one.title}`)),
    ...book.docs.flatMap((one) => entriesOf(one, `Reference · ${one.title}`)),
    ...[playgroundPage(), penPage(book)].map(({ address, title, description }) => ({
      id: address,
      page: "Offside",
      heading: title.split(" · ")[0],
      text: description,
      names: [address.replace(".html", "")],
    })),
  ];
}
