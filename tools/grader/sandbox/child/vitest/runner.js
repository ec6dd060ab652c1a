// Vitest's own runner, watched. It reports calls and prints as they happen, so that a test which
// must be stopped has said what it was doing. Every error goes on to Vitest, which judges.
import { inject, TestRunner, vi } from "vitest";
import { CallWatcher } from "../../../run/watch.ts";
import { reply } from "../reply.ts";

const watcher = new CallWatcher(reply);

const testsIn = (task) => (task.type === "test" ? [task] : task.tasks.flatMap(testsIn));
const groupOf = ({ suite }) => (suite?.suite ? groupOf(suite) : (suite?.name ?? ""));

/** Vitest makes text of an error's values, so they are explained first, and go along in `meta`. */
async function explaining(meta, action) {
  const errors = [];
  const keep = (error) => {
    errors.push(error);
    throw error;
  };
  meta.ending = await watcher.attempt(() => (async () => action())().catch(keep));
  if (errors.length > 0) throw errors[0];
}

export default class WatchedRunner extends TestRunner {
  #loading = {};

  importFile(file, source) {
    const { id, path, watched } = inject("exercise");
    return explaining(this.#loading, async () => {
      reply({ type: "begin" });
      const exports = await import(id);
      vi.doMock(watched, () => watcher.watch(exports, path));
      vi.doMock("../../../../../lessons/support/search.ts", async (importOriginal) => {
        const { search } = await importOriginal();
        return { search: (...args) => watcher.searching(() => search(...args)) };
      });
      await super.importFile(file, source);
    });
  }

  onCollected([file]) {
    Object.assign(file.meta, this.#loading);
    if (file.result?.state === "fail") return;
    const tests = testsIn(file);
    for (const [index, test] of tests.entries()) test.meta.index = index;
    reply({
      type: "plan",
      tests: tests.map((test) => ({ group: groupOf(test), name: test.name })),
    });
  }

  async runTask(test) {
    // Vitest sends its results in batches, which an endless loop would hold back for ever.
    // An annotation is delivered at once, after the results that are waiting.
    await test.context.annotate("started");
    reply({ type: "start", test: test.meta.index });
    await explaining(test.meta, TestRunner.getTestFn(test));
  }
}
