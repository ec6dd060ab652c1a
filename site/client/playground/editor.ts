import {
  defaultKeymap,
  history,
  historyKeymap,
  insertNewlineKeepIndent,
  insertTab,
  isolateHistory,
} from "@codemirror/commands";
import { pythonLanguage } from "@codemirror/lang-python";
import { HighlightStyle, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { plainText } from "../../../tools/terminal/whitespace.ts";
import { tabPassesThrough } from "../workbench/editor/basics.ts";
import { marks } from "./marks.ts";

const colours = HighlightStyle.define([
  { tag: tags.keyword, class: "code-keyword" },
  { tag: tags.string, class: "code-string" },
  { tag: [tags.number, tags.bool, tags.null], class: "code-number" },
  { tag: tags.comment, class: "code-comment" },
  { tag: tags.function(tags.definition(tags.variableName)), class: "code-function" },
  { tag: tags.definition(tags.className), class: "code-type" },
]);

/** An editor that never corrects indentation: here the mistakes are the point. */
export function createEditor(parent: HTMLElement, text: string, onChange: () => void): EditorView {
  return new EditorView({
    parent,
    doc: plainText(text),
    extensions: [
      lineNumbers(),
      history(),
      tabPassesThrough,
      highlightSpecialChars(),
      pythonLanguage,
      syntaxHighlighting(colours),
      marks,
      // Python's own tab stops.
      EditorState.tabSize.of(8),
      indentUnit.of("    "),
      keymap.of([
        { key: "Tab", run: insertTab },
        { key: "Enter", run: insertNewlineKeepIndent },
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      EditorView.clipboardInputFilter.of(plainText),
      EditorView.contentAttributes.of({
        "aria-label": "Python source",
        "aria-describedby": "editorKeys",
        tabindex: "0",
      }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
    ],
  });
}

/** One undo brings the old text back. */
export function replaceText(view: EditorView, text: string): void {
  view.dispatch({
    changes: { from: 0, to: view.state.doc.length, insert: plainText(text) },
    selection: { anchor: 0 },
    annotations: isolateHistory.of("full"),
  });
}

export function goToLine(view: EditorView, line: number): void {
  const { doc } = view.state;
  const anchor = doc.line(Math.min(line, doc.lines)).from;
  view.dispatch({ selection: { anchor }, scrollIntoView: true });
  view.focus();
}
