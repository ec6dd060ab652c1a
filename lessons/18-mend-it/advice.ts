import type { Symptom } from "../kit.ts";

export const symptoms: Symptom[] = [
  [
    /cheapest first: \[\[0, 0, 0\]\]$/,
    "Your one reading has every line at the margin, even the one after the header. `propose` opens a block only if `previous` is that header. What do you pass as `previous` for the second line?",
  ],
];

// For each test, a question for anyone who fails it first, whatever their code.
export const adviceByTest: Record<string, string> = {
  "after a header, the line stays where it is or goes one unit in":
    "After this header, both the written width and one `unit` past the top of the stack will do. Which widths does your code consider, and which does it keep?",
  "a new block is one unit in from the innermost open block":
    "This file's unit is 2, and the line is written at the margin. From what do you measure a new block, and by how much?",
  "after a decorator, the line stays in its block":
    "This line follows a decorator, so only the decorator's own block will do. Which widths does your code consider, and which does it keep?",
  "the first line belongs at the margin":
    "This is the file's first line, so `previous` is `null`, and only the margin will do. Which widths does your code consider, and which does it keep?",
  "no width is proposed twice":
    "The written width may be that of an open block. How often is it in your list then?",
  "finds a slip that lies above the error":
    "The reading that wins here is behind after line 3. Does it survive that line, and end up first?",
  "a file that ends with a header has no reading":
    "This file ends while its header still needs a block. What does your search do with a reading once the lines run out?",
  "a file whose end closes a block after a decorator has no reading":
    "The end of this file closes a block in which a decorator still waits. What does your search do with such a reading once the lines run out?",
  "a file of no lines has one reading":
    "`START` is the reading of no lines. What does your search return if its loop never runs?",
  "keeps BEAM readings of a long file, and no more on the way":
    "Do you cut the whole list of readings to exactly `BEAM`, once after every line?",
  "the readings that survive a line are the cheapest of those that reach it":
    "Here more than `BEAM` readings reach a line, and the cheapest may come from any before them. Which does your search keep, and at what costs?",
  "a close guess with another meaning stays in":
    "These two differ in their depths, and by less than `DOUBT`. Do you keep both, with the cheaper first?",
  "closeness is measured from the cheapest of all":
    "These three guesses differ in meaning, and the last is close to the second but not to the first. What does your code decide for each, and why?",
  "depths of two digits are told apart":
    "Could two different lists of depths look alike to your comparison?",
  "of two meanings that cost the same, the earlier goes first":
    "`sort` keeps equal items in their order if its function gives 0 for them. Does anything in your code reorder a tie?",
  "no guesses leave no contenders":
    "An empty list has no cheapest guess. Follow it through your code: where does your result come from?",
  "no cost is negative":
    "`by` is negative for a move to the left. Can that, or a discount, take your cost below 0?",
  "a paste that is too far right moves as one":
    "In A, three lines move by the same amount, which is one accident. What do you charge for each of them, and how does the total compare with its rivals'?",
  "a line half way between two blocks is refused, with both choices":
    "The last line is as far from one block as from the other. Does anything make one direction cheaper by `DOUBT`?",
  "a body that may be one line or two is refused, with both choices":
    "In B, the last line moves just as the one above it did. Does it cost less than `DOUBT`, whatever else is true of it?",
  "a space too few is mended":
    "In A, `by` is 1. Is a move of one column to the right cheaper than any other accident, by `DOUBT`?",
  "a space too few on a block's first line is mended":
    "As written, this block starts one column short of a `unit`, which is odd too. What does your code charge for each line of A, and of its rival?",
};
