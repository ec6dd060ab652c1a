import { parse, type Statement } from "#earlier/17-a-tree-of-blocks";
import { type Token, tokensOf, UnexpectedToken } from "#given/tokens";
import { streamBeside } from "../16-indent-and-dedent/stream.ts";
import type { Diagram, Figure, Paint, Shape } from "../figure.ts";
import { box, link, shortened, words } from "../support/shapes.ts";

/** The columns that the calls have, to the left of the tree. */
const CALLS = 12;

/** A statement, or the file, with the first and last of its tokens and its place in the picture. */
interface Branch {
  text: string;
  depth: number;
  first: number;
  last: number;
  middle: number;
  children: Branch[];
}

/** Sets the finished tree out, so that nothing shifts as it grows. Each leaf has its own columns. */
function setOut(tree: Statement[], tokens: Token[]): { all: Branch[]; columns: number } {
  const all: Branch[] = [];
  let [next, left] = [0, CALLS + 1];
  function place({ text: whole, body }: Statement, depth: number): Branch {
    const [text, start] = [shortened(whole, 12) || "(empty)", left];
    const branch: Branch = { text, depth, first: next, last: 0, middle: 0, children: [] };
    all.push(branch);
    if (depth > 0) next += tokens[next].type === "BLANK" ? 1 : body.length > 0 ? 3 : 2;
    branch.children = body.map((statement) => place(statement, depth + 1));
    if (depth === 0 || body.length > 0) next += 1;
    left = Math.max(left, start + Math.max(text.length + 3, 5));
    // A header stands midway over its block, as far as its own width allows.
    const [ends, half] = [[branch.children.at(0), branch.children.at(-1)], text.length / 2 + 1];
    const [a, b] = ends.map((child) => child?.middle ?? (start + left - 1) / 2);
    branch.middle = Math.min(Math.max((a + b) / 2, start + half), left - 1 - half);
    branch.last = next - 1;
    return branch;
  }
  place({ text: "file", body: tree }, 0);
  return { all, columns: left };
}

/** One box for each rule that is at work on a branch, level with the part that it is making. */
function callsOf(
  { depth, first, last, children }: Branch,
  at: number,
): { rule: string; row: number; tint: number }[] {
  if (at < first || at > last) return [];
  if (depth === 0) return [{ rule: "file", row: 2, tint: 0 }];
  const statement = { rule: "statement", row: depth * 2 + 1, tint: depth - 1 };
  const inBlock = children.length > 0 && at >= first + 2;
  return inBlock ? [statement, { rule: "block", row: depth * 2 + 2, tint: depth }] : [statement];
}

/** The tree and the calls, just as the token at `at` is taken. */
function parsing(tokens: Token[], at: number): Diagram {
  const { all, columns } = setOut(parse(tokens), tokens);
  const begun = all.filter(({ first }) => first <= at);
  const paintOf = ({ depth, last }: Branch): Paint =>
    at <= last ? { tint: Math.max(depth - 1, 0) } : {};
  const calls = begun.flatMap((branch) => callsOf(branch, at));
  const innermost = begun.findLast(({ last }) => at <= last);
  const shapes: Shape[] = [
    words("calls waiting", [0, 1]),
    ...calls.flatMap(({ rule, row, tint }, nth): Shape[] => [
      { shape: "band", from: [0, row], to: [columns, row], tint },
      box(rule, [0, row], CALLS - 1, {
        tint,
        tone: nth === calls.length - 1 ? "focus" : undefined,
      }),
    ]),
    ...begun.flatMap(({ middle, depth, children }) =>
      children
        .filter(({ first }) => first <= at)
        .map((child) => {
          const paint: Paint = at <= child.last ? { tone: "focus" } : {};
          return link(
            [
              [middle, depth * 2 + 1],
              [child.middle, depth * 2 + 3],
            ],
            paint,
          );
        }),
    ),
    ...begun.map((branch) => {
      const { text, middle, depth } = branch;
      const paint: Paint = branch === innermost ? { tone: "focus" } : paintOf(branch);
      return box(text, [middle - (text.length + 2) / 2, depth * 2 + 1], text.length + 2, paint);
    }),
  ];
  const rows = Math.max(...all.map(({ depth }) => depth * 2 + 1), 2);
  const says = `Calls waiting: ${calls.map(({ rule }) => rule).join(", ")}. The last is making ${innermost?.text}`;
  return { kind: "diagram", sketch: { columns, rows, shapes, says } };
}

export const growing: Figure = {
  caption:
    "The parser is taking the marked token. The token is inside some statements and blocks, and each of those has a call that is still waiting.",
  input: "if a:\n  b\n  if c:\n    d\n    e\nf",
  knob: {
    label: "Tokens taken",
    min: 1,
    max: (text) => tokensOf(text).length,
    value: 11,
    plays: true,
  },
  draw(text, taken) {
    const tokens = tokensOf(text);
    const source = streamBeside(text, tokens, taken);
    try {
      return [source, parsing(tokens, taken - 1)];
    } catch (error) {
      if (!(error instanceof UnexpectedToken)) throw error;
      return [source, { kind: "note", text: error.message, tone: "bad" }];
    }
  },
};
