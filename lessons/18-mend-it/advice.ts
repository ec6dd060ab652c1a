import type { Symptom } from "../kit.ts";

export const symptoms: Symptom[] = [
  [
    /cheapest first: \[\[0, 0, 0\]\]$/,
    "Your one reading has every line at the margin, even the one after the header. `propose` opens a block only if `previous` is that header. What do you pass as `previous` for the second line?",
  ],
];

// For each test, a question for anyone who fails it first, whatever their code.
export const adviceByTest: Record<string, string> = {
  "after a plain line, any open block will do":
    "Every entry of the stack is a candidate, the margin too. Do you offer them all, and then keep only what `accepts` allows?",
  "after a header, the line stays where it is or goes one unit in":
    "The written width is a candidate, and so is one `unit` past the top of the stack. Do you work out both, and put them to `accepts` with all the others?",
  "a new block is one unit in from the innermost open block":
    "This file's unit is 2, and the line is written at the margin. From what do you measure a new block, and by how much?",
  "after a decorator, the line stays in its block":
    "A header is not the only line that limits the next. Do you put every candidate to `accepts`?",
  "the first line belongs at the margin":
    "Before the first line, `previous` is `null`, and `accepts` knows what that means. Do you ask it?",
  "no width is proposed twice":
    "The written width may be that of an open block. How often is it in your list then?",
  "finds every reading of a short file, cheapest first":
    "Each reading is extended by every width that `propose` gives for its own stack, the line before and this line's written width. The cheapest go first. Where does your search depart from that?",
  "finds a slip that lies above the error":
    "The reading that wins here is behind after line 3. Does it survive that line, and end up first?",
  "a file that ends with a header has no reading":
    "The end of the file counts as a line at the margin. Do you ask `accepts` about that, with the last line as `previous`?",
  "a file whose end closes a block after a decorator has no reading":
    "Whether a file may end depends on its last line, and on the blocks that a reading has open. Do you leave that to `accepts`, with each reading's own stack?",
  "a file of no lines has one reading":
    "`START` is the reading of no lines. What does your search return if its loop never runs?",
  "keeps BEAM readings of a long file, and no more on the way":
    "Do you cut the whole list of readings to exactly `BEAM`, once after every line?",
  "the readings that survive a line are the cheapest of those that reach it":
    "Any reading's children may be among the cheapest. Do you price them all with `rank`, and sort them all, before you cut?",
  "a clear winner stands alone, even if it ties with its own meaning":
    "Two of these guesses have the same depths, and the third is exactly `DOUBT` above the cheapest. Which rule lets a wrong one through?",
  "a close guess with another meaning stays in":
    "These two differ in their depths, and by less than `DOUBT`. Do you keep both, with the cheaper first?",
  "closeness is measured from the cheapest of all":
    "The last guess is close to the second, but not to the first. With which do you compare its cost?",
  "depths of two digits are told apart":
    "Could two different lists of depths look alike to your comparison?",
  "of two meanings that cost the same, the earlier goes first":
    "`sort` keeps equal items in their order if its function gives 0 for them. Does anything in your code reorder a tie?",
  "no guesses leave no contenders":
    "An empty list has no cheapest guess. Does your code read one anyway?",
  "a line that stays, and starts no block, costs 0":
    "Here `by` and `deeper` are both 0, so nothing has happened to this line, whatever `above` and `written` are. Which of your charges applies to it all the same?",
  "no cost is negative":
    "`by` is negative for a move to the left. Can that, or a discount, take your cost below 0?",
  "a paste that is too far right moves as one":
    "In A, three lines move by the same amount, which is one accident. Do you charge the second and third only a slight cost, and keep the other costs within the scale?",
  "a line half way between two blocks is refused, with both choices":
    "The last line is as far from one block as from the other. Does anything make one direction cheaper by `DOUBT`?",
  "a body that may be one line or two is refused, with both choices":
    "In B, the last line moves just as the one above it did. Does it cost less than `DOUBT`, whatever else is true of it?",
  "a space too many is mended":
    "In A, `by` is -1. Is a move of one column to the left cheaper than any other accident, by `DOUBT`?",
  "a space too few is mended":
    "In A, `by` is 1. Is a move of one column to the right cheaper than any other accident, by `DOUBT`?",
  "a space too many on a block's first line is mended":
    "A block that is not one `unit` past its header is odd, even if its first line is not moved. Do you charge for just that, and does no `return` come before the charge?",
  "a space too few on a block's first line is mended":
    "A block can be too narrow as well as too wide. Do you charge for both?",
  "a line that fell to the margin is put back":
    "In A, the line that moves has a `written` of 0. Is that cheaper, by `DOUBT`, than moving the two lines below it?",
};
