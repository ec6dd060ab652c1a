// Cuts the best reading into the stretches where it differs from the file, and judges each alone.
import { type Choices, choicesOf } from "./choices.ts";
import type { Placement, Text } from "./placement.ts";
import { asWritten } from "./readings.ts";
import { type Rival, rivalsOf } from "./rivals.ts";
import { isOneColumnOff } from "./safe.ts";
import { isSameScope, widthAt } from "./scopes.ts";

/** New widths, by the index of the statement. */
export type Moves = Map<number, number>;

/** Statements in a row that hold a fault. */
export interface FaultyStretch extends Omit<Choices, "readings"> {
  from: number;
  to: number;
  /** The first statement that the analyser refuses. */
  fault: number;
  /** Its line, or the last statement's if the fault is the end of the file. */
  line: number;
  /** How many separate slips the best reading finds in it. */
  slips: number;
  /** Does the best reading blame an editor's auto-indent for more than a line? */
  staircase: boolean;
  /** The repairs that cannot be ruled out, best first. One that moves nothing blames no slip. */
  choices: Moves[];
  /** Its one repair needs nobody to read it. */
  safe: boolean;
  /** It lies beside a broken line, which no move can mend. */
  broken: boolean;
}

const troubled = ({ run, leftFaulty }: Placement): boolean => run !== null || leftFaulty;

/** Where the analyser objects if the stretch is left as written, if it does so for that reason. */
function faultIn(
  text: Text,
  path: Placement[],
  start: Placement | null,
  to: number,
): number | undefined {
  for (let at = start; at !== null && at.index + 1 < path.length; ) {
    const index = at.index + 1;
    at = asWritten(text, at);
    if (at === null) return index;
    if (index > to && isSameScope(at.scope, path[index].scope)) break;
  }
  return undefined;
}

function movesOf(placements: Placement[]): Moves {
  if (placements.some(({ leftFaulty }) => leftFaulty)) return new Map();
  const moved = placements.filter(({ by }) => by !== 0);
  return new Map(moved.map(({ index, scope }) => [index, widthAt(scope)]));
}

/** None, if Python accepts these lines: evidence alone is no reason to touch them. */
function stretchOf(
  text: Text,
  path: Placement[],
  { readings, ...verdict }: Choices,
): FaultyStretch[] {
  const [best] = readings;
  const [from, to] = [best[0].index, best[best.length - 1].index];
  const fault = faultIn(text, path, best[0].before, to);
  if (fault === undefined) return [];
  const slips = best.filter(({ run }) => run?.length === 1).length;
  const staircase = best.some(({ run }) => run?.kind === "staircase" && run.length > 1);
  const safe = verdict.sure && best.every((each) => each.by === 0 || isOneColumnOff(each, text));
  const choices = readings.map(movesOf);
  const { line } = text.statements[Math.min(fault, text.statements.length - 1)];
  return [{ from, to, fault, line, slips, staircase, choices, safe, broken: false, ...verdict }];
}

/** The sections that hold a stretch's fault, and the statements that it might move. */
export function sectionsOf({ statements }: Text, { choices, fault }: FaultyStretch): number[] {
  const held = [
    Math.min(fault, statements.length - 1),
    ...choices.flatMap((moves) => [...moves.keys()]),
  ];
  return held.map((index) => statements[index].section);
}

/** A move beside a broken line would only hide what is wrong, so none is offered there. */
function besideBrokenLines(text: Text, stretches: FaultyStretch[]): FaultyStretch[] {
  const { statements } = text;
  const spoiled = new Set(statements.filter(({ broken }) => broken).map(({ section }) => section));
  const none = { broken: true, choices: [new Map()], sure: false, safe: false };
  return stretches.map((stretch) => {
    const isBeside = sectionsOf(text, stretch).some((section) => spoiled.has(section));
    return isBeside || statements[stretch.from - 1]?.broken ? { ...stretch, ...none } : stretch;
  });
}

/** A sure reading is cut into its slips. If one of them shows no fault, it is too good a story. */
function cutUp(text: Text, path: Placement[], choices: Choices): FaultyStretch[] {
  if (!choices.sure) return stretchOf(text, path, choices);
  const slips: Placement[][] = [];
  for (const each of choices.readings[0].filter(troubled)) {
    const slip = slips.at(-1);
    if (slip?.at(-1)?.index === each.index - 1) slip.push(each);
    else slips.push([each]);
  }
  const parts = slips.flatMap((slip) => stretchOf(text, path, { ...choices, readings: [slip] }));
  return parts.length === slips.length ? parts : stretchOf(text, path, { ...choices, sure: false });
}

export function stretchesOf(text: Text, path: Placement[]): FaultyStretch[] {
  const rivalsFrom = new Map<number, Rival[]>();
  for (const rival of rivalsOf(path)) {
    const others = rivalsFrom.get(rival.from);
    if (others) others.push(rival);
    else rivalsFrom.set(rival.from, [rival]);
  }
  const starts = (index: number): boolean =>
    index < path.length && (troubled(path[index]) || rivalsFrom.has(index));
  // Two slips in a row are judged together, unless a new function parts them.
  const isJoined = (index: number): boolean =>
    (path[index].run?.length ?? 0) > 1 ||
    path[index].statement?.section === path[index - 1].statement?.section ||
    index === path.length - 1;

  const stretches: FaultyStretch[] = [];
  for (let from = 0; from < path.length; from++) {
    if (!starts(from)) continue;
    const rivals: Rival[] = [];
    let to = from;
    for (let index = from; index <= to; index++) {
      for (const rival of rivalsFrom.get(index) ?? []) {
        rivals.push(rival);
        to = Math.max(to, rival.to);
      }
      if (index === to && starts(to + 1) && isJoined(to + 1)) to += 1;
    }
    const choices = choicesOf(path.slice(from, to + 1), rivals, text.style);
    for (const stretch of cutUp(text, path, choices)) stretches.push(stretch);
    from = to;
  }
  return besideBrokenLines(text, stretches);
}
