import type { PythonError } from "../../../tools/cpython/python.ts";
import { type Html, html } from "../../shared/html.ts";
import { accepted, card, rejected } from "../../shared/verdicts.ts";
import { part, show } from "../parts.ts";
import { loadPython, type RemotePython } from "./remote.ts";

const MEGABYTE = 1e6;

/** The lower half of a widget that uses Python: a line of progress, and then an answer. */
export class Panel {
  constructor(private readonly widget: HTMLElement) {}

  /** Without a `share` of the whole, the bar shows only that work goes on. */
  working(words: string, share?: number): void {
    const value = share !== undefined && html` value="${share}"`;
    const bar = html`<progress aria-label="Progress"${value}></progress>`;
    show(part(".working", this.widget), html`${bar} ${words}`);
  }

  answer(content: Html): void {
    show(part(".working", this.widget), html``);
    show(part(".answer", this.widget), content);
  }

  /** Loads Python, and shows how far that has come until `signal` aborts. */
  loadPython(signal: AbortSignal): Promise<RemotePython> {
    this.working("Asking Python…");
    return loadPython((loaded, total) => {
      if (signal.aborted) return;
      const [done, all] = [loaded, total].map((bytes) => Math.round(bytes / MEGABYTE));
      if (loaded < total) this.working(`Loading Python: ${done} of ${all} MB`, loaded / total);
      else this.working("Starting Python…");
    });
  }

  problem(error: unknown): void {
    this.answer(html`<p class="problem">${(error as Error).message}</p>`);
  }
}

export function pythonCard(version: string, verdict: PythonError | null): Html {
  return card(`CPython ${version}`, verdict ? rejected(verdict) : accepted("It parses"));
}
