// What a lesson's page does before the editor is there, and how it fetches the editor.

import { ASSET_FOLDER, loadAsset, loadFile } from "./assets.ts";
import { Dock } from "./dock.ts";
import { button, fill, h } from "./dom.ts";
import type { DraftPane } from "./editor/draft-pane.ts";
import type { MountEditorPanel } from "./editor-panel.ts";
import { CurrentStep } from "./steps.ts";
import { fingerprint } from "./work/notes.ts";
import { pageWork } from "./work/page-work.ts";

/** A choice is known by its words, so that it survives a change to the text around it. */
function rememberChoices(folder: string): void {
  const note = pageWork().progress(folder);
  const choices = [...document.querySelectorAll<HTMLDetailsElement>(".choice")];
  const nameOf = (choice: Element): string =>
    fingerprint(
      `${choice.closest(".question")?.children[1].textContent}${choice.querySelector("span")?.textContent}`,
    );
  const opened = note.read().choices;
  for (const choice of choices) {
    choice.open ||= opened.includes(nameOf(choice));
    choice.addEventListener("toggle", () => {
      note.write({ choices: choices.filter(({ open }) => open).map(nameOf) });
    });
  }
}

export function bootLesson(section: HTMLElement, folder: string): void {
  rememberChoices(folder);
  const work = pageWork();
  const ownStep = (): number => work.progressOf(folder).next || 1;
  const current = new CurrentStep(ownStep());
  const dock = new Dock(() => openEditor());
  const status = h("p", { class: "wb-note", role: "status" });
  let loading: Promise<DraftPane | undefined> | undefined;

  async function mount(): Promise<DraftPane | undefined> {
    fill(status, "Loading the editor…");
    try {
      const [mountEditorPanel] = await Promise.all([
        loadAsset<MountEditorPanel>("editor-panel"),
        loadAsset("engine"),
        loadAsset(`lessons/${folder}`),
        loadFile(`${ASSET_FOLDER}/editor-panel.css`),
      ]);
      return await mountEditorPanel(section, folder, dock, current);
    } catch (error) {
      fill(
        status,
        `${(error as Error).message} `,
        button("Try again", () => openEditor()),
      );
      loading = undefined;
    }
  }

  function load(): Promise<DraftPane | undefined> {
    loading ??= mount();
    return loading;
  }

  async function openEditor(link?: HTMLElement, step?: number): Promise<void> {
    dock.open(link);
    if (step) current.choose(step);
    (await load())?.editStep();
  }

  function resume(): void {
    current.scrollTo(ownStep());
    void openEditor();
  }

  fill(dock.pane, h("div", { class: "wb-bar wb-top" }, dock.closer), status);
  section.append(dock.pane);
  document.querySelector(".masthead .wordmark")?.after(dock.opener);
  for (const link of document.querySelectorAll<HTMLAnchorElement>('a[href$="#workbench"]')) {
    if (link.pathname !== location.pathname) continue;
    link.addEventListener("click", (event) => {
      event.preventDefault();
      void openEditor(link, Number(link.dataset.step));
    });
  }
  const nearby = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && load(),
    { rootMargin: "600px" },
  );
  // The text comes first.
  addEventListener("load", () => {
    nearby.observe(section);
    nearby.observe(dock.pane);
    if (location.hash === "#workbench") resume();
  });
  // In a fresh browser, the learner's step is known only once their code has been run.
  let isLost = work.hasBegun(folder) && !work.progressOf(folder).checked;
  for (const act of ["keydown", "pointerdown", "wheel"])
    addEventListener(act, () => (isLost = false));
  work.store.subscribe(() => {
    if (!isLost || !work.progressOf(folder).checked) return;
    isLost = false;
    if (location.hash === "#workbench") resume();
    else if (scrollY === 0) current.choose(ownStep());
  });
}
