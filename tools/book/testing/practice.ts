// Four tiny lessons, so that tests of the tools are quick and do not depend on the real book.
// Lesson 3 is a side track, and lesson 2 builds on lesson 1 and has a challenge.
// Step 2 of lesson 4 is optional.
import { toStarter, withoutRegionMarks } from "../starter.ts";

const SOLUTION = `export function isGap(char: string): boolean {
  // #region isGap
  // Step 1: A space is a gap.
  return char === " ";
  // #endregion
}

export function words(text: string): string[] {
  // #region words
  // Step 2: Cut at each gap.
  return text.split(" ").filter((word) => word !== "");
  // #endregion
}
`;

const testsOf = (folder: string): string => `import { describe, expect, it } from "vitest";
import { isGap, words } from "../../exercises/${folder}.ts";
describe("step 1: gaps", () => {
  it.each([" ", "a"])("knows %j", (char) => expect(isGap(char)).toBe(char === " "));
});
describe("step 2: words", () => {
  it("no text has no words", () => expect(words("")).toEqual([]));
  it("the last word is kept", () => expect(words("pot lid")).toEqual(["pot", "lid"]));
  it("two gaps are one", () => expect(words("a  b")).toEqual(["a", "b"]));
});`;

const CHALLENGE_TESTS = `import { describe, expect, it } from "vitest";
import * as exercise from "../../exercises/02-more.ts";
describe("challenge: count", () => it("counts", () => expect(exercise.count("a b")).toBe(2)));`;

const choice = (text: string, explanation: string): string =>
  `<details><summary><code>${text}</code></summary>\n\n${explanation}\n\n</details>`;

const textOf = (title: string, matter: string): string => `---
part: Practice
goal: Cut text into words.
${matter}
---
# ${title}

<!-- figure row -->
\`\`\`text
[pot] [lid]
\`\`\`

<!-- question -->
How many words has "a b"?

${choice("three", "**Not quite.** A gap is no word.")}
${choice("two", "**Right.** One stands on each side.")}
<!-- /question -->

## Step 1: Gaps
${"\nSome prose.\n".repeat(30)}
## Step 2: Words
`;

const hintsOf = (step: number): string =>
  `## Step ${step}\n${[1, 2, 3].map((hint) => `### Hint ${hint}\nThink.\n`).join("")}`;

const MISTAKE = { name: "drops", find: '!== "")', replace: '!== "").slice(0, -1)' };

function lessonFiles(folder: string, matter: string, solution = SOLUTION): [string, string][] {
  const home = `lessons/${folder}`;
  const advice = "What ends the last word?";
  return Object.entries({
    [`${home}/README.md`]: textOf(folder.slice(3), matter),
    [`${home}/hints.md`]: hintsOf(1) + hintsOf(2),
    [`${home}/answers.md`]: "# Answers\n\n## Another way\n\nMatch the words instead.\n",
    [`${home}/figures.ts`]: "",
    [`${home}/lesson${Number.parseInt(folder, 10)}.test.ts`]: testsOf(folder),
    [`${home}/mistakes.ts`]: `export const mistakes = ${JSON.stringify([{ ...MISTAKE, advice }])};`,
    [`${home}/run.ts`]: `import { words } from "../../exercises/${folder}.ts";
export const run = (text: string) => words(text).map((word) => ({ word }));`,
    [`${home}/sample.py`]: "pot lid",
    [`solutions/${folder}.ts`]: solution,
    [`exercises/${folder}.ts`]: toStarter(solution, folder),
  });
}

const SECOND = `import * as first from "#earlier/01-words";
${SOLUTION.replace('char === " "', "first.isGap(char)")}`;

export const PRACTICE_FILES: Record<string, string> = Object.fromEntries([
  ...lessonFiles("01-words", ""),
  ...lessonFiles("02-more", "next: 4", SECOND),
  ...lessonFiles("03-aside", "track: side"),
  ...lessonFiles("04-last", "").map(([path, text]) => [
    path,
    path.endsWith(".md") || path.endsWith(".test.ts")
      ? text.replace(/(step 2):/i, "$1 (optional):")
      : text,
  ]),
  [
    "lessons/02-more/challenge.ts",
    'export const count = (text: string) => text.split(" ").length;',
  ],
  ["lessons/02-more/challenge2.test.ts", CHALLENGE_TESTS],
]);

/** The exercises of lessons 1 and 2. */
export const [FIRST, MORE]: string[] = ["exercises/01-words.ts", "exercises/02-more.ts"];

export const starter: string = PRACTICE_FILES[FIRST];
export const solved: string = withoutRegionMarks(SOLUTION);
export const moreSolved: string = withoutRegionMarks(SECOND);

/** The exercise of lesson 4, and its required step alone. */
export const LAST = "exercises/04-last.ts";
export const halfSolved: string = starter.replace("todo(1);", 'return char === " ";');

/** Has the lesson's one listed mistake, and so passes 3 of 5 tests. */
export const mistaken: string = solved.replace(MISTAKE.find, MISTAKE.replace);

/** `source`, with some code on line 7, at the top of the function that step 2 tests. */
export function withinWords(code: string, source: string = solved): string {
  return source.replace("string[] {\n", (line) => `${line}  ${code}\n`);
}
