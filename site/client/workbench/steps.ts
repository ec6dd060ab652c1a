// The steps of the lesson's text, and which of them the reader is at.

/** A step is reached once its heading is above this share of the window. */
const READING_LINE = 0.5;

export function stepHeading(step: number): HTMLElement | undefined {
  return document.querySelector<HTMLElement>(`#Step${step} + h2`) ?? undefined;
}

export function stepHeadings(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(".step-start + h2")];
}

/** The picture in a step's text, if the step has one for the learner's code to draw. */
export function stepPicture(step: number): HTMLElement | undefined {
  let block = stepHeading(step)?.nextElementSibling;
  for (; block && !block.matches(".step-footer"); block = block.nextElementSibling) {
    const picture = block.querySelector<HTMLElement>("[data-yours] .fig-picture");
    if (picture) return picture;
  }
}

export class CurrentStep {
  #number: number;
  /** The step that the text was last seen at. The current one changes only when that does. */
  #read: number;
  readonly #listeners: (() => void)[] = [];

  /** `first` holds for as long as the text is above step 1. */
  constructor(first: number) {
    this.#read = this.#stepInText();
    this.#number = this.#read || first;
    addEventListener("scroll", () => this.#follow(), { passive: true });
  }

  get number(): number {
    return this.#number;
  }

  subscribe(listener: () => void): void {
    this.#listeners.push(listener);
  }

  /** Makes it the current step, and leaves the text where it is. */
  choose(step: number): void {
    this.#read = this.#stepInText();
    this.#number = step;
    for (const listener of this.#listeners) listener();
  }

  scrollTo(step: number): void {
    stepHeading(step)?.scrollIntoView();
    this.choose(step);
  }

  #stepInText(): number {
    const tops = stepHeadings().map((heading) => heading.getBoundingClientRect().top);
    return tops.filter((top) => top < innerHeight * READING_LINE).length;
  }

  #follow(): void {
    const step = this.#stepInText();
    if (step !== this.#read && step > 0) this.choose(step);
    this.#read = step;
  }
}
