import { part } from "../parts.ts";

/** The line is redrawn as it moves, so it is the picture around it that holds the pointer. */
export function connectDrag(
  picture: HTMLElement,
  slider: HTMLInputElement,
  turn: (value: number) => void,
): void {
  picture.addEventListener("pointerdown", (press) => {
    const line = (press.target as Element).closest(".fig-drag");
    if (!line || press.button !== 0) return;
    press.preventDefault();
    // From here on the arrow keys move the line too.
    slider.focus({ preventScroll: true });
    // A line's number has three columns to itself.
    const [start, column] = [slider.valueAsNumber, part(".fig-margin b", line).offsetWidth / 3];
    picture.setPointerCapture(press.pointerId);
    const notch = Number(slider.step);
    picture.onpointermove = ({ clientX }) =>
      turn(start + Math.round((clientX - press.clientX) / column / notch) * notch);
  });
  picture.addEventListener("lostpointercapture", ({ target }) => {
    if (target === picture) picture.onpointermove = null;
  });
}
