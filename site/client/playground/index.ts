// The script of playground.html.
import { undo, undoDepth } from "@codemirror/commands";
import { check, fix, outline } from "../../../library/index.ts";
import { EXAMPLES } from "../../shared/examples.ts";
import { html } from "../../shared/html.ts";
import { bothRules } from "../../shared/verdicts.ts";
import { copyText } from "../copy.ts";
import { part, show } from "../parts.ts";
import { connectAskPython } from "../python/ask.ts";
import { createEditor, goToLine, replaceText } from "./editor.ts";
import { acceptDrops, MAX_SIZE, readSource, TOO_LARGE } from "./file.ts";
import { fromHash, fromState, toHash, toState } from "./link.ts";
import { markFindings } from "./marks.ts";
import { describeFix, drawSuggestions } from "./mend.ts";
import { drawOutline } from "./outline.ts";

/** How long typing must pause before the text is analysed. */
const PAUSE_MS = 120;

const page = part(".playground");
const examples = part<HTMLSelectElement>("select", page);
const picker = part<HTMLInputElement>("[type=file]", page);
const undoButton = part<HTMLButtonElement>(".undo", page);
const suggestion = part(".suggestion", page);
const editor = createEditor(part(".source", page), savedText() ?? EXAMPLES[0].source, edited);
const text = (): string => editor.state.doc.toString();
const askAgain = connectAskPython(part(".ask-python", page), text);
let pause: ReturnType<typeof setTimeout> | undefined;

function say(words: string): void {
  part(".notice", page).textContent = words;
}

function analyse(): void {
  clearTimeout(pause);
  const fits = editor.state.doc.length <= MAX_SIZE;
  const source = fits ? text() : "";
  const diagnostics = check(source);
  markFindings(editor, source, diagnostics);
  show(part(".rules", page), fits ? bothRules(source, diagnostics) : html``);
  show(part(".outline div", page), fits ? drawOutline(outline(source)) : html``);
  examples.value = EXAMPLES.find((example) => example.source === source)?.name ?? "";
  askAgain();
  if (!fits) say(`This text is too long to analyse. ${TOO_LARGE}`);
}

/** Saves the text for a reload, in the address if it fits there. Says whether it did. */
function updateAddress(): boolean {
  const hash = toHash(text());
  history.replaceState(hash ? null : toState(text()), "", hash ?? location.pathname);
  return hash !== undefined;
}

function edited(): void {
  say("");
  suggestion.hidden = true;
  undoButton.disabled = undoDepth(editor.state) === 0;
  clearTimeout(pause);
  pause = setTimeout(() => {
    analyse();
    updateAddress();
  }, PAUSE_MS);
}

function load(source: string): void {
  replaceText(editor, source);
  analyse();
}

async function openFile(file: File): Promise<void> {
  try {
    load(await readSource(file));
    updateAddress();
    say(`Opened ${file.name}.`);
  } catch (error) {
    say((error as Error).message);
  }
}

function mend(guess: boolean): void {
  if (editor.state.doc.length > MAX_SIZE) return;
  const fixed = fix(text(), { guess });
  if (fixed.changes.length > 0) load(fixed.source);
  updateAddress();
  say(describeFix(fixed));
  show(part("div", suggestion), drawSuggestions(fixed));
  suggestion.hidden = fixed.suggestions.length === 0;
}

function savedText(): string | undefined {
  try {
    return fromHash(location.hash) ?? fromState(history.state);
  } catch (error) {
    say((error as Error).message);
    return undefined;
  }
}

async function share(): Promise<void> {
  if (!updateAddress()) say("This text is too long for a link. Send it as a file.");
  else if (await copyText(location.href)) say("The link is copied. It carries this text.");
  else say("The link is in the address bar, ready to copy. It carries this text.");
}

examples.addEventListener("change", () => {
  const example = EXAMPLES.find(({ name }) => name === examples.value);
  if (example) load(example.source);
  updateAddress();
});
picker.addEventListener("change", () => {
  const file = picker.files?.[0];
  // Emptied, so that the same file can be opened again after it has changed.
  picker.value = "";
  if (file) openFile(file);
});
part(".open-file", page).addEventListener("click", () => picker.click());
part(".mend", page).addEventListener("click", () => mend(false));
part("button", suggestion).addEventListener("click", () => {
  mend(true);
  // The button that had the focus is hidden now.
  undoButton.focus();
});
undoButton.addEventListener("click", () => undo(editor));
part(".share", page).addEventListener("click", share);
part(".outline", page).addEventListener("click", ({ target }) => {
  const line = (target as Element).closest("button")?.dataset.line;
  if (line) goToLine(editor, Number(line));
});
addEventListener("hashchange", () => {
  const source = savedText();
  if (source !== undefined) load(source);
});
acceptDrops(openFile);

analyse();
