/** The width of one column of the drawn source. */
function columnWidth(line: Element): number {
  const probe = line.appendChild(document.createElement("span"));
  probe.style.cssText = "position: absolute; width: 10ch";
  const { width } = probe.getBoundingClientRect();
  probe.remove();
  return width / 10;
}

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
    const [start, column] = [slider.valueAsNumber, columnWidth(line)];
    picture.setPointerCapture(press.pointerId);
    const notch = Number(slider.step);
    picture.onpointermove = ({ clientX }) =>
      turn(start + Math.round((clientX - press.clientX) / column / notch) * notch);
  });
  picture.addEventListener("lostpointercapture", ({ target }) => {
    if (target === picture) picture.onpointermove = null;
  });
}
