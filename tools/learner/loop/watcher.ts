import { relative, sep } from "node:path";
import { watch } from "chokidar";
import { ROOT } from "../../book/files.ts";

const POLL_MS = 200;

/** Some drives send no events and do not say so, so the files are always looked at this often. */
const SLOW_POLL_MS = 2000;

/** Long enough for the several writes of one save to be over. */
const awaitWriteFinish = { stabilityThreshold: 5, pollInterval: 5 };

const NOT_FOR_LESSONS = /^(?:\.|(?:node_modules|docs|library|site|tools)$)/;

/** Reports each save by its path within the workbook. Gives a function that ends the watch. */
export async function watchSaves(
  poll: boolean,
  onSave: (path: string) => void,
): Promise<() => Promise<unknown>> {
  const ignored = (path: string): boolean => NOT_FOR_LESSONS.test(relative(ROOT, path));
  const options = { cwd: ROOT, ignored, ignoreInitial: true, awaitWriteFinish };
  const polling = { ...options, usePolling: true, interval: poll ? POLL_MS : SLOW_POLL_MS };
  const watchers = (poll ? [polling] : [polling, options]).map((each) => watch(ROOT, each));
  // Both watchers may tell of one save.
  const reported = new Map<string, string>();
  for (const watcher of watchers) {
    // Where the system has no watches left to give, polling still finds the saves.
    watcher.on("error", () => undefined);
    watcher.on("all", (_, file, stats) => {
      const path = file.replaceAll(sep, "/");
      const version = `${stats?.mtimeMs} ${stats?.size}`;
      if (reported.get(path) !== version) onSave(path);
      reported.set(path, version);
    });
  }
  await Promise.all(watchers.map((each) => new Promise<void>((go) => each.once("ready", go))));
  return () => Promise.all(watchers.map((watcher) => watcher.close()));
}
