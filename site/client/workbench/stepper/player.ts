import type { Frame } from "../../../../lessons/kit.ts";
import { fill, h } from "../dom.ts";
import { SourceView } from "./source-view.ts";
import { describeChanges, type Moment, StateView } from "./state-view.ts";
import { Timeline } from "./timeline.ts";
import { differences, frameAt } from "./trace.ts";
import { Transport } from "./transport.ts";

interface Recording {
  frames: Frame[];
  /** A run of the other code on the same input, to compare with. */
  other?: { name: string; frames: Frame[] };
  /** Shown in place of the state when there are no frames. */
  whyEmpty?: string;
}

/** Plays a recording over its input. It does not know where recordings come from. */
export class Player {
  readonly element: HTMLElement;
  readonly source: SourceView;
  readonly #state = new StateView();
  readonly transport: Transport = new Transport(() => this.#draw());
  readonly #timeline = new Timeline(this.transport.slider);
  readonly #position = h("span", { class: "wb-position" });
  readonly #empty = h("p", { class: "wb-empty" });
  readonly #spoken = h("span", { class: "unseen", role: "status" });
  #recording: Recording = { frames: [] };

  constructor(text: string, onEdit: () => void) {
    this.source = new SourceView(text, {
      onEdit: () => {
        this.transport.pause();
        onEdit();
      },
      // The editor is in the middle of an update, and takes no other until that ends.
      onPoint: (at) =>
        queueMicrotask(() => this.transport.seek(frameAt(this.#recording.frames, at))),
    });
    const bar = h("div", { class: "wb-bar" }, this.transport.element, this.#position);
    const side = h("div", { class: "wb-side" }, this.#empty, this.#state.beside);
    const stage = h("div", { class: "wb-stage" }, this.source.element, side, this.#state.below);
    const timeline = this.#timeline.element;
    this.element = h("div", { class: "wb-card wb-player" }, bar, stage, timeline, this.#spoken);
  }

  /** Stays at the same position, or follows the caret while the reader types the input. */
  load(recording: Recording): void {
    const { frames, other, whyEmpty = "This input gives nothing to step through." } = recording;
    this.#recording = recording;
    this.#state.prepare(frames);
    this.#timeline.prepare(frames, other ? differences(frames, other.frames) : []);
    fill(this.#empty, frames.length === 0 && whyEmpty);
    const { caret } = this.source;
    const index = caret === undefined ? this.transport.index : frameAt(frames, caret - 1);
    this.transport.slider.max = String(frames.length);
    this.transport.seek(index);
  }

  #draw(): void {
    const { index, playing } = this.transport;
    const { frames, other } = this.#recording;
    const moment: Moment = {
      now: frames[index],
      before: frames[index - 1],
      other: other && { name: other.name, frame: other.frames[index] },
    };
    const count = `${index + 1} of ${frames.length}`;
    const position = moment.now ? `${this.source.describe(moment.now.start)} · ${count}` : "";
    this.source.show(moment.now);
    this.#state.show(moment);
    this.transport.slider.ariaValueText = position;
    this.element.style.setProperty("--index", String(index));
    fill(this.#position, position);
    const steering = !playing && this.element.contains(document.activeElement);
    fill(this.#spoken, steering && this.source.caret === undefined && describeChanges(moment));
  }
}
