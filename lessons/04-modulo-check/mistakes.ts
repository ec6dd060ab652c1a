import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  { name: "divides the wrong way round", find: "count % level", replace: "level % count" },
  { name: "assumes that the level is 4", find: "count % level", replace: "count % 4" },
  {
    name: "judges before the last space is counted",
    find: "judge(after.count, after.level)",
    replace: "judge(state.count, after.level)",
  },
  {
    name: "judges the first indent before it has fixed the level",
    find: "judge(after.count, after.level)",
    replace: "judge(after.count, state.level)",
  },
  {
    name: "asks the new state whether an indent ended",
    find: "endsIndent(state, next)",
    replace: "endsIndent(after, next)",
  },
  {
    name: "lets a verdict linger",
    find: "after.level) : null",
    replace: "after.level) : after.verdict",
  },
  { name: "keeps only the bad verdicts", find: "verdict !== null", replace: 'verdict === "bad"' },
];
