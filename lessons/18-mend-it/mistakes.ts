import type { Mistake } from "../kit.ts";

const ODD_BLOCK =
  "B leaves a block that is not one `unit` wide, and its first line is not moved. Do you charge for that, and can such a line get to the charge, or does a `return` come first?";

export const mistakes: Mistake[] = [
  {
    name: "never proposes the written width",
    find: "[written, ...stack, top + unit]",
    replace: "[...stack, top + unit]",
    advice: "If a block is wider than usual, must its first line have slipped?",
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
    advice: "Can a reading leave a line where the analyser refuses it?",
  },
  {
    name: "keeps only the best reading",
    find: ".slice(0, BEAM)",
    replace: ".slice(0, 1)",
    advice: "When the search reads the line that slipped, can it always tell yet?",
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
    advice: "When two guesses mean the same, which should speak for both?",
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
    advice: "Whose list does `sort` put in order?",
  },
  {
    name: "a line that stays has a cost",
    find: "if (by === 0) return 0;",
    replace: "",
    advice: "When neither a line nor the one above it moves, has anything surprising happened?",
  },
  {
    name: "every moved line is an accident of its own",
    find: "if (by === above) return 2;",
    replace: "",
    advice: "When neighbouring lines are out by the same amount, how many things went wrong?",
  },
  {
    name: "a fall to the margin is like any other slip",
    find: "if (written === 0) return 7;",
    replace: "",
    advice:
      "In `feed`, what is special about where the one line is, that is not true of the two below it?",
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
    advice: "When neither a line nor the one above it moves, has anything surprising happened?",
  },
  {
    name: "judges the end of the file with no blocks open",
    find: "accepts(stack, previous, 0)",
    replace: "accepts([0], previous, 0)",
    advice:
      "Whether a file may end there depends on its last line and on the open blocks. Does `accepts` get both, for each reading?",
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
