// Which of the learner's statements the tests run.

import { lineAt, typescript } from "../../book/syntax.ts";
import { TICK } from "../run/loops.ts";
import { MOST_TURNS, type OwnResults } from "./results.ts";
import type { LoadVersion } from "./trials.ts";

const HIT = "__offsideHit";

export interface Statement {
  from: number;
  to: number;
  line: number;
  /** Whether the first failing test runs it. */
  fails: boolean;
  /** How many of the passing tests do. */
  passes: number;
}

/** Has each statement within a function call HIT with its number. */
function traced(source: string): { code: string; statements: Statement[] } {
  const insertions: { at: number; text: string }[] = [];
  const statements: Statement[] = [];
  typescript.parse(source).iterate({
    enter({ name, type, node, from, to }) {
      const parent = node.parent?.name ?? "";
      if (!type.is("Statement") || !/^(?:Block|SwitchBody|IfStatement)$/.test(parent)) return;
      if (source.startsWith(TICK, from)) return;
      const hit = `${HIT}(${statements.length});`;
      if (parent !== "IfStatement") insertions.push({ at: from, text: `;${hit}` });
      else if (name === "Block") return;
      else insertions.push({ at: from, text: `{${hit}` }, { at: to, text: "}" });
      statements.push({ from, to, line: lineAt(source, from), fails: false, passes: 0 });
    },
  });
  const code = insertions
    .reverse()
    .sort((a, b) => b.at - a.at)
    .reduce((text, each) => text.slice(0, each.at) + each.text + text.slice(each.at), source);
  return { code, statements };
}

/** The statements of `source`, each before those within it. Its loops must be guarded. */
export function coverageOf(source: string, load: LoadVersion, results: OwnResults): Statement[] {
  const { code, statements } = traced(source);
  const version = load(code);
  function runBy(test: number, mostTurns: number): Set<Statement> {
    const run = new Set<Statement>();
    Reflect.set(globalThis, HIT, (number: number) => run.add(statements[number]));
    version(test, mostTurns, true);
    Reflect.deleteProperty(globalThis, HIT);
    return run;
  }
  const [{ test, mostTurns }] = results.failed;
  for (const statement of runBy(test, mostTurns)) statement.fails = true;
  for (const passed of [...results.passedInStep, ...results.passedElsewhere]) {
    for (const statement of runBy(passed, MOST_TURNS)) statement.passes += 1;
  }
  return statements;
}

/** Those that the failing test runs and no passing one does, unless they are the solution's too. */
export function untriedIn(statements: Statement[], written: string, solution: string): Statement[] {
  const lines = written.split("\n");
  const known = new Set(solution.split("\n").map((line) => line.trim()));
  return statements.filter(
    ({ fails, passes, line }) => fails && passes === 0 && !known.has(lines[line - 1].trim()),
  );
}
