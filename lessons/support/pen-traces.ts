// Watches a parser or an interpreter at work, for Part V's figures and for the stepper.
import type { Interpreter } from "#earlier/20-run-a-tree";
import type { Pen } from "#given/pen";
import type { Cursor } from "#given/pen-tokens";
import type { Statement } from "#given/pen-tree";
import { lineSpans } from "../16-indent-and-dedent/spans.ts";
import type { Frame } from "../kit.ts";
import { caught, type Failed } from "./pen.ts";
import { headOf } from "./pen-trees.ts";

/** Every call of that method of `owner` now goes through `around`, which makes it with `proceed`. */
export function intercept<Args extends unknown[]>(
  owner: object,
  method: string,
  around: (proceed: () => unknown, ...args: Args) => unknown,
): void {
  const original = Reflect.get(owner, method);
  Reflect.set(owner, method, (...args: Args) => around(() => original.apply(owner, args), ...args));
}

/** Keeps `item` on the stack while `action` runs. */
export function whileOn<Item, T>(stack: Item[], item: Item, action: () => T): T {
  stack.push(item);
  try {
    return action();
  } finally {
    stack.pop();
  }
}

export interface Moment<State> {
  statement: Statement;
  /** The statements that have begun and not ended, the outermost first. */
  waiting: Statement[];
  state: State;
}

const ENOUGH = new Error("The trace is long enough.");

/** A moment for each statement: as it ends or, if other statements run inside it, as it begins. */
export function traceRun<State>(
  interpreter: Interpreter,
  run: () => unknown,
  look: () => State,
  most: number,
): { moments: Moment<State>[] } & Partial<Failed> {
  const moments: Moment<State>[] = [];
  const waiting: Statement[] = [];
  intercept(interpreter, "execute", (proceed, statement: Statement) => {
    if (moments.length === most) throw ENOUGH;
    const moment = { statement, waiting: [...waiting], state: look() };
    moments.push(moment);
    whileOn(waiting, statement, proceed);
    if (moments.at(-1) === moment) moment.state = look();
  });
  try {
    return { moments, ...caught(() => void run()) };
  } catch (error) {
    if (error !== ENOUGH) throw error;
    return { moments };
  }
}

function penState({ x, y, heading, strokes }: Pen): Frame["state"] {
  const round = (value: number): number => Math.round(value * 100) / 100 + 0;
  return { x: round(x), y: round(y), heading: round(heading), strokes: strokes.length };
}

export function errorFrames(source: string, { error }: Partial<Failed>): Frame[] {
  return error ? [{ ...lineSpans(source)(error.line), state: { error: error.kind } }] : [];
}

/** The stepper's stops for a run of `source`. */
export function runFrames(
  source: string,
  interpreter: Interpreter,
  run: () => unknown,
  look: () => Frame["state"] = () => ({}),
): Frame[] {
  const spanOf = lineSpans(source);
  const state = (): Frame["state"] => ({ ...look(), ...penState(interpreter.pen) });
  const trace = traceRun(interpreter, run, state, 600);
  const frames = trace.moments.map(({ statement, waiting, state }) => ({
    ...spanOf(statement.line),
    state: { statement: headOf(statement), waiting: waiting.slice(-8).map(headOf), ...state },
  }));
  return [...frames, ...errorFrames(source, trace)];
}

/** One call of a parser's rule. It took the tokens from `first` up to, but not including, `end`. */
export interface RuleCall {
  rule: string;
  depth: number;
  first: number;
  end: number;
}

/** The calls of these methods, in the order in which they begin. The list fills as the parser works. */
export function traceRules(parser: { cursor: Cursor }, rules: string[]): RuleCall[] {
  const calls: RuleCall[] = [];
  const waiting: string[] = [];
  for (const rule of rules) {
    intercept(parser, rule, (proceed) => {
      const call = { rule, depth: waiting.length, first: parser.cursor.taken, end: 0 };
      calls.push(call);
      const result = whileOn(waiting, rule, proceed);
      call.end = parser.cursor.taken;
      return result;
    });
  }
  return calls;
}

/** The stepper's stops for the statements of a tree, in the order in which they are written. */
export function treeFrames(source: string, parse: (source: string) => Statement[]): Frame[] {
  const tree = caught(() => parse(source));
  if ("error" in tree) return errorFrames(source, tree);
  const spanOf = lineSpans(source);
  const walk = (block: Statement[], inside: string[]): Frame[] =>
    block.flatMap((node) => [
      { ...spanOf(node.line), state: { statement: headOf(node), inside } },
      ...("body" in node ? walk(node.body, [...inside, headOf(node)]) : []),
      ...(node.type === "if" ? walk(node.otherwise, [...inside, "else:"]) : []),
    ]);
  return walk(tree, []);
}
