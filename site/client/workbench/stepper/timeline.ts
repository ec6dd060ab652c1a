// The whole run at a glance: a scrubber, and under it a track for each part of the state.

import type { Frame } from "../../../../lessons/kit.ts";
import { fill, h, svg } from "../dom.ts";
import { heights, keysOf } from "./trace.ts";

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
  readonly #names = h("div", { class: "wb-track-names" });
  readonly #tracks = h("div", { class: "wb-tracks" });

  constructor(slider: HTMLElement) {
    // The slider lies over the tracks, so that a drag anywhere on them scrubs.
    const strip = h("div", { class: "wb-strip" }, this.#tracks, slider);
    this.element = h("div", { class: "wb-timeline" }, this.#names, strip);
  }

  prepare(frames: Frame[], differs: boolean[]): void {
    const keys = keysOf(frames);
    const names = keys.map((key) => h("span", {}, key));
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
    this.element.hidden = frames.length === 0;
    this.element.style.setProperty("--frames", String(frames.length));
  }
}
