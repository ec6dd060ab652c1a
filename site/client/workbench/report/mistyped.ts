import { forEachDiagnostic } from "@codemirror/lint";
import { EditorView } from "@codemirror/view";

/** The lines on which an editor marks a type error. It marks none until TypeScript has loaded. */
export function mistypedLines(editor: HTMLElement): number[] {
  const state = EditorView.findFromDOM(editor)?.state;
  const lines: number[] = [];
  if (state) forEachDiagnostic(state, (_, from) => lines.push(state.doc.lineAt(from).number));
  return lines;
}
