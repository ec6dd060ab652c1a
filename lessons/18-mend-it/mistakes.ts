import type { Mistake } from "../kit.ts";

const ODD_BLOCK =
  "Reading B has an odd block: its first line is not exactly one unit to the right of its header. Do you charge for that, even when the line is not moved?";

export const mistakes: Mistake[] = [
  {
    name: "never proposes the written width",
    find: "[written, ...stack, top + unit]",
    replace: "[...stack, top + unit]",
    advice:
      "A line may be right where it is, even in a block that is wider than usual. Do you propose the width that it was written with?",
  },
  {
    name: "proposes only the innermost block",
    find: "...stack, top + unit]",
    replace: "top, top + unit]",
    advice: "How many blocks can one line close?",
  },
  {
    name: "a new block is always 4 wider",
    find: "top + unit",
    replace: "top + 4",
    advice: "Does every file indent its blocks by the same amount?",
  },
  {
    name: "proposes a width twice",
    find: "new Set([written, ...stack, top + unit])",
    replace: "[written, ...stack, top + unit]",
    advice: "What if the line already lines up with an open block?",
  },
  {
    name: "the written width is not judged",
    find: "(width) => accepts(stack, previous, width)",
    replace: "(width) => width === written || accepts(stack, previous, width)",
    advice:
      "You propose the width that the line was written with, but the analyser refuses it. Do you check that width like the others?",
  },
  {
    name: "keeps only the best reading",
    find: ".slice(0, BEAM)",
    replace: ".slice(0, 1)",
    advice:
      "The cheapest reading so far may lose on a later line. How many readings do you keep after each line?",
  },
  {
    name: "cuts the beam before sorting it",
    find: "longer.sort((a, b) => a.cost - b.cost).slice(0, BEAM)",
    replace: "longer.slice(0, BEAM).sort((a, b) => a.cost - b.cost)",
    advice: "When there are too many readings, which ones are you throwing away?",
  },
  {
    name: "forgets the end of the file",
    find: "readings.filter(({ stack }) => accepts(stack, previous, 0))",
    replace: "readings",
    advice: "Can any choice of widths mend a file that ends with a header?",
  },
  {
    name: "a gap of exactly DOUBT is close",
    find: ">= DOUBT",
    replace: "> DOUBT",
    advice: "Is a guess that is exactly `DOUBT` behind close, or clearly worse?",
  },
  {
    name: "keeps the dearest of a meaning",
    find: "if (!byMeaning.has(meaning)) byMeaning",
    replace: "byMeaning",
    advice: "When two guesses have the same meaning, which of them should you keep?",
  },
  {
    name: "runs the depths together",
    find: 'depths.join(" ")',
    replace: 'depths.join("")',
    advice: "Could two different lists of depths look alike to your comparison?",
  },
  {
    name: "sorts the caller's list",
    find: "guesses.toSorted(",
    replace: "guesses.sort(",
    advice: "`sort` changes the list that it is called on. Is that the caller's list?",
  },
  {
    name: "a line that stays has a cost",
    find: "if (by === 0) return 0;",
    replace: "",
    advice:
      "This line is not moved, and starts no block. What should it cost, whatever happened to the line above?",
  },
  {
    name: "every moved line is an accident of its own",
    find: "if (by === above) return 2;",
    replace: "",
    advice:
      "Lines in a row that are out by the same amount probably slipped together. Should the second line cost as much as the first?",
  },
  {
    name: "a fall to the margin is like any other slip",
    find: "if (written === 0) return 7;",
    replace: "",
    advice:
      "One line of this file stands at the margin, and may have lost its whole indent. Does that slip cost less than other slips?",
  },
  {
    name: "only moves to the right are likely",
    find: "const columns = Math.abs(by);",
    replace: "const columns = by;",
    advice: "What is `by` for a line that had one space too many?",
  },
  {
    name: "every amount is as likely as any other",
    find: "return 8;",
    replace: "return 11;",
    advice: "Which is the commoner accident, one stray space or five?",
  },
  {
    name: "a block may be any width",
    find: "cost += 5",
    replace: "cost += 0",
    advice: ODD_BLOCK,
  },
  {
    name: "measures the doubt from the last guess kept",
    find: "ranked[0].cost",
    replace: "([...byMeaning.values()].at(-1) ?? guess).cost",
    advice: "From which guess is `DOUBT` measured?",
  },
  {
    name: "a line that stays moves with the one above",
    find: "if (by === 0) return 0;",
    replace: "if (by === 0 && above !== 0) return 0;",
    advice:
      "This line is not moved, and starts no block. What should it cost, whatever happened to the line above?",
  },
  {
    name: "judges the end of the file with no blocks open",
    find: "accepts(stack, previous, 0)",
    replace: "accepts([0], previous, 0)",
    advice:
      "This file ends with a decorator inside a block, so it has no reading. The end of a file counts as a line at the margin. Do you judge that line for each reading, on the reading's own stack?",
  },
  {
    name: "an odd block is free unless its line is moved",
    find: "let cost = slipCost(move, unit);",
    replace: "let cost = slipCost(move, 1);\n  if (move.by === 0) return 0;",
    advice: ODD_BLOCK,
  },
  {
    name: "proposes from one stack for every reading",
    find: "propose(reading.stack,",
    replace: "propose(START.stack,",
    advice: "Each reading has opened blocks of its own. Whose stack do you give to `propose`?",
  },
  {
    name: "measures a new block from the written width",
    find: "top + unit",
    replace: "written + unit",
    advice: "A line may be written anywhere. From which width should a new block be measured?",
  },
  {
    name: "never notes the line before",
    find: "    previous = line;\n",
    replace: "",
    advice: "When the second line is proposed for, what does `propose` get as the line before?",
  },
  {
    name: "keeps what it should cut",
    find: ".slice(0, BEAM)",
    replace: ".slice(BEAM)",
    advice: "After the cut, do you hold the first `BEAM` readings, or the rest?",
  },
];
