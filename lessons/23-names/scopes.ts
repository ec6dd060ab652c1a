// The chain of scopes beside the waiting calls, as a figure and in the stepper.
import type { NameInterpreter, Scope } from "#earlier/23-names";
import type { Statement } from "#given/pen-tree";
import { lineSpans } from "../16-indent-and-dedent/spans.ts";
import type { Diagram, Figure, Paint, Point, Shape } from "../figure.ts";
import type { Frame } from "../kit.ts";
import { penParts } from "../support/pen.ts";
import { intercept, runFrames, traceRun, whileOn } from "../support/pen-traces.ts";
import { box, link, shortened, words } from "../support/shapes.ts";

type Parse = (source: string) => Statement[];

const short = (value: number): string => (Number.isFinite(value) ? `${+value.toFixed(2)}` : "?");

function variablesOf({ values }: Scope): string {
  return [...values].map(([name, value]) => `${name} = ${short(value)}`).join(", ");
}

/** The scope itself comes first. */
function chainOf(scope: Scope | null): Scope[] {
  return scope ? [scope, ...chainOf(scope.parent)] : [];
}

export function scopeFrames(source: string, interpreter: NameInterpreter, parse: Parse): Frame[] {
  const look = (): Frame["state"] => ({
    scopes: chainOf(interpreter.scope)
      .map((scope) => variablesOf(scope) || "(empty)")
      .reverse(),
  });
  return runFrames(source, interpreter, () => interpreter.run(parse(source)), look);
}

/** A scope whose block is in progress. */
interface Open {
  /** The call that it was made for. A block's scope has none. */
  call?: string;
  variables: string;
  /** Its parent's place among the open scopes, or -1. */
  parent: number;
  /** Whether the running statement can reach it. */
  visible: boolean;
}

const MOST_MOMENTS = 40;

function history(
  source: string,
  interpreter: NameInterpreter,
  parse: Parse,
): ReturnType<typeof traceRun<Open[]>> {
  const open: { scope: Scope; call?: string }[] = [];
  intercept(interpreter, "runIn", (proceed, scope: Scope, block: Statement[]) => {
    const procedure = interpreter.procedures.find(({ body }) => body === block);
    const call = procedure && `${procedure.name}(${[...scope.values.values()].map(short)})`;
    return whileOn(open, { scope, call: open.length === 0 ? "program" : call }, proceed);
  });
  const look = (): Open[] =>
    open.map(({ scope, call }) => ({
      call,
      variables: variablesOf(scope),
      parent: open.findIndex((other) => other.scope === scope.parent),
      visible: chainOf(interpreter.scope).includes(scope),
    }));
  return traceRun(interpreter, () => interpreter.run(parse(source)), look, MOST_MOMENTS);
}

const [LEFT, WIDTH] = [14, 20];
const rowOf = (at: number): number => 2 + at * 2;

function shapesOf({ call, variables, parent, visible }: Open, at: number, all: Open[]): Shape[] {
  const row = rowOf(at);
  const tint = all.slice(0, at + 1).filter((open) => open.call).length - 1;
  const paint: Paint = visible ? { tint } : { tone: "faint" };
  const [edge, beyond, middle] = [LEFT + WIDTH, LEFT + WIDTH + 2, LEFT + WIDTH / 2];
  const straight: Point[] = [
    [middle, rowOf(parent)],
    [middle, row],
  ];
  const round: Point[] = [
    [edge, rowOf(parent)],
    [beyond, rowOf(parent)],
    [beyond, row],
    [edge, row],
  ];
  const way = link(parent === at - 1 ? straight : round, { tone: visible ? "focus" : "faint" });
  const here: Paint = at === all.length - 1 ? { tone: "focus" } : {};
  return [
    ...(parent === -1 ? [] : [way]),
    ...(call ? [box(shortened(call, LEFT - 4), [0, row], LEFT - 2, { tint })] : []),
    box(shortened(variables, WIDTH - 2) || "empty", [LEFT, row], WIDTH, { ...paint, ...here }),
  ];
}

function diagramOf(open: Open[], most: number): Diagram {
  const all = open.flatMap(shapesOf);
  // A link that can be followed is drawn over one that cannot, and the boxes over both.
  const layer = ({ shape, tone }: Shape): number => (shape === "box" ? 2 : +(tone === "focus"));
  const shapes = [
    words("calls", [1, 1]),
    words("scopes", [LEFT + 1, 1]),
    ...all.toSorted((a, b) => layer(a) - layer(b)),
  ];
  const seen = open.filter(({ visible }) => visible).map(({ variables }) => variables || "empty");
  const says = `Calls: ${open.flatMap(({ call }) => call ?? [])}. The chain: ${seen.reverse().join("; ")}`;
  return {
    kind: "diagram",
    sketch: { columns: LEFT + WIDTH + 3, rows: rowOf(most - 1), shapes, says },
  };
}

export function scopesFigure(
  fixed: { caption: string; input: string; value: number },
  makeInterpreter: () => NameInterpreter,
  parse: Parse,
): Figure {
  const max = (text: string): number =>
    Math.max(history(text, makeInterpreter(), parse).moments.length, 1);
  return {
    caption: fixed.caption,
    input: fixed.input,
    knob: { label: "Statements run", min: 1, max, value: fixed.value, plays: true },
    draw(text, count) {
      const { moments, error } = history(text, makeInterpreter(), parse);
      if (error) return penParts(text, { error });
      const now = moments[count - 1];
      if (now === undefined) return penParts(text, { strokes: [] });
      const most = Math.max(...moments.map(({ state }) => state.length));
      const mark = { ...lineSpans(text)(now.statement.line), tone: "focus" } as const;
      return [{ kind: "source", text, marks: [mark] }, diagramOf(now.state, most)];
    },
  };
}
