import type { FailureFacts } from "../explain/failure.ts";
import type { Call, Ending, PlannedTest, Reply, TestProblem } from "./events.ts";

/** What was seen while one test ran, or while the files were loading. */
export interface Evidence extends Ending {
  /** The last call into the exercise. */
  call?: Call;
  logs: string[];
}

export interface TestResult extends PlannedTest, Evidence {
  /** From the "step N" that its group's title starts with. */
  step?: number;
  /** Whether that title goes on with "(optional)". */
  optional: boolean;
  /** "not-run" if it was skipped, or the run was stopped before its turn. */
  outcome: "passed" | "failed" | "not-run";
}

export interface Failure extends FailureFacts {
  test?: TestResult;
}

/** All but `tests` and `withOptional` leaves the optional steps out. */
export interface TestVerdict {
  /** "done" needs at least one test, and every one of them to pass. */
  status: "done" | "not-started" | "failing";
  passed: number;
  /** 0 if the files could not be loaded. */
  total: number;
  tests: TestResult[];
  failures: Failure[];
  /** What was printed while the files were loading. */
  logs: string[];
  /** In a terminal: the files that the run read, and why Vitest ran it in the quick engine's place. */
  files?: string[];
  notice?: string;
  /** The same run with its optional steps counted, if it has any. */
  withOptional?: TestVerdict;
}

function planned(test: PlannedTest): TestResult {
  const [, number, mark] = /^step (\d+)( \(optional\))?/i.exec(test.group) ?? [];
  const step = Number(number) || undefined;
  return { ...test, step, optional: mark !== undefined, outcome: "not-run", logs: [] };
}

function replay(events: Reply[]): { tests: TestResult[]; outside: Evidence } {
  const outside: Evidence = { logs: [] };
  let tests: TestResult[] = [];
  let running: TestResult | undefined;
  for (const event of events) {
    const evidence = running ?? outside;
    if (event.type === "plan") {
      tests = event.tests.map(planned);
      outside.call = undefined;
    } else if (event.type === "start") running = tests[event.test];
    else if (event.type === "call") evidence.call = event.call;
    else if (event.type === "log") evidence.logs.push(event.text);
    else if (event.type === "end" || event.type === "abort") {
      evidence.problem ??= event.problem;
      if (event.type === "end") evidence.clue = event.clue;
      if (running) running.outcome = event.problem ? "failed" : "passed";
      running = undefined;
    }
  }
  return { tests, outside };
}

/** With `--mine`, the step that is not written may belong to an earlier lesson. */
function isFirstTodo(problem: TestProblem | undefined, exercise: string | undefined): boolean {
  if (problem?.kind !== "not-written" || problem.step !== 1) return false;
  return !exercise || !problem.place || problem.place.path === exercise;
}

function judge(
  counted: TestResult[],
  outside: Evidence,
  exercise: string | undefined,
): Omit<TestVerdict, "tests"> {
  const failures: Failure[] = counted.flatMap((test) => {
    const { problem, call, clue, logs } = test;
    return problem ? [{ test, problem, call, clue, logs: [...outside.logs, ...logs] }] : [];
  });
  if (outside.problem) failures.push({ ...outside, problem: outside.problem });
  const passed = counted.filter(({ outcome }) => outcome === "passed").length;
  const total = counted.length;
  let status: TestVerdict["status"] = "failing";
  if (total > 0 && passed === total && failures.length === 0) status = "done";
  if (passed === 0 && isFirstTodo(failures[0]?.problem, exercise)) status = "not-started";
  return { status, passed, total, failures, logs: outside.logs };
}

/** Folds the events of a run, whole or cut short, into what the learner is told. */
export function verdictOf(events: Reply[], exercise?: string): TestVerdict {
  const { tests, outside } = replay(events);
  const required = tests.filter(({ optional }) => !optional);
  const verdict = { ...judge(required, outside, exercise), tests };
  if (required.length === tests.length) return verdict;
  return { ...verdict, withOptional: { ...judge(tests, outside, exercise), tests } };
}

/** Whether every test of a step has passed. */
export function stepPasses({ tests }: TestVerdict, number: number): boolean {
  const own = tests.filter(({ step }) => step === number);
  return own.length > 0 && own.every(({ outcome }) => outcome === "passed");
}

/** Whether the first failure is of a kind that `advise` may have a question for. */
export function mayAdvise({ failures: [first] }: TestVerdict): boolean {
  return (
    first?.test !== undefined &&
    ["mismatch", "changed", "thrown", "stopped"].includes(first.problem.kind)
  );
}
