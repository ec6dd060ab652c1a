import { html } from "../../shared/html.ts";
import { part } from "../parts.ts";
import { Panel, pythonCard } from "./panel.ts";

/**
 * Makes an "Ask Python" button work. Call the result when the text changes: once Python has been
 * asked, its answer follows the text. After a failure, it must be asked again.
 */
export function connectAskPython(widget: HTMLElement, text: () => string): () => void {
  const panel = new Panel(widget);
  let latest = new AbortController();
  let following = false;

  const ask = async (): Promise<void> => {
    latest.abort();
    latest = new AbortController();
    const { signal } = latest;
    following = true;
    try {
      const python = await panel.loadPython(signal);
      if (signal.aborted) return;
      const [verdict] = await python.verdictsOf([text()]);
      const answer = pythonCard(await python.version, verdict);
      if (!signal.aborted) panel.answer(html`<div class="verdicts">${answer}</div>`);
    } catch (error) {
      following = false;
      if (!signal.aborted) panel.problem(error);
    }
  };
  part("button", widget).addEventListener("click", ask);
  return () => (following ? ask() : panel.answer(html``));
}
