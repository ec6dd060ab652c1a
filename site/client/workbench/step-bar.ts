import type { Lesson } from "../../../tools/book/catalogue.ts";
import { button, h } from "./dom.ts";
import type { CurrentStep } from "./steps.ts";
import { pageWork } from "./work/page-work.ts";

/** A button for each step, which shows whether it passes. */
export function stepBar(
  { folder, steps }: Lesson,
  current: CurrentStep,
  goToStep: (step: number) => void,
): HTMLElement {
  const buttons = steps.map(({ number, optional }) =>
    button(String(number), () => goToStep(number), optional ? "wb-optional" : ""),
  );
  const draw = (): void => {
    const { passed } = pageWork().progressOf(folder);
    for (const [index, { number, optional, title }] of steps.entries()) {
      const [one, passes] = [buttons[index], passed.includes(number)];
      const name = `Step ${number}${optional ? " (optional)" : ""}: ${title}`;
      one.title = one.ariaLabel = passes ? `${name}, passes` : name;
      one.ariaCurrent = number === current.number ? "step" : null;
      one.classList.toggle("wb-passes", passes);
    }
  };
  current.subscribe(draw);
  pageWork().store.subscribe(draw);
  draw();
  const label = h("span", { class: "label", "aria-hidden": "true" }, "Step");
  return h("div", { class: "wb-steps", role: "group", "aria-label": "Steps" }, label, ...buttons);
}
