// The script that work/stale.ts loads. It has the engine, and not the editor.

import { provideAsset } from "../assets.ts";
import { loadLesson, openSandbox } from "../engine/sandbox.ts";
import { pageWork } from "../work/page-work.ts";
import { markOf } from "../work/progress.ts";
import { check, record } from "./check.ts";

async function recheck(folder: string): Promise<void> {
  const [{ lesson, starter }, sandbox] = await Promise.all([
    loadLesson(folder),
    openSandbox(folder),
  ]);
  const work = pageWork();
  const source = work.textOf(folder) ?? starter;
  work.progress(folder).write({ trying: markOf(source) });
  const verdict = await check(sandbox, lesson, source);
  sandbox.stop();
  if (work.textOf(folder) === source) record(lesson, source, verdict);
  else work.progress(folder).write({ trying: "" });
}

export type Recheck = typeof recheck;
provideAsset("recheck", recheck);
