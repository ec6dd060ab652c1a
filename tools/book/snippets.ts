import { readAnswers } from "./answers.ts";
import type { Lesson } from "./catalogue.ts";
import { answerTo, DIRECTIVES, type DirectiveContext, solvedLoader } from "./directives.ts";
import { ROOT, readIfPresent, readText } from "./files.ts";
import { findQuestions, type Question, TextFault, withoutMarkup } from "./questions.ts";
import { assertFiguresRecorded } from "./recorded-figures.ts";
import { lineAt } from "./syntax.ts";
import { findVariants } from "./variants.ts";

/** A code block with the directive above it, if it has one; or a directive that lacks its block. */
const BLOCK = /^(?:<!-- ([\w-]+)(.*?) -->\n)?```(.*)\n([\s\S]*?)^```$|^<!-- ([\w-]+).* -->$/gm;
const STAND_ALONE = ["widget", "question", "in-terminal", "in-browser"];
export const INPUT_LANGUAGES: string[] = ["python", "dates", "pen"];

export interface Refreshed {
  path: string;
  text: string;
  /** The line of each directive whose output was out of date. */
  staleLines: number[];
}

type Setting = Omit<DirectiveContext, "args" | "body" | "input">;

/** Puts `text` in the place of `count` lines. */
interface Edit {
  line: number;
  count: number;
  text: string;
}

function atLine<Result>(line: number, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new TextFault(line, (error as Error).message);
  }
}

/** The right choice's summary opens with the value, and no wrong one may. */
function answerEdits({ choices }: Question, value: string): Edit[] {
  const code = `<code>${value.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</code>`;
  return choices.flatMap(({ summary, right, line }) => {
    const written = /^<code>.*?<\/code>/.exec(summary)?.[0] ?? "";
    if ((written !== "" && withoutMarkup(written) === value) === right) return [];
    if (!right)
      throw new TextFault(line, `this choice is marked wrong, but the code gives ${value}.`);
    const rest = written ? summary.slice(written.length) : ` ${summary}`;
    return [{ line, count: 1, text: `<details><summary>${code}${rest}</summary>` }];
  });
}

function editsFor(original: string, setting: Setting): Edit[] {
  findVariants(original);
  assertFiguresRecorded(original);
  const edits: Edit[] = [];
  const inputs: { line: number; text: string }[] = [];
  const inputAbove = (line: number): string | undefined =>
    inputs.findLast((input) => input.line < line)?.text;

  for (const found of original.matchAll(BLOCK)) {
    const [block, name, words, language, body, bare] = found;
    const line = lineAt(original, found.index);
    const fresh = atLine(line, () => {
      if (bare && !STAND_ALONE.includes(bare))
        throw new Error(`"${bare}" needs a code block below it.`);
      if (!name || /^(question|in-terminal|in-browser)$/.test(name)) return body;
      if (!Object.hasOwn(DIRECTIVES, name)) throw new Error(`"${name}" is no directive.`);
      const args = words.split(" ").filter(Boolean);
      return `${DIRECTIVES[name]({ ...setting, args, body, input: inputAbove(line) })}\n`;
    });
    if (INPUT_LANGUAGES.includes(language)) inputs.push({ line, text: fresh });
    if (fresh === body) continue;
    const text = `<!-- ${name}${words} -->\n\`\`\`${language}\n${fresh}\`\`\``;
    edits.push({ line, count: block.split("\n").length, text });
  }
  for (const question of findQuestions(original)) {
    const { expression, firstLine, choices } = question;
    if (expression === undefined) continue;
    const context = { ...setting, args: [], body: expression, input: inputAbove(choices[0].line) };
    const value = atLine(firstLine, () => answerTo(context));
    edits.push(...answerEdits(question, value));
  }
  return edits.sort((a, b) => a.line - b.line);
}

function refresh(path: string, setting: Setting): Refreshed {
  const original = readText(path, setting.root);
  try {
    const edits = editsFor(original, setting);
    const lines = original.split("\n");
    for (const { line, count, text } of edits.toReversed()) lines.splice(line - 1, count, text);
    return { path, text: lines.join("\n"), staleLines: edits.map(({ line }) => line) };
  } catch (error) {
    throw error instanceof TextFault ? new Error(`${path}:${error.line}: ${error.message}`) : error;
  }
}

/** A lesson's text and its answers, with all that is generated made afresh from the code. */
export function refreshSnippets(
  lesson: Lesson,
  lessons: Lesson[],
  root: string = ROOT,
): Refreshed[] {
  const setting = { root, lessons, lesson, load: solvedLoader(root) };
  const { text, answers } = lesson.paths;
  if (readIfPresent(answers, root) === undefined) return [refresh(text, setting)];
  readAnswers(lesson, root);
  return [refresh(text, setting), refresh(answers, setting)];
}

/** Throws, with file and line, if a lesson's text or its answers do not match its code. */
export function assertSnippetsCurrent(
  lesson: Lesson,
  lessons: Lesson[],
  root: string = ROOT,
): void {
  const stale = refreshSnippets(lesson, lessons, root).find((file) => file.staleLines.length > 0);
  if (!stale) return;
  throw new Error(
    `${stale.path}:${stale.staleLines[0]}: this block is stale. Run: npm run generate`,
  );
}
