// The part of Vitest's interface that lesson tests use, over Vitest's own matchers.
import { chai, JestAsymmetricMatchers, JestChaiExpect, JestExtend } from "@vitest/expect";
import type { Exports } from "../../book/loader.ts";
import type { PlannedTest } from "./events.ts";

chai.use(JestExtend);
chai.use(JestChaiExpect);
chai.use(JestAsymmetricMatchers);

type Body = (...args: unknown[]) => unknown;
type Mode = "run" | "skip" | "only";
type Declare = (title: string, body: Body | undefined, mode: Mode) => void;

export interface CollectedTest extends PlannedTest {
  /** Absent if the test is skipped. */
  body?: Body;
}

/** Fills in an `each` title: `%s` and its kin from a list, `$name` from an object. */
function fillTitle(title: string, values: unknown[], index: number): string {
  const rest = [...values];
  const [first] = values;
  return title.replace(/%[%#sdifjo]|\$(\w+)/g, (mark, key?: string) => {
    if (key) return typeof first === "object" ? chai.util.inspect(Object(first)[key]) : mark;
    if (mark === "%%") return "%";
    if (mark === "%#") return String(index);
    const value = rest.shift();
    if (mark === "%j") return JSON.stringify(value);
    return mark === "%o" ? chai.util.inspect(value) : String(value);
  });
}

function withModifiers(declare: Declare): unknown {
  const inMode = (mode: Mode): object => {
    const each = (cases: unknown[]) => (title: string, body: Body) => {
      for (const [index, item] of cases.entries()) {
        const values = Array.isArray(item) ? item : [item];
        declare(fillTitle(title, values, index), () => body(...values), mode);
      }
    };
    return Object.assign((title: string, body?: Body) => declare(title, body, mode), { each });
  };
  const [skip, only] = [inMode("skip"), inMode("only")];
  return Object.assign(inMode("run"), { skip, todo: skip, only });
}

/** Gives `load` a stand-in for the "vitest" module, and lists the tests that it declares. */
export function collectTests(load: (vitest: Exports) => void): CollectedTest[] {
  const tests: (CollectedTest & { modes: Mode[] })[] = [];
  const open: { title: string; mode: Mode }[] = [];
  const describe = withModifiers((title, body, mode) => {
    open.push({ title, mode });
    body?.();
    open.pop();
  });
  const it = withModifiers((name, body, mode) => {
    const modes = [...open.map((group) => group.mode), mode];
    tests.push({ group: open[0]?.title ?? "", name, body, modes });
  });
  load({ describe, it, test: it, expect: chai.expect });

  const focused = tests.some(({ modes }) => modes.includes("only"));
  return tests.map(({ group, name, body, modes }) => {
    const skipped = modes.includes("skip") || (focused && !modes.includes("only"));
    return { group, name, body: skipped ? undefined : body };
  });
}
