// Keeps a picture as tall as its knob can make it, so that the text below does not bob.
import type { Part } from "../../../lessons/figure.ts";
import { drawParts } from "../../shared/figures/parts.ts";
import { show } from "../parts.ts";

/** A long input has too many pictures to measure them all, so it has only its last few measured. */
const MOST_MARKUP = 300_000;
const TYPING_MS = 300;

export interface HeldHeight {
  /** The knob is about to turn. In case a taller picture was missed, it never shrinks. */
  hold(): void;
  /** The input has changed. */
  refit(): void;
}

/** `pictures` gives a way to draw each value of the knob. */
export function holdHeight(picture: HTMLElement, pictures: () => (() => Part[])[]): HeldHeight {
  let timer: number | undefined;

  function measure(): void {
    const trial = picture.cloneNode() as HTMLElement;
    trial.style.minHeight = "";
    picture.after(trial);
    let [tallest, spent] = [0, 0];
    try {
      const all = pictures();
      while (all.length > 0 && spent < MOST_MARKUP) {
        const drawn = drawParts(all.pop()?.() ?? []);
        show(trial, drawn);
        tallest = Math.max(tallest, trial.getBoundingClientRect().height);
        spent += drawn.markup.length;
      }
    } catch {
      // The figure itself says that it cannot draw this input.
    }
    picture.style.minHeight = `${tallest}px`;
    trial.remove();
  }

  function refit(): void {
    clearTimeout(timer);
    timer = window.setTimeout(measure, TYPING_MS);
  }

  let width = picture.offsetWidth;
  measure();
  new ResizeObserver(() => {
    if (picture.offsetWidth !== width) refit();
    width = picture.offsetWidth;
  }).observe(picture);
  return {
    hold: () =>
      picture.style.setProperty("min-height", `${picture.getBoundingClientRect().height}px`),
    refit,
  };
}
