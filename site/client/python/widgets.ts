// The script of a lesson that has widgets.
import { check } from "../../../library/check.ts";
import { drawSource } from "../../shared/drawing.ts";
import { bothRules } from "../../shared/verdicts.ts";
import { part, show } from "../parts.ts";
import { connectAskPython } from "./ask.ts";
import { connectFindDisagreement } from "./find.ts";

/** The text area lies over a drawing of its own whitespace, which also gives it its size. */
function connectScratchpad(widget: HTMLElement): void {
  const area = part<HTMLTextAreaElement>("textarea", widget);
  const textChanged = connectAskPython(part(".ask-python", widget), () => area.value);
  const update = (): void => {
    show(part("code", widget), drawSource(area.value));
    show(part(".rules", widget), bothRules(area.value, check(area.value)));
    area.scrollTo(0, 0);
    textChanged();
  };
  area.addEventListener("input", update);
  update();
}

document.querySelectorAll<HTMLElement>(".scratchpad").forEach(connectScratchpad);
document.querySelectorAll<HTMLElement>(".find-disagreement").forEach(connectFindDisagreement);
