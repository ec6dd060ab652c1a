import type { Token } from "markdown-it";
import { ANOTHER_WAY } from "../../tools/book/answers.ts";
import { readText } from "../../tools/book/files.ts";
import { estimateOf } from "../../tools/book/routes.ts";
import { starterOf, withoutRegionMarks } from "../../tools/book/starter.ts";
import type { Book, LessonChapter, Passage } from "../generator/book.ts";
import { listing } from "../generator/code.ts";
import { htmlToken, render } from "../generator/markdown.ts";
import { type Html, html } from "../shared/html.ts";
import { named, withDirectives } from "./directives.ts";
import type { Page } from "./layout.ts";
import { pipelineMap } from "./map.ts";
import { lessonNeighbours } from "./routes.ts";

/** A heading is three tokens: its opening, its words and its closing. */
const HEADING_TOKENS = 3;

const HINT_TITLES = ["A question", "The approach", "Nearly the code"];

/** Each hint is folded inside the one before, so that they open one by one. */
function foldedHints(hints: Passage[], tier = 0): Html {
  if (tier === hints.length) return html``;
  return html`<details class="hint">
<summary>Hint ${tier + 1} <span class="quiet">${HINT_TITLES[tier]}</span></summary>
${render(hints[tier].tokens)}${foldedHints(hints, tier + 1)}</details>`;
}

function stepFooter(step: number, hints: Passage[]): Html {
  return html`<div class="step-footer">
<a class="to-workbench needs-script" href="#workbench" data-step="${step}">Write step ${step} in the editor</a>
${foldedHints(hints)}
</div>\n`;
}

function workbench({ lesson }: LessonChapter, root: string): Html {
  const solution = withoutRegionMarks(readText(lesson.paths.solution, root));
  return html`<section id="workbench" data-lesson="${lesson.folder}" aria-label="Workbench">
<details class="fold">
<summary>The starter <span class="quiet">${lesson.paths.exercise}</span></summary>
${listing(starterOf(lesson, root), "ts")}</details>
</section>
<details id="theSolution" class="fold">
<summary>The solution <span class="quiet">${lesson.paths.solution}</span></summary>
${listing(solution, "ts")}</details>\n`;
}

/** One section of answers.md, folded away under the id of its heading. */
function answerFold(title: string, label: string, chapter: LessonChapter, book: Book): Html {
  const { answers } = chapter;
  const section = answers?.sections.find((one) => one.title === title);
  if (!answers || !section) return html``;
  const passage = { ...answers, tokens: section.tokens.slice(HEADING_TOKENS) };
  return html`<details id="${section.id}" class="fold answer-fold">
<summary>${label}</summary>
${render(withDirectives(passage, chapter, book))}</details>\n`;
}

/** Ends each numbered challenge with its answer. */
function withAnswers(tokens: Token[], chapter: LessonChapter, book: Book): Token[] {
  let number = 0;
  return tokens.flatMap((token) => {
    if (token.type !== "list_item_close" || token.level !== 1 || token.markup !== ".")
      return [token];
    number += 1;
    const fold = answerFold(`Challenge ${number}`, `Answer to challenge ${number}`, chapter, book);
    return [htmlToken(fold), token];
  });
}

export function lessonPage(chapter: LessonChapter, book: Book): Page {
  const { lesson, address, title, hints } = chapter;
  const placesMap = chapter.tokens.some((token) => named(token, "figure") === "map");
  const lastRequired = lesson.steps.filter(({ optional }) => !optional).length;
  const estimate = estimateOf([lesson]);
  const sections = chapter.sections.map((section, index) => {
    const step = Number(/^Step (\d+)(?: \(optional\))?: /.exec(section.title)?.[1] ?? 0);
    const tokens = withDirectives({ ...chapter, tokens: section.tokens }, chapter, book);
    return [
      step > 0 && html`<div id="Step${step}" class="step-start"></div>`,
      render(section.title === "Challenges" ? withAnswers(tokens, chapter, book) : tokens),
      index === 0 && !placesMap && lesson.stage && pipelineMap(book, address, lesson.stage),
      step > 0 && stepFooter(step, hints[step - 1]),
      step === lastRequired && [
        workbench(chapter, book.root),
        answerFold(ANOTHER_WAY, ANOTHER_WAY, chapter, book),
      ],
    ];
  });
  const body = html`<article>
<p class="eyebrow"><span>Lesson ${lesson.number}</span> ${lesson.part}${estimate && html` <i>Estimate: ${estimate}</i>`}</p>
${sections}</article>
${lessonNeighbours(lesson, book)}`;
  return {
    address,
    title: `${lesson.number}. ${title} · Offside`,
    description: lesson.goal,
    body,
    lesson: lesson.folder,
    scripts: chapter.tokens.some((token) => named(token, "widget")) ? ["widgets.js"] : [],
  };
}
