// What Vite reads: a job's overrides, and the learner's files however they were saved.
import { relative, resolve } from "node:path";
import type { Plugin } from "vitest/config";
import { ROOT, readSaved } from "../../../../book/files.ts";
import { resolveImport } from "../../../../book/imports.ts";
import type { TestsJob } from "../../protocol.ts";
import { reply } from "../reply.ts";

const withSlashes = (path: string): string => path.replaceAll("\\", "/");

/** Vite's name for a path within the workbook, and the other way round. */
export const idOf = (path: string): string => withSlashes(resolve(ROOT, path));
export const pathOf = (id: string): string => withSlashes(relative(ROOT, id));

export const ROOT_ID: string = idOf(".");

/** The test file imports the exercise by this name, under which runner.js offers it, watched. */
export const WATCHED_ID: string = idOf("exercises/.watched.ts");

export class Sources {
  #job: TestsJob | undefined;
  readonly #served = new Set<string>();

  readonly plugin: Plugin = {
    name: "offside-sources",
    enforce: "pre",
    // An override needs no file on disk.
    resolveId: (specifier, importer) => {
      const imported = importer && resolveImport(specifier, pathOf(importer));
      const { tests, exercise } = this.#job?.paths ?? {};
      if (specifier === WATCHED_ID) return WATCHED_ID;
      if (importer && pathOf(importer) === tests && imported === exercise) return WATCHED_ID;
      const path = [imported, pathOf(specifier), specifier.slice(1)].find(
        (each) => each && this.#job?.overrides[each] !== undefined,
      );
      return path && idOf(path);
    },
    load: (id) => {
      const path = pathOf(id);
      if (/^tools\/|node_modules\/|\0/.test(path)) return undefined;
      this.#served.add(id);
      // The time that Vite takes to compile is not the learner's.
      reply({ type: "begin" });
      reply({ type: "read", path });
      return (
        this.#job?.overrides[path] ?? (path.startsWith("exercises/") ? readSaved(path) : undefined)
      );
    },
  };

  /** Begins a new job, and gives the modules that Vite must forget. */
  replace(job: TestsJob): string[] {
    const stale = [...this.#served];
    this.#served.clear();
    this.#job = job;
    return stale;
  }
}
