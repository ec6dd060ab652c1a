// The printers that the learner's test is tried on.
import { type Printer, printTree, type Statement } from "#earlier/17-a-tree-of-blocks";

interface Line {
  text: string;
  depth: number;
}

function linesOf(tree: Statement[], depth = 0): Line[] {
  return tree.flatMap(({ text, body }) => [{ text, depth }, ...linesOf(body, depth + 1)]);
}

function write(lines: Line[]): string {
  return lines.map(({ text, depth }) => `${"  ".repeat(depth)}${text}\n`).join("");
}

export const withTabs: Printer = (tree) => printTree(tree, "\t");

/** Right too, though it indents by three, pads empty lines and ends lines as Windows does. */
export const withOddLayout: Printer = (tree) =>
  linesOf(tree)
    .map(({ text, depth }) => `${"   ".repeat(depth)}${text || " "}\r\n`)
    .join("");

export const forgetsComments: Printer = (tree) =>
  write(linesOf(tree).filter(({ text }) => !text.startsWith("#")));

export const indentsEveryLine: Printer = (tree) =>
  write(
    linesOf(tree).flatMap(({ text, depth }) => text.split("\n").map((text) => ({ text, depth }))),
  );

export const stopsAtTwoLevels: Printer = (tree) =>
  write(linesOf(tree).map(({ text, depth }) => ({ text, depth: Math.min(depth, 2) })));

export const stepsBackOneLevel: Printer = (tree) => {
  let last = 0;
  const lines = linesOf(tree).map(({ text, depth }) => {
    last = Math.max(depth, last - 1);
    return { text, depth: last };
  });
  return write(lines);
};

export const dropsEmptyLines: Printer = (tree) =>
  write(linesOf(tree).filter(({ text }) => text !== ""));

export const squeezesSpaces: Printer = (tree) => withTabs(tree).replace(/ +/g, " ");

export const trimsLines: Printer = (tree) => withTabs(tree).replace(/ +$/gm, "");

export const addsAStatement: Printer = (tree) => `${withTabs(tree)}pass\n`;

export const reversesInPlace: Printer = (tree) => withTabs(tree.reverse());

export const throws: Printer = () => {
  throw new Error("This printer is out of paper.");
};
