// The engine behind `npm test -- lesson3`. Vitest loads the lesson's test file and the exercise,
// runs the tests in a fresh thread, and gives the results.
import { fileURLToPath } from "node:url";
import { createVitest } from "vitest/node";
import type { TestsJob } from "../../protocol.ts";
import { reply } from "../reply.ts";
import { reporter } from "./reporter.ts";
import { idOf, ROOT_ID, Sources, WATCHED_ID } from "./sources.ts";

declare module "vitest" {
  /** What runner.js is told. */
  interface ProvidedContext {
    exercise: { path: string; id: string; watched: string };
  }
}

const sources = new Sources();
const vitest = await createVitest(
  "test",
  {
    root: ROOT_ID,
    config: false,
    watch: false,
    // No run may be served the code of another.
    cache: false,
    // Threads end with this process, whereas forks could outlive it.
    pool: "threads",
    runner: fileURLToPath(new URL("runner.js", import.meta.url)),
    reporters: [reporter],
    allowOnly: true,
    // The parent keeps the time.
    testTimeout: 0,
  },
  { logLevel: "silent", plugins: [sources.plugin] },
);

export async function perform(job: TestsJob): Promise<void> {
  const { paths } = job;
  for (const id of sources.replace(job)) vitest.invalidateFile(id);
  vitest.provide("exercise", {
    path: paths.exercise,
    id: idOf(paths.exercise),
    watched: WATCHED_ID,
  });
  const tests = vitest.getRootProject().createSpecification(idOf(paths.tests));
  await vitest.runTestSpecifications([tests]);
  reply({ type: "finish" });
}
