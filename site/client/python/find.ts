import { findDisagreement, type Search, type SearchResult } from "../../../tools/cpython/search.ts";
import { plainText } from "../../../tools/terminal/whitespace.ts";
import { codeBlock, drawSource } from "../../shared/drawing.ts";
import { type Html, html } from "../../shared/html.ts";
import { accepted, card, rejected } from "../../shared/verdicts.ts";
import { part } from "../parts.ts";
import { toHash } from "../playground/link.ts";
import { onCodeChange } from "../workbench/api.ts";
import { siteUrl } from "../workbench/assets.ts";
import { openContender } from "./contenders.ts";
import { Panel, pythonCard } from "./panel.ts";

const LIMIT = 2000;

function count(number: number, noun: string): string {
  return `${number.toLocaleString("en-GB")} ${noun}${number === 1 ? "" : "s"}`;
}

function linesOf(source: string): string {
  return plainText(source).replace(/\n$/, "");
}

function report(found: SearchResult, judge: string, version: string): Html {
  const { source, original, tried, python, analyser } = found;
  const before = count(linesOf(original).split("\n").length, "line");
  const playground = siteUrl("playground.html") + (toHash(source) ?? "");
  return html`<p>They differ on program ${tried}, which had ${before}. Shrunk, it is this:</p>
${codeBlock("input", drawSource(linesOf(source)))}
<p class="caption">As a string, it is <code>${JSON.stringify(source)}</code>. <a href="${playground}">Open it in the playground</a>.</p>
<div class="verdicts">${card(judge, analyser ? rejected(analyser) : accepted())}${pythonCard(version, python)}</div>`;
}

const choiceOf = (widget: HTMLElement): HTMLInputElement => part("input:checked", widget);

async function search(widget: HTMLElement, panel: Panel, signal: AbortSignal): Promise<Html> {
  const choice = choiceOf(widget);
  panel.answer(html``);
  const contender = await openContender(choice.value, widget.dataset.folder ?? "", signal);
  signal.throwIfAborted();
  const python = await panel.loadPython(signal);
  signal.throwIfAborted();
  const onProgress: Search["onProgress"] = (tried, stage) =>
    stage === "searching"
      ? panel.working(`No disagreement in ${count(tried, "program")}`, tried / LIMIT)
      : panel.working("Found one. Shrinking it…");
  const found = await findDisagreement({
    ...contender,
    python: python.verdictsOf,
    firstSeed: Math.floor(Math.random() * 2 ** 30),
    limit: LIMIT,
    signal,
    onProgress,
  });
  const version = await python.version;
  if (found) return report(found, choice.parentElement?.textContent.trim() ?? "", version);
  return html`${accepted(`No disagreement with CPython ${version} in ${count(LIMIT, "program")}`)}
<p class="caption">Those with another kind of syntax error do not count. Each search tries new ones. ${contender.note}</p>`;
}

/** Makes a "Find a disagreement" button work. While it searches, the same button stops it. */
export function connectFindDisagreement(widget: HTMLElement): void {
  const panel = new Panel(widget);
  const button = part("button", widget);
  const label = button.textContent;
  let running: AbortController | undefined;

  const finish = (): void => {
    running?.abort();
    running = undefined;
    button.textContent = label;
  };
  const start = async (): Promise<void> => {
    running = new AbortController();
    const { signal } = running;
    button.textContent = "Stop";
    try {
      const answer = await search(widget, panel, signal);
      if (!signal.aborted) panel.answer(answer);
    } catch (error) {
      if (!signal.aborted) panel.problem(error);
    }
    if (!signal.aborted) finish();
  };
  const stop = (words = html``): void => {
    finish();
    panel.answer(words);
  };
  button.addEventListener("click", () => (running ? stop(html`<p>Stopped.</p>`) : start()));
  // An answer is true only of the code that was tried.
  widget.addEventListener("change", () => stop());
  onCodeChange(widget.dataset.folder ?? "", () => choiceOf(widget).value === "draft" && stop());
}
