import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { logicalLines } from "#earlier/09-logical-lines";
import * as reference from "#earlier/18-mend-it";
import { contenders, costOf, mend, propose, search } from "../../exercises/18-mend-it.ts";
import { forAll, unchanging } from "../generated.ts";
import { showing } from "../support/showing.ts";
import { rivals } from "./rivals.ts";

const { BEAM } = reference;
const distance = (move: reference.Move) => Math.abs(move.by);
const [plain, header, decorator] = logicalLines("peck()\nif hungry:\n@tame");
const units = fc.constantFrom(2, 4, 8);
const ascending = (numbers: number[]) => numbers.toSorted((a, b) => a - b);

/** One reading in `wanted` is a repair. More are a refusal, which may offer others too. */
function mends(source: string, wanted: number[][], rank?: reference.Ranking) {
  const given = rank ? mend(source, 4, rank) : mend(source);
  const offered = wanted.length === 1 ? wanted : expect.arrayContaining(wanted);
  showing(
    () => expect(given).toEqual(offered),
    () => rivals(source, rank ?? costOf, wanted, given),
  );
}

describe("step 1: propose", () => {
  const proposed: typeof propose = (...args) => ascending(unchanging(propose)(...args));

  it("after a plain line, any open block will do", () => {
    expect(proposed([0, 4], plain, 6, 4)).toEqual([0, 4]);
  });

  it("after a header, the line stays where it is or goes one unit in", () => {
    expect(proposed([0, 4], header, 6, 4)).toEqual([6, 8]);
  });

  it("a new block is one unit in from the innermost open block", () => {
    expect(proposed([0, 2], header, 0, 2)).toEqual([4]);
  });

  it("after a decorator, the line stays in its block", () => {
    expect(proposed([0, 4], decorator, 0, 4)).toEqual([4]);
  });

  it("the first line belongs at the margin", () => {
    expect(proposed([0], null, 2, 4)).toEqual([0]);
  });

  it("no width is proposed twice", () => {
    expect(proposed([0, 4, 8], plain, 4, 4)).toEqual([0, 4, 8]);
  });

  it("agrees with the reference on generated stacks", () => {
    const stacks = fc.uniqueArray(fc.integer({ min: 1, max: 20 }), { maxLength: 5 });
    const lines = fc.constantFrom(plain, header, decorator);
    forAll(fc.tuple(stacks, lines, fc.nat(24), units), ([open, ...rest]) => {
      const stack = [0, ...ascending(open)];
      const expected = ascending(reference.propose(stack, ...rest));
      expect(proposed(stack, ...rest)).toEqual(expected);
    });
  });
});

describe("step 2: search", () => {
  const widths = (source: string) => search(source, 4, distance).map((reading) => reading.widths);

  it("finds every reading of a short file, cheapest first", () => {
    expect(widths("if a:\n    b\n     c")).toEqual([
      [0, 4, 4],
      [0, 4, 0],
    ]);
  });

  it("finds a slip that lies above the error", () => {
    expect(widths("def f():\n    a\nb\n    c\n    d")[0]).toEqual([0, 4, 4, 4, 4]);
  });

  it("a file that ends with a header has no reading", () => {
    expect(widths("if a:")).toEqual([]);
  });

  it("a file whose end closes a block after a decorator has no reading", () => {
    expect(widths("if a:\n    @tame")).toEqual([]);
  });

  it("a file of no lines has one reading", () => {
    expect(widths("")).toEqual([[]]);
  });

  it("keeps BEAM readings of a long file, and no more on the way", () => {
    // A search that kept every reading would run for minutes, so this ranking counts its calls.
    let calls = 0;
    // Made here, so that the failure does not point at whichever line called the ranking.
    const tooMany = new Error("Far more than BEAM readings are surviving each line.");
    const counted = (move: reference.Move) => {
      calls += 1;
      if (calls > 10_000) throw tooMany;
      return distance(move);
    };
    const readings = search("if a:\n    b\nc\n".repeat(10), 4, counted);
    expect(readings.length, "the number of readings").toBe(BEAM);
  });

  it("the readings that survive a line are the cheapest of those that reach it", () => {
    // The costs are scattered, so that no tie falls at the cut.
    const source = `if a:\n    if b:\n        c\n${[9, 10, 11, 12, 13, 14, 15, 16, 17].map((width) => `${" ".repeat(width)}d\n`).join("")}`;
    const scattered = ({ written, by }: reference.Move) => (written * 31 + by + 50) ** 3 % 1009;
    const expected = reference.search(source, 4, scattered).map(({ cost }) => cost);
    expect(search(source, 4, scattered).map(({ cost }) => cost)).toEqual(expected);
  });

  it("agrees with the reference on generated files", () => {
    const line = fc.tuple(fc.nat(9), fc.constantFrom("a", "a", "if b:", "@c"));
    const uneven = ({ by, deeper }: reference.Move, unit: number) => Math.abs(by) + deeper * unit;
    const listed = (all: reference.Reading[]) => ({
      costs: all.map(({ cost }) => cost),
      widths: all.map(({ widths }) => widths.join(" ")).sort(),
    });
    forAll(
      fc.tuple(fc.array(line, { maxLength: 4 }), units),
      ([file, unit]) => {
        const source = file.map(([width, text]) => " ".repeat(width) + text).join("\n");
        const expected = listed(reference.search(source, unit, uneven));
        expect(listed(search(source, unit, uneven))).toEqual(expected);
      },
      60,
    );
  });
});

describe("step 3: decide", () => {
  const guess = (cost: number, ...depths: number[]) => ({ cost, depths });
  const left = unchanging(contenders);

  it("a clear winner stands alone, even if it ties with its own meaning", () => {
    expect(left([guess(9, 0, 1), guess(8, 0, 1), guess(11, 0, 0)])).toEqual([guess(8, 0, 1)]);
  });

  it("a close guess with another meaning stays in", () => {
    expect(left([guess(10, 0, 0), guess(8, 0, 1)])).toEqual([guess(8, 0, 1), guess(10, 0, 0)]);
  });

  it("closeness is measured from the cheapest of all", () => {
    expect(left([guess(0, 0), guess(2, 1), guess(4, 2)])).toEqual([guess(0, 0), guess(2, 1)]);
  });

  it("depths of two digits are told apart", () => {
    const guesses = [guess(1, 11, 1), guess(2, 1, 11)];
    expect(left(guesses)).toEqual(guesses);
  });

  it("of two meanings that cost the same, the earlier goes first", () => {
    const guesses = [guess(8, 0, 1), guess(8, 0, 0)];
    expect(left(guesses)).toEqual(guesses);
  });

  it("no guesses leave no contenders", () => {
    expect(left([])).toEqual([]);
  });

  it("mend repairs a clear case, and refuses a tie", () => {
    mends("if a:\n    b\n     c", [[0, 4, 4]], distance);
    mends(
      "if a:\n    b\n  c",
      [
        [0, 4, 0],
        [0, 4, 4],
      ],
      distance,
    );
  });

  it("agrees with the reference on generated guesses", () => {
    const cost = fc.integer({ min: 12, max: 24 }).map((halves) => halves / 2);
    const guesses: fc.Arbitrary<reference.Guess[]> = fc.oneof(
      fc.array(fc.record({ cost, depths: fc.tuple(fc.nat(1), fc.nat(2)) })),
      fc.array(fc.record({ cost, depths: fc.tuple(fc.nat(2)) })),
    );
    forAll(guesses, (all) => {
      const expected = reference.contenders(all);
      expect(left(all)).toEqual(expected);
    });
  });
});

/**
 * Tries a file as it is, and then inside one and two more blocks. It is written with "/" between
 * its lines, and a line that starts with "<" stays at the margin.
 */
function mendsAnywhere(file: string, ...wanted: number[][]) {
  for (const outer of [[], [0], [0, 4]]) {
    const shift = 4 * outer.length;
    const lines = file.split("/").map((line) => (" ".repeat(shift) + line).replace(/^ *</, ""));
    const source = [...outer.map((width) => `${" ".repeat(width)}while z:`), ...lines].join("\n");
    mends(
      source,
      wanted.map((widths) => [...outer, ...widths.map((width) => width + shift)]),
    );
  }
}

describe("step 4: count accidents", () => {
  const by = fc.integer({ min: -12, max: 12 });
  const moves = fc.record({ written: fc.nat(16), by, above: by, deeper: fc.nat(8) });

  it("a line that stays, and starts no block, costs 0", () => {
    expect(costOf({ written: 4, by: 0, above: 0, deeper: 0 }, 4)).toBe(0);
    expect(costOf({ written: 0, by: 0, above: 4, deeper: 0 }, 4)).toBe(0);
    forAll(moves, (move) => expect(costOf({ ...move, by: 0, deeper: 0 }, 4)).toBe(0));
  });

  it("no cost is negative", () => {
    forAll(moves, (move) => {
      if (move.written + move.by < 0) return;
      for (const above of [move.above, move.by, 0]) {
        expect(costOf({ ...move, above }, 4)).toBeGreaterThanOrEqual(0);
      }
    });
  });

  it("a paste that is too far right moves as one", () => {
    for (const extra of ["   ", "  ", " "]) {
      mendsAnywhere(`a/${extra}if b:/${extra}    c/${extra}d/e`, [0, 0, 4, 0, 0]);
    }
  });

  it("a line half way between two blocks is refused, with both choices", () => {
    mendsAnywhere("if a:/    b/  c", [0, 4, 0], [0, 4, 4]);
  });

  it("a body that may be one line or two is refused, with both choices", () => {
    mendsAnywhere("if a:/b/c", [0, 4, 0], [0, 4, 4]);
  });
});

describe("step 5: a stray space", () => {
  it("a space too many is mended", () => {
    mendsAnywhere("if a:/    b/     c", [0, 4, 4]);
  });

  it("a space too few is mended", () => {
    mendsAnywhere("if a:/    b/   c", [0, 4, 4]);
  });
});

describe("step 6: an odd block", () => {
  it("a space too many on a block's first line is mended", () => {
    mendsAnywhere("if a:/     b/    c", [0, 4, 4]);
  });

  it("a space too few on a block's first line is mended", () => {
    mendsAnywhere("if a:/   b/    c", [0, 4, 4]);
  });
});

describe("step 7: a fall to the margin", () => {
  it("a line that fell to the margin is put back", () => {
    mendsAnywhere("def f():/    a/<b/    c/    d", [0, 4, 4, 4, 4]);
  });
});
