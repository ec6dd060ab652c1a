// The classes of <html> that say how the editor's pane stands.

import { reader } from "./work/notes.ts";

export const OPEN = "wb-open";
/** The reader has closed it, and so is told how to work in a terminal. */
export const CLOSED = "wb-closed";

/** The same width as in styles/dock.css. */
export const WIDE = "(width >= 60rem)";

/** Before the first paint, so that the text does not move when the editor arrives. */
export function restoreDock(): void {
  const { classList, dataset } = document.documentElement;
  if (!dataset.lesson) return;
  if (reader.read().editorClosed) classList.add(CLOSED);
  else if (matchMedia(WIDE).matches) classList.add(OPEN);
}
