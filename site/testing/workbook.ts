// A workbook of one small lesson, for tests of the build to change and to break.
import { emptyWorkbook, type Workbook } from "../../tools/book/testing/workbook.ts";

export const TEXT = "lessons/01-halve/README.md";
export const HINTS = "lessons/01-halve/hints.md";
export const PAGE = "lessons/01-halve.html";
export const EXERCISE = "exercises/01-halve.ts";

/** The line of TEXT that holds the word PROSE, which a test can replace. */
export const PROSE_LINE = 9;

const LESSON = `---
part: Sums
goal: Halve a number.
---

# Halve it

Two lines make up this paragraph.
PROSE

## Step 1: Divide

<!-- calls -->
\`\`\`ts
half(8); // → 4
\`\`\`

## Recap

That is all.
`;

const SOLUTION = `export function half(whole: number): number {
  // #region half
  // Step 1: Divide by two.
  return whole / 2;
  // #endregion
}
`;

export interface SmallWorkbook extends Workbook {
  edit(path: string, find: string, replacement: string): void;
  /** The text of a built file, by its address. */
  built(address: string): string;
  addLesson(folder: string): void;
}

/** It is removed when the running test ends. It has no exercises/, which the build never reads. */
export function smallWorkbook(): SmallWorkbook {
  const workbook = emptyWorkbook();
  const { read, write } = workbook;
  const addLesson = (folder: string): void => {
    const hints = ["Ask", "Plan", "Write"].map((word) => `### Hint\n\n${word} first.\n`);
    const unread = [`lesson${Number.parseInt(folder, 10)}.test.ts`, "run.ts", "mistakes.ts"];
    for (const name of [...unread, "sample.txt"]) write(`lessons/${folder}/${name}`, "\n");
    write(`lessons/${folder}/README.md`, LESSON);
    write(`lessons/${folder}/hints.md`, `## Step 1\n\n${hints.join("\n")}`);
    write(`solutions/${folder}.ts`, SOLUTION);
  };
  addLesson("01-halve");
  return {
    ...workbook,
    addLesson,
    edit: (path, find, replacement) => write(path, read(path).replace(find, replacement)),
    built: (address) => read(`site/dist/${address}`),
  };
}
