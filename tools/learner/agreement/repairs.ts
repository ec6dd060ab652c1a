// How well `fix` and `causeLine` do. Neither has an answer every time, so these are only counted.
import { reindent } from "../../../solutions/17-a-tree-of-blocks.ts";
import type { SourceFile } from "../../cpython/library.ts";
import type { Python } from "../../cpython/python.ts";
import {
  ONE_LINE_SLIPS,
  RUN_SLIPS,
  type Slip,
  type Spoiled,
  spoiledCopies,
} from "../../cpython/slips.ts";
import { type Ask, answered } from "./ask.ts";
import type { Query } from "./candidate.ts";

type RepairResult = "right" | "left" | "wrong";

export interface RepairScore extends Record<RepairResult, number> {
  task: string;
}

const SEED = 2;
const STYLES = { "four spaces": "    ", "two spaces": "  ", tabs: "\t" };

export async function scoreRepairs(
  files: SourceFile[],
  python: Python,
  ask: Ask,
  count: number,
): Promise<RepairScore[]> {
  function refused(originals: SourceFile[], slips: Slip[]): Spoiled[] {
    const copies: Spoiled[] = [];
    for (const copy of spoiledCopies(originals, slips, SEED)) {
      if (python.verdictOf(copy.source) !== null && copies.push(copy) === count) break;
    }
    return copies;
  }

  async function score(
    task: string,
    query: Query,
    copies: Spoiled[],
    judge: (copy: Spoiled, value: unknown) => RepairResult,
  ): Promise<RepairScore> {
    const tally = { task, right: 0, left: 0, wrong: 0 };
    for await (const [copy, { value }] of answered(task, copies, query, ask)) {
      tally[value === null || value === undefined ? "left" : judge(copy, value)] += 1;
    }
    return tally;
  }

  function mending({ original, source }: Spoiled, mended: unknown): RepairResult {
    if (mended === original) return "right";
    const tree = mended === source ? null : python.treeOf(mended as string);
    if (tree === null) return "left";
    return tree === python.treeOf(original) ? "right" : "wrong";
  }

  const blaming = ({ line }: Spoiled, blamed: unknown): RepairResult =>
    blamed === line ? "right" : "wrong";
  const scores = [
    await score("Name the spoiled line", "cause", refused(files, ONE_LINE_SLIPS), blaming),
  ];
  for (const [style, unit] of Object.entries(STYLES)) {
    const restyled = files.map(({ name, source }) => ({ name, source: reindent(source, unit) }));
    const copies = refused(restyled, [...ONE_LINE_SLIPS, ...RUN_SLIPS]);
    scores.push(await score(`Mend a file of ${style}`, "mended", copies, mending));
    scores.push(await score(`Mend a file of ${style}, guessing`, "guessed", copies, mending));
  }
  return scores;
}
