// The editor's pane. On a wide screen it stands beside the text. On a narrow one it covers the
// text, which keeps its place underneath.

import { CLOSED, OPEN, WIDE } from "./dock-state.ts";
import { button, h } from "./dom.ts";
import { reader } from "./work/notes.ts";

const { classList } = document.documentElement;

/** The states of the two entries in the browser's history by which Back closes a covering pane. */
const BENEATH = "beneath the editor";
const COVERED = "editor";

/** The paragraph, listing or heading that the reader has reached. */
function readingPlace(): HTMLElement | undefined {
  const blocks = [...document.querySelectorAll<HTMLElement>("article > *")];
  return blocks.find((block) => block.getBoundingClientRect().bottom > 80);
}

export function focusText(place: HTMLElement | undefined): void {
  if (place && place.tabIndex < 0) place.tabIndex = -1;
  place?.focus({ preventScroll: true });
}

export class Dock {
  readonly pane: HTMLElement = h("div", {
    class: "wb-pane",
    role: "group",
    "aria-label": "Editor",
  });
  /** Stands in the masthead or the margin, while the pane is shut. */
  readonly opener: HTMLButtonElement;
  readonly closer: HTMLButtonElement;
  readonly #wide = matchMedia(WIDE);
  #cameFrom: HTMLElement | undefined;

  constructor(openEditor: () => void) {
    this.opener = button("Editor", openEditor, "wb-shortcut");
    this.opener.ariaLabel = "Open the editor";
    this.closer = button("Close", () => this.#close(), "wb-close");
    // A phone that is turned, or a page that is zoomed, keeps showing the side that was in use.
    this.#wide.addEventListener("change", () => {
      const inUse = this.pane.contains(document.activeElement);
      classList.toggle(OPEN, inUse || (this.#wide.matches && !classList.contains(CLOSED)));
      this.#awaitBack();
    });
    addEventListener("popstate", ({ state }) => this.#wentBack(state === BENEATH));
  }

  get isOpen(): boolean {
    return classList.contains(OPEN);
  }

  get isBeside(): boolean {
    return this.isOpen && this.#wide.matches;
  }

  /** `from` is the link that the reader took, and will come back to. */
  open(from?: HTMLElement): void {
    this.#cameFrom = from;
    if (!this.isOpen) this.#set(true, from);
    this.#awaitBack();
  }

  /** Makes the text visible, and leaves the pane open if there is room for both. */
  showText(): void {
    if (!this.#wide.matches) classList.remove(OPEN);
  }

  /** Moves the keyboard's focus to where the reader was in the text. */
  #backToText(): void {
    this.showText();
    const top = this.#cameFrom?.getBoundingClientRect().top ?? -1;
    focusText(top >= 0 && top < innerHeight ? this.#cameFrom : readingPlace());
  }

  #awaitBack(): void {
    if (!this.isOpen || this.isBeside || history.state === COVERED) return;
    history.replaceState(BENEATH, "");
    // Back must leave the text where the reader has got to since.
    history.scrollRestoration = "manual";
    history.pushState(COVERED, "");
    history.scrollRestoration = "auto";
  }

  #wentBack(isBeneath: boolean): void {
    const covers = this.isOpen && !this.isBeside;
    if (covers) this.#backToText();
    if (!isBeneath) return;
    history.replaceState(null, "");
    setTimeout(() => {
      history.scrollRestoration = "auto";
      // The pane was closed in another way, so this press of Back was meant for the page.
      if (!covers) history.back();
    });
  }

  #close(): void {
    if (this.#wide.matches) this.#set(false);
    this.#backToText();
  }

  /** The text flows anew, so the page scrolls to keep `place` where the reader's eye is. */
  #set(open: boolean, place: HTMLElement | undefined = readingPlace()): void {
    const before = place?.getBoundingClientRect().top ?? 0;
    classList.toggle(OPEN, open);
    classList.toggle(CLOSED, !open);
    reader.write({ editorClosed: !open });
    scrollBy(0, (place?.getBoundingClientRect().top ?? 0) - before);
  }
}
