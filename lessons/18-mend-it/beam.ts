// The beam search, drawn as a tree with a row for each line. A path down it is a reading.
import type { LogicalLine } from "#earlier/09-logical-lines";
import { accepts, extend, propose, type Reading, START, widthOf } from "#earlier/18-mend-it";
import type { Paint, Shape, Sketch } from "../figure.ts";
import { box, link, shortened, words } from "../support/shapes.ts";
import { distance, movedLine, UNIT } from "./moved.ts";

/** Far fewer than the lesson's BEAM, so that a short file shows readings being dropped. */
export const KEPT = 2;

interface Fork {
  reading: Reading;
  parent?: Fork;
  kept: boolean;
}

/** Every reading that the search tries, line by line, in the order of their parents. */
function tried(lines: LogicalLine[]): Fork[][] {
  let beam: Fork[] = [{ reading: START, kept: true }];
  return lines.map((line, at) => {
    const forks = beam.flatMap((parent) =>
      propose(parent.reading.stack, lines[at - 1] ?? null, widthOf(line), UNIT).map((width) => ({
        reading: extend(parent.reading, lines, width, UNIT, distance),
        parent,
        kept: false,
      })),
    );
    for (const fork of cheapestFirst(forks).slice(0, KEPT)) fork.kept = true;
    beam = forks.filter(({ kept }) => kept);
    return forks;
  });
}

function cheapestFirst(forks: Fork[]): Fork[] {
  return forks.toSorted((a, b) => a.reading.cost - b.reading.cost);
}

function pathTo(fork: Fork | undefined): Fork[] {
  return fork === undefined ? [] : [fork, ...pathTo(fork.parent)];
}

export function beamSketch(lines: LogicalLine[], read: number): Sketch {
  const rows = tried(lines);
  const codes = lines.map(({ text }, at) => shortened(text, rows[at].length > 1 ? 6 : 12));
  // A box holds its line wherever the row's readings put it, and then the cost.
  const sizes = rows.map((forks, at) => {
    const widest = Math.max(widthOf(lines[at]), ...forks.map(({ reading }) => reading.widths[at]));
    return 2 * Math.ceil((widest + [...codes[at]].length + 5) / 2);
  });
  const columns = Math.max(34, ...rows.map((forks, at) => 2 + forks.length * (sizes[at] + 1)));
  const leftOf = (fork: Fork, at: number): number =>
    Math.round(
      (columns + 3) / 2 + (rows[at].indexOf(fork) - rows[at].length / 2) * (sizes[at] + 1),
    );

  const atEnd = read === lines.length;
  const beam = (rows[read - 1] ?? []).filter(
    ({ kept, reading }) => kept && (!atEnd || accepts(reading.stack, lines[read - 1], 0)),
  );
  const [alive, best] = [beam.flatMap(pathTo), pathTo(cheapestFirst(beam)[0])];
  const paintOf = (fork: Fork): Paint => {
    if (best.includes(fork)) return { tone: atEnd ? "good" : "focus" };
    return alive.includes(fork) ? {} : { tone: "faint" };
  };

  const shown = rows.slice(0, read).flatMap((forks, at) => forks.map((fork) => ({ fork, at })));
  const links = shown.flatMap(({ fork, at }) => {
    if (at === 0 || fork.parent === undefined) return [];
    const [from, to] = [
      leftOf(fork.parent, at - 1) + sizes[at - 1] / 2,
      leftOf(fork, at) + sizes[at] / 2,
    ];
    return [
      link(
        [
          [from, at * 2 - 1],
          [to, at * 2 + 1],
        ],
        paintOf(fork),
      ),
    ];
  });
  const nodes = shown.flatMap(({ fork, at }): Shape[] => {
    const [left, row, paint] = [leftOf(fork, at), at * 2 + 1, paintOf(fork)];
    const [{ widths, cost }, ink] = [fork.reading, paint.tone === "faint" ? paint : {}];
    return [
      box("", [left, row], sizes[at], paint),
      ...movedLine(codes[at], widthOf(lines[at]), widths[at], [left + 1, row], ink),
      words(`${cost}`, [left + sizes[at] - 1 - `${cost}`.length, row], { tint: 3, ...ink }),
      words(fork.kept ? "" : "dropped", [left + 1, row + 0.7], ink),
    ];
  });
  const numbers = lines.map(({ line }, at) => words(`${line}`, [0, at * 2 + 1]));
  const legend = rows[0]
    ? [words("cost", [leftOf(rows[0][0], 0) + sizes[0] + 1, 1], { tint: 3 })]
    : [];
  const kept = cheapestFirst(beam).map(
    ({ reading }) => `widths ${reading.widths.join(" ")}, cost ${reading.cost}`,
  );
  const says = `Kept: ${kept.join("; ") || "none"}`;
  return {
    columns,
    rows: Math.max(lines.length * 2, 1),
    shapes: [...links, ...nodes, ...numbers, ...legend],
    says,
  };
}
