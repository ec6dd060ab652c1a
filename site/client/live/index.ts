// Under `npm start`: ties the page to the learner's files, and reloads it after a rebuild.
import { LIVE_EVENTS, type LiveState, SAVED_EVENT } from "../../shared/live.ts";
import { shareWork } from "../workbench/work/page-work.ts";
import { FileWork } from "./file-work.ts";
import { askServer, serverVitest } from "./server.ts";

const { state = "{}", files = "{}" } = document.currentScript?.dataset ?? {};
const loaded: LiveState = JSON.parse(state);
let { secret } = loaded;
const work = new FileWork(
  askServer(() => secret),
  JSON.parse(files),
  loaded.workbook,
);
work.vitest = serverVitest(() => secret);
let events: EventSource | undefined;

/** A reload would drop the next keys. It waits until the learner next comes back to the tab. */
function isTyping(): boolean {
  const places = "#workbench, .cm-editor, textarea, input";
  return document.hasFocus() && Boolean(document.activeElement?.closest(places));
}

async function receive({ data }: MessageEvent<string>): Promise<void> {
  const now: LiveState = JSON.parse(data);
  // Without its secret, another workbook refuses this page's edits, and says why.
  if (now.workbook !== loaded.workbook) return work.save();
  secret = now.secret;
  await work.adopt();
  if (now.build !== loaded.build && !isTyping()) location.reload();
}

/** A browser allows six connections to a host, so only tabs in view hold one. */
function listenWhileVisible(): void {
  events?.close();
  if (document.hidden) return void work.save();
  events = new EventSource(LIVE_EVENTS);
  events.addEventListener("message", receive);
  for (const name of [SAVED_EVENT, "error"]) events.addEventListener(name, () => work.save());
}

shareWork(() => work);
document.addEventListener("visibilitychange", listenWhileVisible);
// The learner is off to the terminal, or back from starting the server or saving a file.
addEventListener("blur", () => work.save());
addEventListener("focus", listenWhileVisible);
listenWhileVisible();
