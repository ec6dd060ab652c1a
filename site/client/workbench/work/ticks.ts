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

/** A ring that is filled by `share`, and at 1 is a tick. */
function setTick(place: Element | null, label: string | false, share = 1): void {
  const old = place?.querySelector<HTMLElement>(".wb-tick");
  if (old?.title === label) return;
  old?.remove();
  if (!label) return;
  const kind = share === 1 ? "wb-tick wb-tick-done" : "wb-tick";
  const look = { class: kind, style: `--share: ${share}` };
  const tick = h("span", { ...look, role: "img", title: label, "aria-label": label });
  place?.insertBefore(tick, place.querySelector(".heading-link"));
}

function lessonTick({ done, needsVitest, passed, required }: Progress): [string, number] {
  const count = passed.filter((step) => step <= required).length;
  if (done) return ["done", 1];
  if (needsVitest) return ["only a terminal can check it", 0];
  if (count === 0 || count === required) return ["started", 0];
  return [`${count} of ${required} steps pass`, count / required];
}

export function drawTicks(work: BrowserWork): void {
  for (const link of lessonLinks("body")) {
    const [label, share] = lessonTick(work.progressOf(folderOf(link)));
    setTick(link, work.hasBegun(folderOf(link)) && label, share);
  }
  const { passed } = work.progressOf(folderOf(document.documentElement));
  for (const [index, heading] of stepHeadings().entries()) {
    const label = passed.includes(index + 1) && "passes";
    setTick(heading, label);
    setTick(document.querySelector(`.sections a[href="#${heading.id}"]`), label);
  }
}

/** Turns the home page's "Start" into "Continue": at the last lesson worked on, or the next not done. */
export function drawContinue(work: BrowserWork): void {
  const start = document.querySelector<HTMLAnchorElement>("#startOrContinue");
  const links = lessonLinks(".lessons");
  const begun = links.filter((one) => work.hasBegun(folderOf(one)));
  if (!start || begun.length === 0) return;
  const isDone = (one: HTMLElement): boolean => work.progressOf(folderOf(one)).done;
  const last = begun.find((one) => folderOf(one) === reader.read().lesson);
  let link = last ?? begun.find((one) => !isDone(one)) ?? begun.at(-1);
  for (let left = links.length; link && isDone(link) && left > 0; left--) {
    const { next } = link.dataset;
    link = links.find((one) => folderOf(one) === next);
  }
  link ??= links.find((one) => !isDone(one));
  if (!link) return;
  const step = work.hasBegun(folderOf(link)) && work.progressOf(folderOf(link)).next;
  start.href = link.href + (step ? `#Step${step}` : "");
  fill(
    start,
    `Continue: lesson ${Number.parseInt(folderOf(link), 10)}`,
    step ? `, step ${step}` : "",
  );
}
