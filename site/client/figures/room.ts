// Keeps a picture as tall as its knob can make it, so that the text below does not bob.
import type { Part } from "../../../lessons/figure.ts";
import { drawParts } from "../../shared/figures/parts.ts";
import { show } from "../parts.ts";

/** A long input has too many pictures to measure them all. */
const MOST_MEASURED = 40;
const TYPING_MS = 300;

export interface Room {
  /** The knob is about to turn. In case a taller picture was missed, it never shrinks. */
  hold(): void;
  /** The input has changed. */
  refit(): void;
}

/** `pictures` gives a way to draw each value of the knob. */
export function keepRoom(picture: HTMLElement, pictures: () => (() => Part[])[]): Room {
  let timer: number | undefined;

  function measure(): void {
    const trial = picture.cloneNode() as HTMLElement;
    trial.style.minHeight = "";
    picture.after(trial);
    try {
      const all = pictures();
      const stride = Math.ceil(all.length / MOST_MEASURED);
      const heights = all
        .filter((_, nth) => (all.length - 1 - nth) % stride === 0)
        .map((draw) => {
          show(trial, drawParts(draw()));
          return trial.getBoundingClientRect().height;
        });
      picture.style.minHeight = all.length > 1 ? `${Math.max(...heights)}px` : "";
    } catch {
      picture.style.minHeight = "";
    }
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
