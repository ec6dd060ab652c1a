import { autocompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { indentWithTab } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { forEachDiagnostic } from "@codemirror/lint";
import { StateEffect, Transaction } from "@codemirror/state";
import {
  Decoration,
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  keymap,
} from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { plainText } from "../../../../tools/terminal/whitespace.ts";
import { loadTypeHelp } from "../types/extension.ts";
import { basics, forgetUndoHistory } from "./basics.ts";
import { changesBetween } from "./changes.ts";
import type { Span } from "./step-place.ts";

export const EDITOR_HELP_ID = "wb-editor-help";

/** TypeScript is large, so it loads only for a reader who has stayed in the editor this long. */
const TYPES_DELAY_MS = 1000;

const TODO_CALL = /\btodo\(\d+\);?/g;
const TODO = Decoration.mark({ class: "wb-todo" });

const todoMarks = EditorView.decorations.compute(["doc"], ({ doc }) =>
  Decoration.set(
    [...doc.toString().matchAll(TODO_CALL)].map((call) =>
      TODO.range(call.index, call.index + call[0].length),
    ),
  ),
);

/** Tells the style sheet each line's indent, so that where it wraps it stays inside its block. */
const hangingIndents = EditorView.decorations.compute(["doc"], ({ doc }) =>
  Decoration.set(
    [...doc.toString().matchAll(/(?<=^|\n) +/g)].map(({ 0: indent, index }) =>
      Decoration.line({ attributes: { style: `--indent: ${indent.length}ch` } }).range(index),
    ),
  ),
);

export class CodeEditor {
  readonly #view: EditorView;

  /** `onEdit` hears of the learner's own edits, and not of `replace`. */
  constructor(path: string, text: string, onEdit: (text: string) => void) {
    this.#view = new EditorView({
      doc: text,
      extensions: [
        basics(`Code editor for ${path}`, EDITOR_HELP_ID),
        javascript({ typescript: true }),
        syntaxHighlighting(classHighlighter),
        highlightActiveLine(),
        highlightActiveLineGutter(),
        indentOnInput(),
        bracketMatching(),
        closeBrackets(),
        autocompletion({ icons: false }),
        todoMarks,
        hangingIndents,
        EditorView.editorAttributes.of({ class: "wb-code" }),
        // The page runs the tests on Mod-Enter, which would otherwise also insert a line.
        keymap.of([{ key: "Mod-Enter", run: () => true }, ...closeBracketsKeymap, indentWithTab]),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          const typed = !transactions.some((change) => change.annotation(Transaction.remote));
          if (docChanged && typed) onEdit(state.doc.toString());
        }),
      ],
    });
    this.#keepCaretInSight();
    const later = (): void => void setTimeout(() => this.#addTypeHelp(path), TYPES_DELAY_MS);
    this.#view.contentDOM.addEventListener("focus", later, { once: true });
  }

  get element(): HTMLElement {
    return this.#view.dom;
  }

  /** The lines on which it marks a type error. It marks none until TypeScript has loaded. */
  get mistypedLines(): number[] {
    const { state } = this.#view;
    const lines: number[] = [];
    forEachDiagnostic(state, (_, from) => lines.push(state.doc.lineAt(from).number));
    return lines;
  }

  replace(text: string): void {
    this.#view.dispatch({
      changes: changesBetween(this.#view.state.doc.toString(), plainText(text)),
      annotations: Transaction.remote.of(true),
    });
    forgetUndoHistory(this.#view);
  }

  /** Puts the caret at the end of a line. */
  goToLine(number: number): void {
    const { doc } = this.#view.state;
    const { to } = doc.line(Math.max(1, Math.min(number, doc.lines)));
    this.select({ from: to, to });
    this.focus();
  }

  /** Selects `span` and scrolls to it. Without one, it scrolls to the caret. */
  select(span: Span | undefined): void {
    if (span) this.#view.dispatch({ selection: { anchor: span.from, head: span.to } });
    this.show(span);
  }

  /** As `select`, but the caret stays where it is. */
  show(span: Span | undefined): void {
    const at = span?.from ?? this.#view.state.selection.main.head;
    const where = span ? ({ y: "center" } as const) : { yMargin: this.#view.defaultLineHeight };
    this.#view.dispatch({ effects: EditorView.scrollIntoView(at, where) });
  }

  get hasFocus(): boolean {
    return this.#view.hasFocus;
  }

  focus(): void {
    this.#view.focus();
  }

  /** A report takes room from the editor, but should not hide the line just typed. */
  #keepCaretInSight(): void {
    const { scrollDOM } = this.#view;
    let height = 0;
    new ResizeObserver(() => {
      const { top, bottom } = this.#view.lineBlockAt(this.#view.state.selection.main.head);
      const wasInSight = bottom > scrollDOM.scrollTop && top < scrollDOM.scrollTop + height;
      if (wasInSight && scrollDOM.clientHeight < height) this.show(undefined);
      height = scrollDOM.clientHeight;
    }).observe(scrollDOM);
  }

  async #addTypeHelp(path: string): Promise<void> {
    const help = await loadTypeHelp(path).catch(() => []);
    this.#view.dispatch({ effects: StateEffect.appendConfig.of(help) });
  }
}
