// The buttons and keys that move through a run, and the clock that plays it.

import { button, fill, h, svg } from "../dom.ts";

const ICONS = {
  first: "M3 3h2v10H3zM13 3v10L6 8z",
  back: "M10.6 2.6 12 4 8 8l4 4-1.4 1.4L5.2 8z",
  play: "M4.5 2.5v11l9-5.5z",
  pause: "M4 3h3v10H4zM9 3h3v10H9z",
  forward: "M5.4 2.6 4 4l4 4-4 4 1.4 1.4L10.8 8z",
  last: "M11 3h2v10h-2zM3 3v10l7-5z",
};

const SPEEDS = [0.5, 1, 2, 4];

/** A long run takes quicker steps, so that one of characters and one of lines both play well. */
function pace(length: number): number {
  return Math.max(180, Math.min(16_000 / length, 1100));
}

function icon(name: keyof typeof ICONS): SVGElement {
  return svg("0 0 16 16", ICONS[name]);
}

export class Transport {
  readonly element: HTMLElement;
  readonly #onMove: () => void;
  readonly #play = button("", () => this.#toggle(), "primary wb-play");
  readonly #speed = h("select", { "aria-label": "Speed" });
  #timer: ReturnType<typeof setTimeout> | undefined;
  #index = 0;
  #length = 0;

  constructor(onMove: () => void) {
    this.#onMove = onMove;
    this.#speed.append(...SPEEDS.map((n) => new Option(`${n}×`, String(n), n === 1, n === 1)));
    this.element = h(
      "div",
      { class: "wb-row wb-transport" },
      this.#mover("first", "Go to the start", "Home"),
      this.#mover("back", "Step back", "ArrowLeft"),
      this.#play,
      this.#mover("forward", "Step forward", "ArrowRight"),
      this.#mover("last", "Go to the end", "End"),
      this.#speed,
    );
    this.pause();
  }

  get index(): number {
    return this.#index;
  }

  get playing(): boolean {
    return this.#timer !== undefined;
  }

  load(length: number, index: number): void {
    this.#length = length;
    this.seek(index);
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

  focus(): void {
    this.#play.focus({ preventScroll: true });
  }

  /** Arrows, Home and End move. Space plays, except on a button, which it must still press. */
  handleKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || event.target === this.#speed) return;
    const target = this.#target(event.key);
    if (target !== undefined) this.seek(target);
    else if (event.key === " " && !(event.target instanceof HTMLButtonElement)) this.#toggle();
    else return;
    event.preventDefault();
  }

  #target(key: string): number | undefined {
    const at = this.#index;
    return { Home: 0, ArrowLeft: at - 1, ArrowRight: at + 1, End: this.#length - 1 }[key];
  }

  #mover(name: keyof typeof ICONS, label: string, key: string): HTMLElement {
    const mover = button(icon(name), () => this.seek(this.#target(key) ?? 0), "wb-icon");
    mover.title = mover.ariaLabel = label;
    mover.ariaKeyShortcuts = key;
    return mover;
  }

  #moveTo(index: number): void {
    this.#index = Math.max(0, Math.min(index, this.#length - 1));
    this.#onMove();
  }

  #toggle(): void {
    if (this.playing || this.#length < 2) {
      this.pause();
      return;
    }
    fill(this.#play, icon("pause"), "Pause");
    this.#playFrom(this.#index < this.#length - 1 ? this.#index + 1 : 0);
  }

  #playFrom(index: number): void {
    const delay = pace(this.#length) / Number(this.#speed.value);
    this.#timer = setTimeout(() => this.#playFrom(index + 1), delay);
    this.#moveTo(index);
    if (index >= this.#length - 1) this.pause();
  }
}
