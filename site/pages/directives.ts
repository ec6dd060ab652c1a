// Turns the comments of a lesson's markdown into what they stand for on the site.
import type { Token } from "markdown-it";
import { figureOf } from "../../tools/book/directives.ts";
import type { Question } from "../../tools/book/questions.ts";
import type { Variant } from "../../tools/book/variants.ts";
import type { Book, Chapter, LessonChapter } from "../generator/book.ts";
import { htmlToken } from "../generator/markdown.ts";
import { Html } from "../shared/html.ts";
import { figureBlock } from "./figure.ts";
import { pipelineMap } from "./map.ts";
import { WIDGETS } from "./widgets.ts";

/** The word after `<!-- figure` or `<!-- widget`, if the token is such a comment. */
export function named(token: Token | undefined, directive: string): string | undefined {
  if (token?.type !== "html_block") return undefined;
  return new RegExp(`^<!-- ${directive} (.*?) ?-->`).exec(token.content)?.[1];
}

/** Each choice is a fold, so a reader commits to it by opening it, with or without a script. */
function questionLines({ firstLine, lastLine, choices }: Question): [number, string][] {
  const letter = (index: number): string => String.fromCharCode(65 + index);
  const key = letter(choices.findIndex(({ right }) => right));
  return [
    [
      firstLine,
      '<div class="question" role="group" aria-label="Question"><p class="label">Choose before you read on</p>',
    ],
    ...choices.map(({ line, right, summary }, index): [number, string] => [
      line,
      `<details class="choice ${right ? "right" : "wrong"}"><summary><i>${letter(index)}</i> <span>${summary}</span></summary>`,
    ]),
    [lastLine, `<p class="answer-key">Answer: ${key}</p></div>`],
  ];
}

/** The style sheet shows one variant or the other, by whether the reader has the editor. */
function variantLines({ medium, firstLine, lastLine }: Variant): [number, string][] {
  return [
    [firstLine, `<div class="in-${medium}">`],
    [lastLine, "</div>"],
  ];
}

function widget(name: string, place: string, { lesson }: LessonChapter): Html {
  if (Object.hasOwn(WIDGETS, name)) return WIDGETS[name](lesson);
  throw new Error(
    `${place}: "${name}" is no widget. There are ${Object.keys(WIDGETS).join(" and ")}.`,
  );
}

function figure(name: string, { lesson, address }: LessonChapter, book: Book): Html {
  if (name === "map") return pipelineMap(book, address, lesson.stage);
  return figureBlock(figureOf(lesson, name, book.load), lesson.folder, name);
}

/** The tokens, with each question dressed, and each figure and widget in its place. */
export function withDirectives(
  { path, tokens, questions, variants }: Chapter,
  chapter: LessonChapter,
  book: Book,
): Token[] {
  const lines = new Map([...questions.flatMap(questionLines), ...variants.flatMap(variantLines)]);
  return tokens.flatMap((token, at) => {
    // The still gives way to the picture.
    if (named(tokens[at - 1], "figure") !== undefined) return [];
    if (token.type !== "html_block") return [token];
    const line = (token.map?.[0] ?? 0) + 1;
    const [figureName, widgetName] = [named(token, "figure"), named(token, "widget")];
    if (figureName !== undefined) return [htmlToken(figure(figureName, chapter, book))];
    if (widgetName !== undefined)
      return [htmlToken(widget(widgetName, `${path}:${line}`, chapter))];
    const dressed = token.content.split("\n").map((text, nth) => lines.get(line + nth) ?? text);
    return [htmlToken(new Html(dressed.join("\n")))];
  });
}
