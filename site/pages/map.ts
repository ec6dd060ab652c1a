import { BRANCH, STAGES, type Stage } from "../../tools/book/figures/map.ts";
import { numbersOf } from "../../tools/book/routes.ts";
import { href } from "../generator/addresses.ts";
import type { Book } from "../generator/book.ts";
import { type Html, html } from "../shared/html.ts";

/** The pipeline as a line of stops. Each leads to the main route's first lesson that builds it. */
export function pipelineMap({ lessons }: Book, address: string, here?: Stage): Html {
  const stages = Object.keys(STAGES) as Stage[];
  const stops = stages.map((stage, index) => {
    const { label, job } = STAGES[stage];
    const chapters = lessons.filter(({ lesson }) => lesson.stage === stage);
    const numbers = numbersOf(chapters.map(({ lesson }) => lesson));
    const first = chapters.find(({ lesson }) => !lesson.track) ?? chapters[0];
    const link = first && html` href="${href(address, first.address)}"`;
    const behind = here
      ? index <= stages.indexOf(here) && (stage !== BRANCH || here === BRANCH)
      : true;
    const classes = `map-stop${stage === BRANCH ? " map-branch" : ""}${behind ? " map-reached" : ""}`;
    const which = `${chapters.length === 1 ? "Lesson" : "Lessons"} ${numbers}`;
    return html`<li class="${classes}"${stage === here && html` aria-current="step"`}><a${link} title="${which}: ${job}">${label} <small>${numbers}</small></a></li>`;
  });
  const caption = here
    ? html`You are at <b>${STAGES[here].label}</b>: ${STAGES[here].job}. The numbers are lessons.`
    : "Source text goes in at the left, and each stage reads what the one before it made. The numbers are the lessons that build it.";
  return html`<figure class="figure map"><ol aria-label="The stages of the pipeline">${stops}</ol>
<figcaption>${caption}</figcaption></figure>\n`;
}
