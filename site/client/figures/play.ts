/** Long enough to see what changed. */
const PAUSE_MS = 700;

/** Makes `button` run the slider to its end. Returns a function that stops it. */
export function connectPlay(
  button: HTMLElement,
  slider: HTMLInputElement,
  turn: (value: number) => void,
  stopped: () => void,
): () => void {
  let timer: number | undefined;
  const atEnd = (): boolean => slider.valueAsNumber >= Number(slider.max);

  function stop(): void {
    if (timer === undefined) return;
    clearInterval(timer);
    timer = undefined;
    button.textContent = "Play";
    stopped();
  }

  function advance(): void {
    turn(slider.valueAsNumber + Number(slider.step));
    if (atEnd()) stop();
  }

  let played = false;
  button.addEventListener("click", () => {
    if (timer !== undefined) return stop();
    // A figure opens at its most telling moment, but the story starts at the beginning.
    if (atEnd() || (!played && slider.value === slider.defaultValue)) turn(Number(slider.min));
    played = true;
    button.textContent = "Pause";
    timer = window.setInterval(advance, PAUSE_MS);
  });
  return stop;
}
