// The stepper's input: text that can be typed in, with its whitespace and the cursor drawn on it.

import { insertNewline, insertTab } from "@codemirror/commands";
import { EditorState, type Range, StateEffect, StateField } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightWhitespace,
  keymap,
} from "@codemirror/view";
import { basics, scrollWithin } from "../editor/basics.ts";

export const INPUT_HELP_ID = "wb-input-help";

interface Span {
  start: number;
  end: number;
}

const moveCursor = StateEffect.define<Span | null>();

/** A line's end is no character in the editor, so CSS draws it, as this class says. */
function lineClass(lineEnd: number, isLast: boolean, cursor: Span | null): string {
  if (cursor && isLast && cursor.start >= lineEnd) return "wb-end wb-newline-now";
  if (isLast) return "";
  const covered =
    cursor && cursor.start <= lineEnd && lineEnd < Math.max(cursor.end, cursor.start + 1);
  return covered ? "wb-newline wb-newline-now" : "wb-newline";
}

function decorate({ doc }: EditorState, cursor: Span | null): DecorationSet {
  const ranges: Range<Decoration>[] = [];
  const mark = (name: string, from: number, to: number): void => {
    if (from < to) ranges.push(Decoration.mark({ class: name }).range(from, to));
  };
  for (let number = 1; number <= doc.lines; number++) {
    const { from, to } = doc.line(number);
    const here = cursor && cursor.start <= to && Math.max(cursor.end - 1, cursor.start) >= from;
    const name = `${lineClass(to, number === doc.lines, cursor)} ${here ? "wb-line-now" : ""}`;
    ranges.push(Decoration.line({ class: name }).range(from));
    // A token such as DEDENT covers no text, so it is drawn as a bar between two characters.
    if (here && cursor.start === cursor.end && cursor.start < to) {
      mark("wb-between", cursor.start, cursor.start + 1);
    }
  }
  if (cursor) mark("wb-now", cursor.start, cursor.end);
  if (cursor) mark("wb-ahead", cursor.end, doc.length);
  return Decoration.set(ranges, true);
}

const cursorField = StateField.define<DecorationSet>({
  create: (state) => decorate(state, null),
  update(marks, { effects, docChanged, state }) {
    const moved = effects.findLast((effect) => effect.is(moveCursor));
    return moved || docChanged ? decorate(state, moved?.value ?? null) : marks;
  },
  provide: (field) => EditorView.outerDecorations.from(field),
});

interface SourceEvents {
  onEdit(): void;
  /** The reader clicked, or moved the caret, to this offset. */
  onPoint(offset: number): void;
}

export class SourceView {
  readonly #view: EditorView;

  constructor(text: string, { onEdit, onPoint }: SourceEvents) {
    this.#view = new EditorView({
      doc: text,
      extensions: [
        basics("Input for the stepper", INPUT_HELP_ID),
        highlightWhitespace(),
        EditorState.tabSize.of(8),
        cursorField,
        // Whitespace is the subject, so the editor must add none of its own.
        keymap.of([
          { key: "Tab", run: insertTab },
          { key: "Enter", run: insertNewline },
          { key: "Mod-Enter", run: () => true },
        ]),
        EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
          if (docChanged) onEdit();
          else if (selectionSet) onPoint(state.selection.main.head);
        }),
      ],
    });
  }

  get element(): HTMLElement {
    return this.#view.dom;
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  set text(insert: string) {
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert } });
  }

  /** Where the reader is typing, if they are. */
  get caret(): number | undefined {
    return this.#view.hasFocus ? this.#view.state.selection.main.head : undefined;
  }

  /** "line 2, column 5" */
  describe(offset: number): string {
    const at = this.#clamp(offset);
    const { number, from, text } = this.#view.state.doc.lineAt(at);
    return `line ${number}, column ${[...text.slice(0, at - from)].length + 1}`;
  }

  show(span: Span | undefined): void {
    const cursor = span ? { start: this.#clamp(span.start), end: this.#clamp(span.end) } : null;
    this.#view.dispatch({ effects: moveCursor.of(cursor) });
    if (cursor && !this.#view.hasFocus) scrollWithin(this.#view, cursor.start);
  }

  /** A learner's code may put the cursor anywhere, or nowhere. */
  #clamp(offset: number): number {
    return Math.max(0, Math.min(Math.trunc(offset) || 0, this.#view.state.doc.length));
  }
}
