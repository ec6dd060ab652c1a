// Vitest's own runner, watched. It reports calls and prints as they happen, so that a test which
// must be stopped has said what it was doing. Every error goes on to Vitest, which judges.
import { inject, TestRunner, vi } from "vitest";
import { load } from "../../../../terminal/typescript.js";

const { attempt } = load("grader/run/observe.ts");
const { watchExports } = load("grader/run/watch.ts");
const { reply } = load("grader/sandbox/child/reply.ts");
const { search } = load("../lessons/support/searching.ts");

const testsIn = (task) => (task.type === "test" ? [task] : task.tasks.flatMap(testsIn));
const groupOf = ({ suite }) => (suite?.suite ? groupOf(suite) : (suite?.name ?? ""));

/** Vitest makes text of an error's values, so they are explained first, and go along in `meta`. */
async function explaining(meta, action) {
  const errors = [];
  const keep = (error) => {
    errors.push(error);
    throw error;
  };
  meta.ending = await attempt(() => (async () => action())().catch(keep), reply);
  if (errors.length > 0) throw errors[0];
}

export default class WatchedRunner extends TestRunner {
  #loading = {};

  importFile(file, source) {
    const { id, path, watched } = inject("exercise");
    return explaining(this.#loading, async () => {
      reply({ type: "begin" });
      const exports = await import(id);
      vi.doMock(watched, () => watchExports(exports, path, reply));
      // The tests and what watches them must share this one object.
      vi.doMock("../../../../../lessons/support/searching.ts", () => ({ search }));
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
