import { BRANCH, STAGES, type Stage } from "../../tools/book/figures/map.ts";
import { href } from "../generator/addresses.ts";
import type { Book, LessonChapter } from "../generator/book.ts";
import { type Html, html } from "../shared/html.ts";

/** "3–6, 10" */
function numbersOf(chapters: LessonChapter[]): string {
  const numbers = chapters.map(({ lesson }) => lesson.number);
  const runs = numbers
    .filter((number) => !numbers.includes(number - 1))
    .map((first) => {
      let last = first;
      while (numbers.includes(last + 1)) last += 1;
      return last === first ? `${first}` : `${first}${last === first + 1 ? ", " : "–"}${last}`;
    });
  return runs.join(", ");
}

/** The pipeline as a line of stops. Each leads to the first lesson that builds it. */
export function pipelineMap({ lessons }: Book, address: string, here?: Stage): Html {
  const stages = Object.keys(STAGES) as Stage[];
  const stops = stages.map((stage, index) => {
    const { label, job } = STAGES[stage];
    const chapters = lessons.filter(({ lesson }) => lesson.stage === stage);
    const link = chapters[0] && html` href="${href(address, chapters[0].address)}"`;
    const behind = here
      ? index <= stages.indexOf(here) && (stage !== BRANCH || here === BRANCH)
      : true;
    const classes = `map-stop${stage === BRANCH ? " map-branch" : ""}${behind ? " map-reached" : ""}`;
    const which = `${chapters.length === 1 ? "Lesson" : "Lessons"} ${numbersOf(chapters)}`;
    return html`<li class="${classes}"${stage === here && html` aria-current="step"`}><a${link} title="${which}: ${job}">${label} <small>${numbersOf(chapters)}</small></a></li>`;
  });
  const caption = here
    ? html`You are at <b>${STAGES[here].label}</b>: ${STAGES[here].job}. The numbers are lessons.`
    : "Source text goes in at the left, and each stage reads what the one before it made. The numbers are the lessons that build it.";
  return html`<figure class="figure map"><ol aria-label="The stages of the pipeline">${stops}</ol>
<figcaption>${caption}</figcaption></figure>\n`;
}
