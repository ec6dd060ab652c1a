// Pen's syntax trees, as text and as diagrams. A learner's tree may have any shape.
import type { Expression, Statement } from "#given/pen-tree";
import type { Diagram, Paint, Shape } from "../figure.ts";
import { box, link, shortened } from "./shapes.ts";

const unknown = (node: unknown): string => `‹${JSON.stringify(node)}›`;
const listed = <T>(items: T[], show: (item: T) => string): string =>
  Array.isArray(items) ? items.map(show).join(", ") : unknown(items);

/** An expression, with parentheses round every binary node. */
export function written(node: Expression): string {
  if (node?.type === "number") return `${node.value}`;
  if (node?.type === "name") return typeof node.name === "string" ? node.name : unknown(node);
  if (node?.type === "call") return `${node.name}(${listed(node.args, written)})`;
  if (node?.type !== "binary") return unknown(node);
  return `(${written(node.left)} ${node.operator} ${written(node.right)})`;
}

function bare(node: Expression): string {
  return node?.type === "binary" ? written(node).slice(1, -1) : written(node);
}

/** A statement's own line, without its block. */
export function headOf(node: Statement): string {
  if (node?.type === undefined) return unknown(node);
  if (node.type === "repeat") return `repeat ${bare(node.count)}:`;
  if (node.type === "if") return `if ${bare(node.condition)}:`;
  if (node.type === "to") return `to ${node.name}(${listed(node.parameters, String)}):`;
  if (node.type === "call") return written(node);
  if (node.type === "custom") return `${node.keyword}`;
  if (node.type === "let") return `let ${node.name} = ${bare(node.value)}`;
  if (node.type === "assign") return `${node.name} = ${bare(node.value)}`;
  return `${node.type} ${bare(node.value)}`;
}

/** A block as lines of Pen, at two spaces a block. `mark` is put after each statement. */
export function outline(block: Statement[], mark = (_: Statement): string => ""): string[] {
  if (!Array.isArray(block)) return [unknown(block)];
  const inside = (inner: Statement[]): string[] => outline(inner, mark).map((line) => `  ${line}`);
  return block.flatMap((node) => [
    headOf(node) + mark(node),
    ...("body" in Object(node) ? inside(Object(node).body) : []),
    ...(node?.type === "if" && node.otherwise?.length !== 0
      ? ["else:", ...inside(node.otherwise)]
      : []),
  ]);
}

/** One box of a diagram. */
export interface Branch extends Paint {
  text: string;
  /** Its longest text, if that changes as a knob turns. */
  longest?: string;
  /** It keeps its place, but is not drawn yet. */
  hidden?: boolean;
  children: Branch[];
}

type Styler<Node> = (node: Node) => Partial<Branch>;

export function expressionBranch(node: Expression, style?: Styler<Expression>): Branch {
  const sides = node?.type === "binary" ? [node.left, node.right] : [];
  const text = node?.type === "binary" ? `${node.operator}` : written(node);
  return { text, children: sides.map((side) => expressionBranch(side, style)), ...style?.(node) };
}

export function programBranch(program: Statement[], style?: Styler<Statement>): Branch {
  function branchOf(node: Statement): Branch {
    const children = ("body" in node ? node.body : []).map(branchOf);
    const other = node.type === "if" ? node.otherwise.map(branchOf) : [];
    if (other.length > 0) children.push({ text: "else", hidden: other[0].hidden, children: other });
    return { text: headOf(node).replace(/:$/, ""), children, ...style?.(node) };
  }
  return { text: "program", children: program.map(branchOf) };
}

const WIDEST = 14;

function saying({ text, children }: Branch): string {
  const shown = children.filter(({ hidden }) => !hidden);
  return shown.length === 0 ? text : `${text} over (${shown.map(saying).join(", ")})`;
}

/** The root is at the top, and each box stands midway over its children. */
export function treeDiagram(root: Branch, label?: string): Diagram {
  const links: Shape[] = [];
  const boxes: Shape[] = [];
  let rows = 1;
  const roomOf = ({ text, longest = text }: Branch): number =>
    Math.min([...longest].length, WIDEST) + 3;
  const spanOf = (branch: Branch): number => Math.max(roomOf(branch), below(branch));
  const below = ({ children }: Branch): number =>
    children.reduce((sum, child) => sum + spanOf(child), 0);

  function place(branch: Branch, left: number, row: number): number {
    const [span, half] = [spanOf(branch), (roomOf(branch) - 1) / 2];
    let next = left + Math.floor((span - below(branch)) / 2);
    const middles = branch.children.map((child) => {
      next += spanOf(child);
      return place(child, next - spanOf(child), row + 2);
    });
    const over = ((middles[0] ?? left) + (middles.at(-1) ?? left)) / 2;
    const middle = Math.min(Math.max(over, left + half), left + span - 1 - half);
    rows = Math.max(rows, row);
    if (branch.hidden) return middle;
    for (const [at, { hidden, tone, tint }] of branch.children.entries()) {
      const paint: Paint = tone === "focus" || tint !== undefined ? { tone: "focus" } : {};
      const top: [number, number] = [middle, row];
      if (!hidden) links.push(link([top, [middles[at], row + 2]], paint));
    }
    const { tone, tint } = branch;
    const text = shortened(branch.text, WIDEST);
    const width = [...text].length + 2;
    boxes.push(box(text, [middle - width / 2, row], width, { tone, tint }));
    return middle;
  }
  place(root, 0, 1);
  const sketch = { columns: spanOf(root), rows, shapes: [...links, ...boxes], says: saying(root) };
  return { kind: "diagram", label, sketch };
}
