import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { Compartment, type Extension, Prec } from "@codemirror/state";
import {
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  ViewPlugin,
} from "@codemirror/view";
import { plainText } from "../../../../tools/terminal/whitespace.ts";

const COMPLETIONS = ".cm-tooltip-autocomplete";
const PASSING_KEYS = ["Tab", "Shift", "Escape"];

const undoHistory = new Compartment();

/** Ctrl+Z must not undo, in one text, what was typed in another. */
export function forgetUndoHistory(view: EditorView): void {
  view.dispatch({ effects: undoHistory.reconfigure([]) });
  view.dispatch({ effects: undoHistory.reconfigure(history()) });
}

/** Tab types only once the reader has typed or clicked here. Until then they are passing through. */
export const tabPassesThrough: Extension = [
  ViewPlugin.define((view) => {
    // The view has no input state until its plugins are made.
    queueMicrotask(() => view.setTabFocusMode(true));
    return {};
  }),
  EditorView.domEventObservers({
    mousedown: (_, view) => view.setTabFocusMode(false),
    keydown: ({ key }, view) => {
      if (!PASSING_KEYS.includes(key)) view.setTabFocusMode(false);
      // CodeMirror's own Escape is lost to a selection, or to completions that are not yet shown.
      else if (key === "Escape" && !view.dom.querySelector(COMPLETIONS)) view.setTabFocusMode(true);
    },
    blur: (_, view) => {
      // A reader who has only turned to another window is still at work here.
      if (document.hasFocus()) view.setTabFocusMode(true);
    },
  }),
];

/** What the code editor and the stepper's input share. `help` is the id of their key guide. */
export function basics(label: string, help: string): Extension {
  return [
    lineNumbers(),
    undoHistory.of(history()),
    tabPassesThrough,
    highlightSpecialChars(),
    EditorView.lineWrapping,
    EditorView.clipboardInputFilter.of(plainText),
    // The explicit tabindex shows accessibility checkers that the scroller can be reached.
    EditorView.contentAttributes.of({
      "aria-label": label,
      "aria-describedby": help,
      tabindex: "0",
    }),
    Prec.low(keymap.of([...defaultKeymap, ...historyKeymap])),
  ];
}

/** Brings a position into the editor's own scroller. CodeMirror's way would move the page too. */
export function scrollWithin(view: EditorView, position: number): void {
  view.requestMeasure({
    read: () => {
      const { top, bottom } = view.lineBlockAt(Math.min(position, view.state.doc.length));
      const { scrollTop, clientHeight } = view.scrollDOM;
      const margin = view.defaultLineHeight * 2;
      const inSight = top >= scrollTop && bottom + margin <= scrollTop + clientHeight;
      return inSight ? scrollTop : top - (clientHeight - (bottom - top)) / 2;
    },
    write: (top) => view.scrollDOM.scrollTo({ top }),
  });
}
