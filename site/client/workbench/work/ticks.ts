// Shows how far the learner has come: in the contents, in the text, and on the home page.

import { fill, h } from "../dom.ts";
import { stepHeadings } from "../steps.ts";
import type { BrowserWork } from "./browser-work.ts";
import { reader } from "./notes.ts";
import type { Progress } from "./progress.ts";

/** The contents link to every lesson. */
export function lessonLinks(within = ".sidebar"): HTMLAnchorElement[] {
  return [...document.querySelectorAll<HTMLAnchorElement>(`${within} a[data-lesson]`)];
}

export const folderOf = (link: HTMLElement): string => link.dataset.lesson ?? "";

/** A ring that is filled by `share`, and at 1 is a tick. With no share, the label is written out. */
function setTick(place: Element | null, label: string | false, share?: number): void {
  const old = place?.querySelector<HTMLElement>(".wb-tick, .wb-fault");
  if (old?.title === label) return;
  old?.remove();
  if (!label) return;
  const kind = share === 1 ? "wb-tick wb-tick-done" : "wb-tick";
  const ring = { class: kind, style: `--share: ${share}`, role: "img", "aria-label": label };
  const tick = share === undefined ? h("span", { class: "wb-fault" }, label) : h("span", ring);
  tick.title = label;
  place?.insertBefore(tick, place.querySelector(".heading-link"));
}

function lessonTick(work: BrowserWork, folder: string): [label: string | false, share?: number] {
  if (!work.hasBegun(folder)) return [Boolean(work.stateOf(folder).renamed) && "renamed"];
  const { done, needsVitest, fault, passed, required } = work.progressOf(folder);
  const count = passed.filter((step) => step <= required).length;
  if (done) return ["done", 1];
  if (fault) return [fault];
  if (needsVitest)
    return [work.vitest ? "Vitest has yet to check it" : "only a terminal can check it", 0];
  if (count === 0 || count === required) return ["started", 0];
  return [`${count} of ${required} steps pass`, count / required];
}

export function drawTicks(work: BrowserWork): void {
  for (const link of lessonLinks("body")) {
    setTick(link, ...lessonTick(work, folderOf(link)));
  }
  const { passed } = work.progressOf(folderOf(document.documentElement));
  for (const [index, heading] of stepHeadings().entries()) {
    const label = passed.includes(index + 1) && "passes";
    setTick(heading, label, 1);
    setTick(document.querySelector(`.sections a[href="#${heading.id}"]`), label, 1);
  }
}

/** Turns the home page's "Start" into "Continue": at the last lesson worked on, or the next not done. */
export function drawContinue(work: BrowserWork): void {
  const start = document.querySelector<HTMLAnchorElement>("#startOrContinue");
  const links = lessonLinks(".lessons");
  const begun = links.filter((one) => work.hasBegun(folderOf(one)));
  if (!start || begun.length === 0) return;
  const progressOf = (one: HTMLElement): Progress => work.progressOf(folderOf(one));
  const isLeft = (one: HTMLElement): boolean => !progressOf(one).done || progressOf(one).next > 0;
  const last = begun.find((one) => folderOf(one) === reader.read().lesson);
  // In a fresh browser, a lesson that only awaits Vitest is the least likely to be theirs.
  const unfinished = begun.filter((one) => !progressOf(one).done && !progressOf(one).needsVitest);
  let link: HTMLAnchorElement | undefined = last ?? unfinished[0] ?? begun.at(-1);
  for (let left = links.length; link && !isLeft(link) && left > 0; left--) {
    const { next }: DOMStringMap = link.dataset;
    link = links.find((one) => folderOf(one) === next);
  }
  link ??= links.find(isLeft);
  if (!link) return;
  const { checked, next } = progressOf(link);
  const step = checked && next;
  // Code that has yet to be run has no known step, and the lesson's own page will find it.
  const unknown = !checked && begun.includes(link) ? "#workbench" : "";
  start.href = link.href + (step ? `#Step${step}` : unknown);
  const number = Number.parseInt(folderOf(link), 10);
  fill(start, `Continue: lesson ${number}`, step ? `, step ${step}` : "");
}
