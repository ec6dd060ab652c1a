// Under `npm start`: ties the page to the learner's files, and reloads it after a rebuild.
import { LIVE_EVENTS, type LiveState, SAVED_EVENT } from "../../shared/live.ts";
import { h } from "../workbench/dom.ts";
import { shareWork } from "../workbench/work/page-work.ts";
import { FileWork } from "./file-work.ts";
import { fileServer } from "./server.ts";

const { build: loadedBuild, secret = "", files = "{}" } = document.currentScript?.dataset ?? {};
const work = new FileWork(fileServer(secret), JSON.parse(files));
const banner = h("p", { class: "build-error", role: "alert" });
let events: EventSource | undefined;

function receive({ data }: MessageEvent<string>): void {
  const { build, error }: LiveState = JSON.parse(data);
  if (build !== loadedBuild) location.reload();
  else void work.sync.run(true);
  banner.textContent = `The site was not rebuilt. ${error}`;
  if (error) document.body.append(banner);
  else banner.remove();
}

/** A browser allows six connections to a host, so only tabs in view hold one. */
function listenWhileVisible(): void {
  events?.close();
  if (document.hidden) return void work.save();
  work.sync.adopt();
  events = new EventSource(LIVE_EVENTS);
  events.addEventListener("message", receive);
  for (const news of [SAVED_EVENT, "error"])
    events.addEventListener(news, () => work.sync.run(true));
}

shareWork(() => work);
document.addEventListener("visibilitychange", listenWhileVisible);
// The learner is off to the terminal, or back from an editor whose save may have gone unnoticed.
addEventListener("blur", () => work.save());
addEventListener("focus", () => work.sync.run(true));
listenWhileVisible();
