// The heavy part of the workbench, which lesson-page.ts loads after the text.

import { provideAsset } from "./assets.ts";
import { type Dock, focusText } from "./dock.ts";
import { button, fill, h } from "./dom.ts";
import { DraftPane } from "./editor/draft-pane.ts";
import { loadLesson, openSandbox } from "./engine/sandbox.ts";
import { TestPane } from "./report/test-pane.ts";
import { stepBar } from "./step-bar.ts";
import { Stepper } from "./stepper/stepper.ts";
import { type CurrentStep, stepHeading } from "./steps.ts";
import { pageWork } from "./work/page-work.ts";

/** Unfolds one more of a step's hints, which are part of the page, and goes to it. */
function showHint(step: number, dock: Dock): void {
  const footer = document.querySelectorAll(".step-footer")[step - 1];
  const hints = [...(footer?.querySelectorAll("details") ?? [])];
  const hint = hints.find(({ open }) => !open) ?? hints.at(-1);
  if (!hint) return;
  hint.open = true;
  showInText(hint, dock, hint.querySelector("summary") ?? hint);
}

function showInText(block: HTMLElement, dock: Dock, toFocus: HTMLElement = block): void {
  dock.showText();
  block.scrollIntoView({ block: "center" });
  // Beside the text, the editor stays in reach, so the focus can stay where it is.
  if (!dock.isBeside) focusText(toFocus);
}

function connectKeys(dock: Dock, runTests: () => void): void {
  addEventListener("keydown", (event) => {
    const { key, ctrlKey, metaKey, altKey, shiftKey, target } = event;
    const isOurs = key === "Enter" && (target as Element).closest("#workbench");
    const isRun = isOurs || (key.toLowerCase() === "s" && dock.isOpen && !shiftKey);
    if (!isRun || !(ctrlKey || metaKey) || altKey) return;
    event.preventDefault();
    dock.open();
    runTests();
  });
}

/** `section` is the stepper's place in the text. */
async function mountEditorPanel(
  section: HTMLElement,
  folder: string,
  dock: Dock,
  current: CurrentStep,
): Promise<DraftPane> {
  const asset = await loadLesson(folder);
  // Two workers, so that a test run never waits for the stepper.
  const [sandbox, forStepper] = await Promise.all([
    openSandbox(folder, "tests"),
    openSandbox(folder),
  ]);
  const draft = new DraftPane(asset, current, () => {
    tests.draftChanged();
    stepper.draftChanged();
  });

  /** Both panes move. Where only one fits, the step is to be read first. */
  function goToStep(step: number): void {
    const isThere = step === current.number;
    current.scrollTo(step);
    tests.stepChosen();
    if (dock.isBeside || isThere) draft.editStep(true);
    else {
      dock.showText();
      focusText(stepHeading(step));
    }
  }

  function openStepper(input?: string): void {
    const [top, step] = [scrollY, current.number];
    dock.showText();
    if (input !== undefined) void stepper.showFailure(input);
    else if (pageWork().hasBegun(folder)) stepper.showDifference();
    stepper.visit(`Back to step ${step}`, () => {
      dock.open();
      scrollTo({ top });
      current.choose(step);
      draft.editor.focus();
    });
    current.choose(step);
  }

  const stepper = new Stepper(asset, forStepper, () => draft.text);
  const remedies = {
    goToLine: (line: number) => draft.editor.goToLine(line),
    goToStep,
    showHint: (step: number) => showHint(step, dock),
    showPicture: (picture: HTMLElement) => showInText(picture, dock),
    stepThrough: openStepper,
  };
  const tests = new TestPane({ asset, sandbox, draft, current, remedies });
  draft.tools.append(button("Stepper", () => openStepper()));
  const top = h(
    "div",
    { class: "wb-bar wb-top" },
    stepBar(asset.lesson, current, goToStep),
    dock.closer,
  );
  const hadFocus = dock.pane.contains(document.activeElement);
  fill(dock.pane, top, ...draft.elements, tests.element);
  if (hadFocus) dock.closer.focus();
  dock.pane.addEventListener(
    "click",
    ({ target }) => (target as Element).closest("a") && dock.showText(),
  );
  section.querySelector(".fold")?.replaceWith(stepper.element);
  section.classList.add("wb-loaded");
  connectKeys(dock, () => tests.run());
  return draft;
}

export type MountEditorPanel = typeof mountEditorPanel;
provideAsset("editor-panel", mountEditorPanel);
