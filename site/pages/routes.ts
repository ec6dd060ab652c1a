// The ways through the book, as the home page lists them and as each lesson links onward.
import type { Lesson } from "../../tools/book/catalogue.ts";
import { estimateOf, numbersOf, routesOf } from "../../tools/book/routes.ts";
import { lessonAfter } from "../../tools/book/select.ts";
import { HOME, href, lessonAddress } from "../generator/addresses.ts";
import type { Book } from "../generator/book.ts";
import { type Html, html } from "../shared/html.ts";
import { neighbours } from "./layout.ts";

export const lessonsOf = (book: Book): Lesson[] => book.lessons.map(({ lesson }) => lesson);

/** The lessons that build Pen, a part at a time. */
export function penLessons(book: Book): Lesson[] {
  return lessonsOf(book).filter(({ part }) => part.startsWith("Part V:"));
}

/** The lesson before is the one that leads here, so that the main route skips a side track. */
export function lessonNeighbours(lesson: Lesson, book: Book): Html {
  const lessons = lessonsOf(book);
  const leading = lessons.filter((one) => lessonAfter(one, lessons) === lesson);
  const before = leading.find(({ track }) => track === lesson.track) ?? leading[0];
  const after = lessonAfter(lesson, lessons);
  const short = lesson.short && lessons.find((one) => one.short && one.number > lesson.number);
  const link = (label: string, other?: Lesson): Parameters<typeof neighbours>[1] =>
    other && { label, address: lessonAddress(other), title: `${other.number}. ${other.title}` };
  return neighbours(
    lessonAddress(lesson),
    link("Previous", before ?? lessons[lessons.indexOf(lesson) - 1]),
    link(after?.track === "encore" ? "Encore" : "Next", after),
    short && short !== after ? link("Next on the short route", short) : undefined,
  );
}

export function routeTable(book: Book): Html {
  const rows = routesOf(lessonsOf(book)).map(
    ({ name, about, lessons }) => html`
<tr><td><a href="${href(HOME, lessonAddress(lessons[0]))}">${name}</a><br><span class="quiet">${about}</span></td><td>${numbersOf(lessons)}</td><td>${estimateOf(lessons)}</td></tr>`,
  );
  return html`<h2 id="routes">Ways through</h2>
<div class="table" tabindex="0"><table>
<thead><tr><th>Route</th><th>Lessons</th><th>Estimated time</th></tr></thead>
<tbody>${rows}</tbody></table></div>
<p>Every time on this page is a model’s estimate for a junior, without the optional steps. You can start at any lesson, because each builds on our answers to the earlier ones.</p>`;
}
