// The whole run at a glance: a scrubber, and under it a track for each part of the state.

import type { Frame } from "../../../../lessons/kit.ts";
import { button, fill, h, svg } from "../dom.ts";
import { heights, keysOf, nextChange } from "./trace.ts";

/** One path of bars, a unit wide for each frame. Separate bars suit events; joined ones, levels. */
function chart(levels: number[], gap: number): SVGElement {
  const bars = levels.map((level, at) =>
    level > 0 ? `M${at + gap} 1v-${level.toFixed(3)}h${1 - 2 * gap}V1z` : "",
  );
  const drawing = svg(`0 0 ${levels.length} 1`, bars.join(""));
  drawing.setAttribute("preserveAspectRatio", "none");
  return drawing;
}

export class Timeline {
  readonly element: HTMLElement;
  readonly #slider = h("input", {
    type: "range",
    min: "1",
    "aria-label": "Position in the run",
  });
  readonly #names = h("div", { class: "wb-track-names" });
  readonly #tracks = h("div", { class: "wb-tracks" });
  readonly #seek: (index: number) => void;

  constructor(seek: (index: number) => void) {
    this.#seek = seek;
    this.#slider.addEventListener("input", () => seek(this.#index));
    // The slider lies over the tracks, so that a drag anywhere on them scrubs.
    const strip = h("div", { class: "wb-strip" }, this.#tracks, this.#slider);
    this.element = h("div", { class: "wb-timeline" }, this.#names, strip);
  }

  get #index(): number {
    return this.#slider.valueAsNumber - 1;
  }

  prepare(frames: Frame[], differs: boolean[]): void {
    const keys = keysOf(frames);
    const names: HTMLElement[] = keys.map((key) => this.#name(key, frames));
    const tracks = keys.map((key) => {
      const values = frames.map((frame) => frame.state[key]);
      const isText = values.some((value) => typeof value === "string");
      const drawing = chart(heights(values), isText ? 0.2 : 0);
      return h("div", { class: isText ? "wb-track wb-text-track" : "wb-track" }, drawing);
    });
    if (differs.includes(true) && frames.length > 0) {
      const drawing = chart(differs.slice(0, frames.length).map(Number), 0);
      names.push(h("span", { class: "wb-differs-name" }, "differs"));
      tracks.push(h("div", { class: "wb-track wb-differs-track" }, drawing));
    }
    fill(this.#names, ...names);
    fill(this.#tracks, ...tracks);
    this.#slider.max = String(frames.length);
    this.element.hidden = frames.length === 0;
    this.element.style.setProperty("--frames", String(frames.length));
  }

  show(index: number, description: string): void {
    this.#slider.value = String(index + 1);
    this.#slider.setAttribute("aria-valuetext", description);
    this.element.style.setProperty("--index", String(index));
  }

  #name(key: string, frames: Frame[]): HTMLElement {
    const jump = (): void => this.#seek(nextChange(frames, key, this.#index));
    const name = button(key, jump, "wb-track-name");
    name.title = `Go to the next change of ${key}`;
    name.ariaLabel = `${key}: go to its next change`;
    return name;
  }
}
