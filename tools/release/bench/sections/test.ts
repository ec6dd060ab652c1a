import type { Mistake } from "../../../../lessons/kit.ts";
import { readText } from "../../../book/files.ts";
import { createLoader } from "../../../book/loader.ts";
import { starterOf } from "../../../book/starter.ts";
import { lesson, solution, TEST_COMMAND, timeLessonTest } from "../lesson.ts";
import { warmSideBySide } from "../measure.ts";
import { runNpm } from "../processes.ts";
import type { Ratio } from "../result.ts";
import type { Scratch } from "../scratch.ts";

export async function* measure(scratch: Scratch): AsyncGenerator<Ratio | string> {
  const load = createLoader({ read: readText });
  const [{ find, replace }] = load(lesson.paths.mistakes).mistakes as Mistake[];
  const mistaken = solution.split(find).join(replace);
  const plain = ["vitest", "run", `${lesson.id}.test`];
  yield `Plain Vitest is npx ${plain.join(" ")}, on the same exercise. After a mistake, ours also checks types and finds advice.`;

  const states = { starter: starterOf(lesson), solved: solution, mistaken };
  for (const [state, source] of Object.entries(states)) {
    const cwd = scratch.workbook(state);
    scratch.write(`${state}/${lesson.paths.exercise}`, source);
    const codes = [state === "solved" ? 0 : 1];
    const ms = await warmSideBySide(11, {
      plain: async () => (await runNpm(["exec", "--", ...plain], { cwd, codes })).ms,
      ours: () => timeLessonTest(cwd, state === "solved" ? "passes" : "fails"),
    });
    const label = `${TEST_COMMAND}, ${state} / plain Vitest`;
    yield { label, of: [ms.ours, ms.plain], unit: "ms", target: { atMost: 1.15 } };
  }
}
