import { join, relative, sep } from "node:path";
import { watch } from "chokidar";
import type { Book } from "../generator/book.ts";
import { type BuildOptions, buildSite } from "../generator/site.ts";
import { LiveSite } from "./live.ts";
import { listen, type RunningServer } from "./serve.ts";

export interface PreviewOptions extends BuildOptions {
  port: number;
  /** Look for changes by polling, where the file system does not announce them. */
  poll?: boolean;
  /** Names beyond loopback's that the server answers to, in lower case. */
  allowedHosts?: string[];
  /** Gets a line about each rebuild. */
  report(line: string): void;
}

export interface Preview extends RunningServer {
  book: Book;
}

const EXERCISES = "exercises";
const WATCHED = [
  EXERCISES,
  "lessons",
  "library",
  "solutions",
  "docs",
  join("site", "client"),
  join("site", "styles"),
];

/** An editor's save is often several events. */
const SETTLE_MS = 80;

function isWatched(path: string): boolean {
  const related = (folder: string): boolean =>
    (path + sep).startsWith(folder + sep) || folder.startsWith(path + sep);
  return path === "" || WATCHED.some(related);
}

/** Builds the site, serves it on loopback, and builds it again after every edit to the book. */
export async function preview(options: PreviewOptions): Promise<Preview> {
  const built = await buildSite(options);
  const { root } = built.book;
  const { port, allowedHosts = [] } = options;
  const live = new LiveSite(built, allowedHosts);
  const server = await listen(
    (request, response) => live.handle(request, response),
    port,
    allowedHosts,
  );

  const rebuild = async (): Promise<void> => {
    try {
      live.rebuilt(await buildSite(options));
      options.report("Rebuilt the site.");
    } catch (error) {
      options.report((error as Error).message);
    }
  };
  let builds = Promise.resolve();
  const timers = new Map<() => void, NodeJS.Timeout>();
  const announceSave = (): void => {
    try {
      live.saved();
    } catch (error) {
      options.report((error as Error).message);
    }
  };
  const queueBuild = (): void => {
    builds = builds.then(rebuild);
  };
  // Watching from the root lets a folder such as docs/ appear later.
  const watcher = watch(root, {
    ignored: (path) => !isWatched(relative(root, path)),
    ignoreInitial: true,
    usePolling: options.poll ?? false,
  });
  watcher.on("error", (error) => options.report(`Edits may be missed; try --poll. ${error}`));
  watcher.on("all", (_, path) => {
    const action = relative(root, path).startsWith(EXERCISES) ? announceSave : queueBuild;
    clearTimeout(timers.get(action));
    timers.set(action, setTimeout(action, SETTLE_MS));
  });
  await new Promise<void>((ready) => watcher.once("ready", ready));

  const close = async (): Promise<void> => {
    for (const timer of timers.values()) clearTimeout(timer);
    await Promise.all([watcher.close(), builds, server.close()]);
  };
  return { ...server, book: built.book, close };
}
