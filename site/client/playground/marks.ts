// What the playground draws over the text: whitespace, bands and diagnostics.
import { type Extension, type Range, StateEffect, StateField, type Text } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  MatchDecorator,
  ViewPlugin,
  type ViewUpdate,
  WidgetType,
} from "@codemirror/view";
import type { Diagnostic } from "../../../library/analyser/index.ts";
import { withoutOfferToFix } from "../../../library/analyser/wording.ts";
import { printable } from "../../../tools/terminal/whitespace.ts";
import { bandsOf } from "../../shared/bands.ts";
import { WHITESPACE_CLASSES } from "../../shared/drawing.ts";
import { MAX_SHOWN } from "../../shared/verdicts.ts";
import { h } from "../workbench/dom.ts";

class Note extends WidgetType {
  constructor(readonly diagnostic: Diagnostic) {
    super();
  }

  toDOM(): HTMLElement {
    const { kind, message, help } = this.diagnostic;
    const headline = h("strong", {}, `${kind}: ${printable(message)}`);
    const words = withoutOfferToFix(
      help,
      (guess) => `“Mend it” ${guess ? "suggests" : "does"} that.`,
    );
    return h("div", { class: "note" }, headline, h("span", {}, printable(words)));
  }
}

const whitespace = new MatchDecorator({
  regexp: /[ \t\f\u00a0]+/g,
  decorate(add, from, _to, { 0: run, index, input }): void {
    const atEdge = index === 0 || index + run.length === input.length;
    for (const { 0: piece, index: offset } of run.matchAll(/ +|[^ ]/g)) {
      const name = WHITESPACE_CLASSES.get(piece) ?? (atEdge && "spaces");
      if (name) add(from + offset, from + offset + piece.length, Decoration.mark({ class: name }));
    }
  },
});

const drawnWhitespace = ViewPlugin.define(
  (view) => ({
    marks: whitespace.createDeco(view),
    update(update: ViewUpdate): void {
      this.marks = whitespace.updateDeco(update, this.marks);
    },
  }),
  { decorations: ({ marks }) => marks },
);

const replaceFindings = StateEffect.define<DecorationSet>();

const findings = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { effects, changes }) =>
    effects.find((effect) => effect.is(replaceFindings))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

export const marks: Extension = [drawnWhitespace, findings];

function bandMarks(doc: Text, source: string): Range<Decoration>[] {
  return bandsOf(source).flatMap((bands, index) => {
    const start = doc.line(index + 1).from;
    return bands.map(({ from, to, tint }) =>
      Decoration.mark({ class: `band band-${tint}` }).range(start + from, start + to),
    );
  });
}

/** `source` is the text in the editor, or "" to clear the marks. */
export function markFindings(view: EditorView, source: string, diagnostics: Diagnostic[]): void {
  const { doc } = view.state;
  const notes = diagnostics.slice(0, MAX_SHOWN).flatMap((diagnostic) => {
    const { from, to } = doc.line(Math.min(diagnostic.line, doc.lines));
    const causes = diagnostic.causeLine === undefined ? [] : [doc.line(diagnostic.causeLine)];
    return [
      ...causes.map((cause) => Decoration.line({ class: "cause" }).range(cause.from)),
      Decoration.line({ class: "faulty" }).range(from),
      Decoration.widget({ widget: new Note(diagnostic), block: true, side: 1 }).range(to),
    ];
  });
  view.dispatch({
    effects: replaceFindings.of(Decoration.set([...bandMarks(doc, source), ...notes], true)),
  });
}
