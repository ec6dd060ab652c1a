// Brings figures to life. The build joins this to each lesson's figures.ts, as one script.
import type { Figure, Part } from "../../../lessons/figure.ts";
import { knobRange, knobValues } from "../../../tools/book/figures/geometry.ts";
import { drawParts, inputPart } from "../../shared/figures/parts.ts";
import { part, show } from "../parts.ts";
import { connectDrag } from "./drag.ts";
import { holdHeight } from "./height.ts";
import { overlay, refill } from "./overlay.ts";
import { connectPlay } from "./play.ts";

/** What a screen reader is told of a change: the picture's words, without its source. */
function summary(parts: Part[]): string {
  const said = parts.flatMap((one) => {
    if (one.kind === "note") return [one.text];
    if (one.kind === "machine") return [`State: ${one.current}`];
    if (one.kind === "stack")
      return [`${one.label}: ${one.items.map(({ text }) => text).join(", ")}`];
    if ("sketch" in one && one.sketch) return [one.sketch.says];
    const notes = one.kind === "source" ? Object.entries(one.notes ?? {}) : [];
    return notes.map(([line, { text }]) => `Line ${line}: ${text}`);
  });
  return said.map((text) => text.replace(/\.$/, "")).join(". ");
}

export interface LiveFigure {
  /** Draws it again, for a figure that depends on more than its input. */
  redraw(): void;
}

export function connect(element: HTMLElement, figure: Figure): LiveFigure {
  const picture = part(".fig-picture", element);
  const reset = element.querySelector<HTMLButtonElement>(".fig-reset");
  const field = element.querySelector("textarea");
  const slider = element.querySelector<HTMLInputElement>(".fig-knob input");
  const { input: firstInput = "", knob } = figure;
  let parts: Part[] = [];

  function partsFor(input: string, wanted: number): Part[] {
    try {
      const { min, max } = knobRange(figure, input);
      const value = Math.max(min, Math.min(wanted, max));
      if (slider) {
        Object.assign(slider, { max, value });
        part(".fig-knob b", element).textContent = slider.value;
      }
      return figure.draw(input, value);
    } catch {
      const text = "This figure cannot draw that.";
      return [
        { kind: "source", text: input },
        { kind: "note", text, tone: "faint" },
      ];
    }
  }

  function placeField(): void {
    if (field) overlay(field, picture.querySelectorAll(".fig-part")[inputPart(parts, field.value)]);
  }

  function draw(value: number = slider?.valueAsNumber ?? 0): void {
    const input = field?.value ?? "";
    parts = partsFor(input, value);
    const bodies = (): Element[] => [...picture.querySelectorAll(".fig-body")];
    const scrolled = bodies().map(({ scrollLeft }) => scrollLeft);
    show(picture, drawParts(parts));
    for (const [nth, body] of bodies().entries()) body.scrollLeft = scrolled[nth] ?? 0;
    if (reset) reset.disabled = input === firstInput && slider?.valueAsNumber === knob?.value;
    placeField();
  }

  const height =
    slider &&
    holdHeight(picture, () => {
      const input = field?.value ?? "";
      return knobValues(figure, input).map((value) => () => figure.draw(input, value));
    });

  function turn(value?: number): void {
    if (value === undefined) height?.refit();
    else height?.hold();
    draw(value);
  }

  /** While it plays, a screen reader could not keep up, so it is told only where it stops. */
  function announce(): void {
    part(".fig-status", element).textContent = summary(parts);
  }

  const play = element.querySelector<HTMLElement>(".fig-play");
  const pause = play && slider ? connectPlay(play, slider, turn, announce) : undefined;

  function change(value?: number): void {
    pause?.();
    turn(value);
    announce();
  }

  slider?.addEventListener("input", () => change(slider.valueAsNumber));
  if (slider)
    connectDrag(picture, slider, (value) => value !== slider.valueAsNumber && change(value));
  for (const button of element.querySelectorAll<HTMLElement>("[data-by]")) {
    button.onclick = () => change((slider?.valueAsNumber ?? 0) + Number(button.dataset.by));
  }
  field?.addEventListener("input", () => change());
  field?.addEventListener("focus", placeField);
  // The Tab key must go on moving the focus, and a phone has none.
  element.querySelector(".fig-tab")?.addEventListener("click", () => {
    field?.setRangeText("\t", field.selectionStart, field.selectionEnd, "end");
    field?.focus();
    change();
  });
  reset?.addEventListener("click", () => {
    if (field) refill(field, firstInput);
    pause?.();
    height?.refit();
    draw(knob?.value);
    // A disabled button cannot keep the focus.
    (slider ?? field)?.focus({ preventScroll: true });
  });
  new ResizeObserver(placeField).observe(picture);
  draw();
  element.classList.add("fig-live");
  return {
    redraw() {
      draw();
      if (element.contains(document.activeElement)) announce();
    },
  };
}

export function connectFigures(
  folder: string,
  figures: Record<string, Figure>,
  connectOne: (element: HTMLElement, figure: Figure) => void = connect,
): void {
  for (const element of document.querySelectorAll<HTMLElement>("[data-figure]")) {
    const { figures: home, figure: name = "" } = element.dataset;
    if (home === folder) connectOne(element, figures[name]);
  }
}
