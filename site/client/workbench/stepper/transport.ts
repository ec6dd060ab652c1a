// The buttons and the slider that move through a run, and the clock that plays it.

import { button, fill, h, svg } from "../dom.ts";

const ICONS = {
  back: "M10.6 2.6 12 4 8 8l4 4-1.4 1.4L5.2 8z",
  play: "M4.5 2.5v11l9-5.5z",
  pause: "M4 3h3v10H4zM9 3h3v10H9z",
  forward: "M5.4 2.6 4 4l4 4-4 4 1.4 1.4L10.8 8z",
};

/** A long run takes quicker steps, so that one of characters and one of lines both play well. */
function pace(length: number): number {
  return Math.max(180, Math.min(16_000 / length, 1100));
}

function icon(name: keyof typeof ICONS): SVGElement {
  return svg("0 0 16 16", ICONS[name]);
}

export class Transport {
  readonly element: HTMLElement;
  /** It holds the position, keeps it within the run, and answers the arrows, Home and End. */
  readonly slider: HTMLInputElement = h("input", {
    type: "range",
    min: "1",
    value: "1",
    "aria-label": "Position in the run",
  });
  readonly #onMove: () => void;
  readonly #play = button("", () => this.#toggle(), "primary wb-play");
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(onMove: () => void) {
    this.#onMove = onMove;
    this.element = h(
      "div",
      { class: "wb-row wb-transport" },
      this.#mover("back", "Step back", -1),
      this.#play,
      this.#mover("forward", "Step forward", 1),
    );
    this.slider.addEventListener("input", () => this.seek(this.index));
    this.slider.addEventListener("keydown", (event) => {
      if (event.key !== " ") return;
      event.preventDefault();
      this.#toggle();
    });
    this.pause();
  }

  get index(): number {
    return this.slider.valueAsNumber - 1;
  }

  get playing(): boolean {
    return this.#timer !== undefined;
  }

  get #last(): number {
    return Number(this.slider.max) - 1;
  }

  seek(index: number): void {
    this.pause();
    this.#moveTo(index);
  }

  pause(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    fill(this.#play, icon("play"), "Play");
  }

  #mover(name: keyof typeof ICONS, label: string, by: number): HTMLElement {
    const mover = button(icon(name), () => this.seek(this.index + by), "wb-icon");
    mover.title = mover.ariaLabel = label;
    return mover;
  }

  #moveTo(index: number): void {
    this.slider.valueAsNumber = index + 1;
    this.#onMove();
  }

  #toggle(): void {
    if (this.playing) this.pause();
    else this.#playFrom(this.index < this.#last ? this.index + 1 : 0);
  }

  #playFrom(index: number): void {
    fill(this.#play, icon("pause"), "Pause");
    this.#timer = setTimeout(() => this.#playFrom(index + 1), pace(this.#last + 1));
    this.#moveTo(index);
    if (index >= this.#last) this.pause();
  }
}
