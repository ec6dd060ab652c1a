// The engine behind `npm test -- lesson3`: Vitest itself, with nothing that it can do without.
import { realpathSync } from "node:fs";
import { posix } from "node:path";
import type { Plugin } from "vitest/config";
import type { Vitest } from "vitest/node";
import { ROOT } from "../../workbook/files.ts";
import type { Job, Overrides } from "../protocol.ts";

/** Vite names modules by their real paths, with forward slashes. */
const root = realpathSync(ROOT).replaceAll("\\", "/");

let overrides: Overrides = {};
const overrideAt = (id: string): string | undefined =>
  overrides[id.slice(root.length + 1).split("?")[0]];

const overriding: Plugin = {
  name: "offside-overrides",
  enforce: "pre",
  // An exercise that is overridden need not exist on disk.
  resolveId(source: string, importer = ""): string | undefined {
    const id = source.startsWith(".") ? posix.join(posix.dirname(importer), source) : source;
    return overrideAt(id) === undefined ? undefined : id;
  },
  load: overrideAt,
};

async function start(): Promise<Vitest> {
  const { createVitest } = await import("vitest/node");
  return createVitest(
    "test",
    {
      root,
      config: false,
      watch: false,
      cache: false,
      // Threads end with this process, whereas forks could outlive it.
      pool: "threads",
      runner: `${root}/tools/runner/child/vitest-runner.ts`,
      reporters: [{}],
      allowOnly: true,
      // The parent keeps the time.
      testTimeout: 0,
    },
    { plugins: [overriding], logLevel: "silent" },
  );
}

const started: Promise<Vitest> = start();

export async function perform(job: Job): Promise<boolean> {
  if (job.kind !== "tests") throw new Error("Vitest runs only tests.");
  const vitest = await started;
  for (const path of Object.keys({ ...overrides, ...job.overrides })) {
    vitest.invalidateFile(`${root}/${path}`);
  }
  overrides = job.overrides;
  vitest.provide("exercise", { root, path: job.paths.exercise });
  const tests = vitest.getRootProject().createSpecification(`${root}/${job.paths.tests}`);
  await vitest.runTestSpecifications([tests]);
  return false;
}
