// The script of pen.html.
import { drawOurs, resultPart } from "../../../lessons/support/pen.ts";
import { drawingSvg } from "../../../tools/book/figures/drawing.ts";
import { plainText } from "../../../tools/terminal/whitespace.ts";
import { drawParts } from "../../shared/figures/parts.ts";
import { LONGEST_PROGRAM, titleOf } from "../../shared/pen.ts";
import { PEN_EXAMPLES } from "../../shared/pen-examples.ts";
import { copyText } from "../copy.ts";
import { part, show } from "../parts.ts";
import { fromHash, toHash } from "../playground/link.ts";
import { download } from "../workbench/dom.ts";
import { PenFigure } from "./figure.ts";
import { Programs, TOO_LONG } from "./programs.ts";

const BLANK = "# Untitled\nrepeat 5:\n    forward 100\n    turn 144";

const page = part(".pen");
const figure = new PenFigure(part(".figure", page));
const programs = new Programs(page, figure, say);

function say(words: string): void {
  part(".notice", page).textContent = words;
}

function openLink(): void {
  try {
    const source = fromHash(location.hash);
    if (source === undefined) return;
    if (source.length > LONGEST_PROGRAM) throw new Error(`This link was not opened. ${TOO_LONG}`);
    const isNew = programs.open(plainText(source), location.hash);
    if (isNew) say("This came from a link. Edit it, and it joins your programs.");
  } catch (error) {
    say((error as Error).message);
  }
}

async function share(): Promise<void> {
  const hash = toHash(figure.field.value);
  programs.remember(hash);
  if (!hash) say("This program is too long for a link. Send it as text.");
  else if (await copyText(location.href)) say("The link is copied. It carries only this program.");
  else say("The link is in the address bar, ready to copy. It carries only this program.");
}

function downloadSvg(): void {
  const { drawing, field } = figure;
  const words = titleOf(field.value).match(/[\p{L}\p{N}]+/gu) ?? ["pen"];
  if (!drawing?.strokes.length) say("This program has no picture to download.");
  else download(`${words.join("-").toLowerCase()}.svg`, drawingSvg(drawing));
}

programs.resume(PEN_EXAMPLES[0]);
openLink();
for (const [nth, button] of page.querySelectorAll(".pen-examples button").entries()) {
  show(part("div", button), drawParts([resultPart(drawOurs(PEN_EXAMPLES[nth]))]));
  button.addEventListener("click", () => programs.open(PEN_EXAMPLES[nth]));
}
part(".pen-new", page).addEventListener("click", () => programs.open(BLANK));
part(".pen-share", page).addEventListener("click", share);
part(".pen-download", page).addEventListener("click", downloadSvg);
addEventListener("hashchange", openLink);
