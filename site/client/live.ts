// Under `npm start`: reloads the page after a rebuild, or shows why the rebuild failed.
import { LIVE_EVENTS, type LiveState } from "../shared/live.ts";
import { h } from "./workbench/dom.ts";

const loadedBuild = document.currentScript?.dataset.build;
const banner = h("p", { class: "build-error", role: "alert" });
let events: EventSource | undefined;

function receive({ data }: MessageEvent<string>): void {
  const { build, error }: LiveState = JSON.parse(data);
  if (build !== loadedBuild) location.reload();
  banner.textContent = `The site was not rebuilt. ${error}`;
  if (error) document.body.append(banner);
  else banner.remove();
}

/** A browser allows six connections to a host, so only tabs in view hold one. */
function listenWhileVisible(): void {
  events?.close();
  if (document.hidden) return;
  events = new EventSource(LIVE_EVENTS);
  events.addEventListener("message", receive);
}

document.addEventListener("visibilitychange", listenWhileVisible);
listenWhileVisible();
