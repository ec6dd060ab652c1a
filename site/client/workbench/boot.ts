// Every page loads this. It stays small, and fetches the editor only once the text is there.

import { bootLesson } from "./lesson-page.ts";
import { BrowserWork } from "./work/browser-work.ts";
import { shareWork } from "./work/page-work.ts";
import { keepProgressCurrent } from "./work/stale.ts";
import { drawContinue, drawTicks } from "./work/ticks.ts";
import { mountTransfer } from "./work/transfer.ts";
import { warningsBox } from "./work/warnings.ts";

const work = shareWork(() => new BrowserWork());

function draw(): void {
  drawTicks(work);
  drawContinue(work);
}

work.store.subscribe(draw);
draw();
keepProgressCurrent(work);

const section = document.getElementById("workbench");
if (section?.dataset.lesson) bootLesson(section, section.dataset.lesson);

const sidebar = document.getElementById("your-work");
if (sidebar) mountTransfer(sidebar, work);
sidebar?.append(warningsBox(work, "status"));
