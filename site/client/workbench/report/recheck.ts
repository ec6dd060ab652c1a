// The script that work/stale.ts loads. It has the engine, and not the editor.

import { provideAsset } from "../assets.ts";
import { loadLesson, openSandbox } from "../engine/sandbox.ts";
import { pageWork } from "../work/page-work.ts";
import { markOf } from "../work/progress.ts";
import { check, confirm, record } from "./check.ts";

async function recheck(folder: string): Promise<void> {
  const { lesson, starter } = await loadLesson(folder);
  const work = pageWork();
  const code = { lesson, starter, source: work.textOf(folder) ?? starter };
  // If Vitest cannot answer, the lesson stays without a tick.
  if (!work.hasChanged(folder)) return void (await confirm(code).catch(() => undefined));
  const sandbox = await openSandbox(folder);
  work.progress(folder).write({ trying: markOf(code.source) });
  const verdict = await check(sandbox, code);
  sandbox.stop();
  if (work.textOf(folder) === code.source) record(code, verdict);
  else work.progress(folder).write({ trying: "" });
}

export type Recheck = typeof recheck;
provideAsset("recheck", recheck);
