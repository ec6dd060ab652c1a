import type { Statement } from "#given/pen-tree";

export function countStatements(block: Statement[]): number {
  let count = 0;
  for (const statement of block) {
    count += 1;
    if (statement.type === "repeat") count += countStatements(statement.body);
    if (statement.type === "if") {
      count += countStatements(statement.body);
      count += countStatements(statement.otherwise);
    }
  }
  return count;
}

export const OPERATORS: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
};
