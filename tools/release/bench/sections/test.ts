import type { Mistake } from "../../../../lessons/kit.ts";
import { solvedLoader } from "../../../book/directives.ts";
import { ROOT } from "../../../book/files.ts";
import { starterOf } from "../../../book/starter.ts";
import { lesson, solution, timeVerdict } from "../lesson.ts";
import { sideBySide } from "../measure.ts";
import { timeNpm } from "../processes.ts";
import type { Ratio } from "../result.ts";
import { workbook, write } from "../scratch.ts";

export async function* measure(): AsyncGenerator<Ratio> {
  const [{ find, replace }] = solvedLoader(ROOT)(lesson.paths.mistakes).mistakes as Mistake[];
  const mistaken = solution.split(find).join(replace);
  const states = { starter: starterOf(lesson), solved: solution, mistaken };
  const cwd = workbook("test");
  for (const [state, source] of Object.entries(states)) {
    write(`test/${lesson.paths.exercise}`, source);
    const codes = [state === "solved" ? 0 : 1];
    const of = await sideBySide(
      5,
      () => timeVerdict(cwd, codes),
      () => timeNpm(["exec", "--", "vitest", "run", `${lesson.id}.test`], { cwd, codes }),
    );
    yield { label: `npm test, ${state} / plain Vitest`, of, target: { atMost: 1.4 } };
  }
}
