// What the finished analyser must get right on every file.
import { isDeepStrictEqual } from "node:util";
import { isJudged } from "../../cpython/compare.ts";
import type { SourceFile } from "../../cpython/library.ts";
import type { Python, PythonError } from "../../cpython/python.ts";
import type { Query } from "./candidate.ts";
import type { Corpus } from "./corpus.ts";

/** What each side says, in words. */
export interface Difference {
  python: string;
  ours: string;
}

export interface Exam {
  claim: string;
  files: SourceFile[];
  query: Query;
  /** With `--mine`, the exam is set only if one of these lessons is the learner's. */
  lessons: number[];
  /** Is `source` one that the claim is about? Shrinking makes many that are not. */
  covers(source: string): boolean;
  differs(source: string, value: unknown): Difference | undefined;
}

function inWords(verdict: PythonError | null): string {
  return verdict ? `${verdict.kind} on line ${verdict.line}: ${verdict.message}` : "no error";
}

function firstDifferent(python: unknown[] | null, value: unknown): Difference | undefined {
  const [theirs, ours] = [python ?? [], value as unknown[]];
  const longer = theirs.length > ours.length ? theirs : ours;
  const at = longer.findIndex((_, index) => !isDeepStrictEqual(theirs[index], ours[index]));
  const shown = (items: unknown[]): string =>
    `item ${at + 1} is ${JSON.stringify(items[at]) ?? "missing"}`;
  return at === -1 ? undefined : { python: shown(theirs), ours: shown(ours) };
}

export function examsOn(corpus: Corpus, python: Python): Exam[] {
  const verdicts = (claim: string, files: SourceFile[]): Exam => ({
    claim,
    files,
    query: "verdicts",
    lessons: [7, 8, 9, 10, 12],
    covers: (source) => isJudged(python.verdictOf(source)),
    differs(source, value) {
      const expected = inWords(python.verdictOf(source));
      const ours = (value as (PythonError | null)[])
        .map(inWords)
        .find((words) => words !== expected);
      return ours === undefined ? undefined : { python: expected, ours };
    },
  });
  const covers = (source: string): boolean => python.verdictOf(source) === null;
  const ofValid = { files: corpus.library, covers };
  return [
    verdicts("Valid files: no error", corpus.library),
    verdicts("Spoiled copies: Python's kind, line and message", corpus.spoiled),
    verdicts("Spoiled copies that are still valid: no error", corpus.stillValid),
    verdicts("Generated programs: Python's verdict", corpus.generated),
    {
      claim: "Definitions: the names and lines of ast",
      ...ofValid,
      query: "outline",
      lessons: [11],
      differs: (source, value) => firstDifferent(python.outlineOf(source), value),
    },
    {
      claim: "Tokens: on the lines of tokenize",
      ...ofValid,
      query: "layout",
      lessons: [16],
      differs: (source, value) => firstDifferent(python.layoutOf(source), value),
    },
    {
      claim: "Printed at 2, 4 and tabs: the same tree",
      ...ofValid,
      query: "printed",
      lessons: [17],
      differs(source, value) {
        const tree = python.treeOf(source);
        const text = (value as string[]).find(
          (each) => each !== source && python.treeOf(each) !== tree,
        );
        if (text === undefined) return undefined;
        const verdict = python.verdictOf(text);
        const words = verdict ? inWords(verdict) : "another syntax tree";
        return { python: `${words}, in what was printed`, ours: JSON.stringify(text) };
      },
    },
  ];
}
