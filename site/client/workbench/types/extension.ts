// Completion, hover and error marks for the editor, from TypeScript in a worker.

import { autocompletion, type CompletionSource } from "@codemirror/autocomplete";
import { linter, lintKeymap } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { hoverTooltip, keymap } from "@codemirror/view";
import { type CompilerAsset, type EngineAsset, loadAsset, type TypesAsset } from "../assets.ts";
import { h } from "../dom.ts";
import type { Answers } from "./service.ts";
import type { Setup, TypeQuery } from "./worker.ts";

type Ask = <Kind extends keyof Answers>(
  kind: Kind,
  text: string,
  at?: number,
) => Promise<Answers[Kind] | undefined>;

async function startWorker(exercise: string): Promise<Ask> {
  const [types, engine] = await Promise.all([
    loadAsset<TypesAsset>("types"),
    loadAsset<EngineAsset>("engine"),
  ]);
  const { script, libraries } = await loadAsset<CompilerAsset>(types.compiler);
  const blob = new Blob([script, "\n;", types.worker], { type: "text/javascript" });
  const worker = new Worker(URL.createObjectURL(blob));
  const waiting: ((answer: never) => void)[] = [];
  worker.onmessage = ({ data }): void => waiting.shift()?.(data as never);
  const send = <T>(message: Setup | TypeQuery): Promise<T> =>
    new Promise((resolve) => {
      waiting.push(resolve);
      worker.postMessage(message);
    });
  if (await send({ modules: { ...libraries, ...engine.modules }, exercise })) {
    return (kind, text, at = 0) => send({ kind, text, at });
  }
  worker.terminate();
  throw new Error("TypeScript could not start.");
}

function completions(ask: Ask): CompletionSource {
  return async (context) => {
    const { from = context.pos, text = "" } = context.matchBefore(/#?[\w$]+/) ?? {};
    if (!context.explicit && !/^\D/.test(text) && !context.matchBefore(/\./)) return null;
    const options = await ask("completions", context.state.doc.toString(), context.pos);
    return options ? { from, options, validFor: /^[\w$]*$/ } : null;
  };
}

/** Rejects if the files cannot be loaded, and the editor then does without. */
export async function loadTypeHelp(exercise: string): Promise<Extension> {
  const ask = await startWorker(exercise);
  const marks = linter(async ({ state }) => {
    const errors = (await ask("errors", state.doc.toString())) ?? [];
    return errors.map((error) => ({ ...error, severity: "error" }));
  });
  const hover = hoverTooltip(
    async ({ state }, at) => {
      const found = await ask("hover", state.doc.toString(), at);
      if (!found) return null;
      const { from, to, code, about } = found;
      const dom = h("div", { class: "wb-hover" }, h("code", {}, code), about && h("p", {}, about));
      return { pos: from, end: to, above: true, create: () => ({ dom }) };
    },
    { hideOnChange: true },
  );
  return [autocompletion({ override: [completions(ask)] }), marks, hover, keymap.of(lintKeymap)];
}
