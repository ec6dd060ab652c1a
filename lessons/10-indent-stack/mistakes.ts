import type { Mistake, Symptom } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "settles for the nearest block",
    find: "findIndex((entry) => entry.wide === width.wide)",
    replace: "findLastIndex((entry) => entry.wide <= width.wide)",
    advice: "Which block would a line belong to, if it stood between two?",
  },
  {
    name: "opens a block for a line as wide as the top",
    find: "width.wide > stack",
    replace: "width.wide >= stack",
    advice: "Does the second line of a block open another one?",
  },
  {
    name: "compares one measure with the other",
    find: "stack[stack.length - 1].wide",
    replace: "stack[stack.length - 1].narrow",
    advice: "Are both sides of your comparison the same measure?",
  },
  {
    name: "pops only one block",
    find: "while (stack.length",
    replace: "if (stack.length",
    advice: "How many blocks can end at one line?",
  },
  {
    name: "pops the line's own block",
    find: "> depth + 1",
    replace: "> Math.max(depth, 1)",
    advice: "Is the block that a line carries on still open afterwards?",
  },
  {
    name: "counts closed blocks as one",
    find: "return depth - top;",
    replace: "return Math.sign(depth - top);",
    advice: "How would the caller know that two blocks had closed?",
  },
  {
    name: "adds 8 for every tab",
    find: "8 - (wide % 8)",
    replace: "8",
    advice: "How far does a tab go when it starts between two stops?",
  },
  {
    name: "finds the next stop from the narrow measure",
    find: "(wide % 8)",
    replace: "(narrow % 8)",
    advice: "Which of the two measures says how far it is to the next stop?",
  },
  {
    name: "demands the same difference, not the same order",
    find: "Math.sign(a.wide - b.wide) === Math.sign(a.narrow - b.narrow)",
    replace: "a.wide - b.wide === a.narrow - b.narrow",
    advice: "Does it matter by how much one indent is the wider?",
  },
  {
    name: "takes equal for greater",
    find: "Math.sign(a.wide - b.wide) === Math.sign(a.narrow - b.narrow)",
    replace: "a.wide < b.wide === a.narrow < b.narrow",
    advice: "How many different answers can a comparison of two numbers give?",
  },
  {
    name: "checks tabs against the top alone",
    find: "stack[Math.min(depth, top)]",
    replace: "stack[top]",
    advice: "When a line closes blocks, which entry decided where it belongs?",
  },
  {
    name: "does not check the tabs of a new block",
    find: "!agree(width, stack[Math.min(depth, top)])",
    replace: "depth <= top && !agree(width, stack[depth])",
    advice: "Could a line be wider by one measure and not by the other?",
  },
  {
    name: "resets only one measure at a form feed",
    find: "      narrow = 0;\n",
    replace: "",
    advice: "Does anything before a form feed count, by either measure?",
  },
  {
    name: "stops at a backslash in column 0",
    find: " && wide > 0",
    replace: "",
    advice: "What does a continuation do when there is no width before it?",
  },
  {
    name: "allows a hundredth block",
    find: ">= STACK_LIMIT",
    replace: "> STACK_LIMIT",
    advice: "Does the margin take up one of the stack's places?",
  },
  {
    name: "puts inconsistent before too deep",
    find: "depth >= STACK_LIMIT",
    replace: "depth >= STACK_LIMIT && agree(width, stack[top])",
    advice: "Which fault wins when a line has both?",
  },
  {
    name: "takes equal for less",
    find: "Math.sign(a.wide - b.wide) === Math.sign(a.narrow - b.narrow)",
    replace: "a.wide > b.wide === a.narrow > b.narrow",
    advice: "How many different answers can a comparison of two numbers give?",
  },
  {
    name: "refuses every line on a full stack",
    find: "depth >= STACK_LIMIT",
    replace: "stack.length >= STACK_LIMIT",
    advice: "Does a line that opens no block need a place on the stack?",
  },
  {
    name: "counts closed blocks upwards",
    find: "return depth - top;",
    replace: "return Math.abs(depth - top);",
    advice: "How would the caller tell a block that closed from one that opened?",
  },
  {
    name: "returns the depth for the move",
    find: "return depth - top;",
    replace: "return depth;",
    advice: "Is the result where the line is, or how far it has gone since the line before?",
  },
  {
    name: "leaves a tab on its stop",
    find: "8 - (wide % 8)",
    replace: "(8 - (wide % 8)) % 8",
    advice: "Where does a tab go when it starts on a stop?",
  },
  {
    name: "wants widths that agree to be equal",
    find: "Math.sign(a.wide - b.wide) === Math.sign(a.narrow - b.narrow)",
    replace: "a.wide === b.wide && a.narrow === b.narrow",
    advice: "Must two widths be equal to agree, or only in the same order by both measures?",
  },
  {
    name: "lets any two widths agree that are equally wide",
    find: "return Math.sign(a.wide",
    replace: "return a.wide === b.wide || Math.sign(a.wide",
    advice: "If one measure says that two widths are equal, what must the other say?",
  },
  {
    name: "looks for a new block's entry before it has one",
    find: "stack[Math.min(depth, top)]",
    replace: "stack[depth]",
    advice:
      "A line that opens a block has no entry yet. What is at its index in the stack, and which entry must it agree with?",
  },
  {
    name: "gives the block's width for its depth",
    find: "return stack.findIndex((entry) => entry.wide === width.wide);",
    replace: "return stack.find((entry) => entry.wide === width.wide)?.wide ?? -1;",
    advice: "Does a depth count columns, or blocks?",
  },
  {
    name: "pops the line's own block, and counts it",
    find: "while (stack.length > depth + 1) stack.pop();\n  return depth - top;",
    replace: "else stack.splice(depth);\n  return stack.length - 1 - top;",
    advice: "Is the block that a line carries on still open afterwards?",
  },
  {
    name: "puts the tab stops 4 apart",
    find: "8 - (wide % 8)",
    replace: "4 - (wide % 4)",
    advice: "How far apart are the tab stops of the wide measure?",
  },
  {
    name: "leaves tabs out of the narrow measure",
    find: "narrow += 1;",
    replace: 'narrow += char === " " ? 1 : 0;',
    advice: "What is a tab worth by the narrow measure?",
  },
];

export const symptoms: Symptom[] = [
  [
    /its move is negative: \{ result: -1, stack: \[\{ wide: 0, narrow: 0 \}, \{ wide: 4, narrow: 4 \}\]/,
    "Your move is right, but the caller's array is as it was. `slice` and `filter` make a new array, and `stack = …` only points your own name at it. Where does your code shorten the caller's own?",
  ],
];

export const adviceByTest: Record<string, string> = {
  "a wider line, by any amount, belongs one past the top":
    "A new block has no entry yet. At which index would it go, however much wider it is?",
  "only the wide measure is used":
    "Two `Width` objects can differ and still have the same `wide`. What do you compare?",
  "a narrower line has the depth of the block that it lands on":
    "A depth counts blocks from the bottom of the stack. Can a line carry on any open block, or only the last few?",
  "a line at the margin has depth 0":
    "This line goes back past every open block, to the entry at index 0. Follow it through your code: what is found, and what is returned?",
  "a line between two entries fits nowhere":
    "Which block would a line belong to, if it stood between two?",
  "a wider line is pushed":
    "A wider line opens one block, however much wider it is. So the move is 1, and this line's own `width` ends up on top of the caller's array. Which of those does your result lack?",
  "a narrower line closes a block, and its move is negative":
    "Follow this line through `enter`. Does it take just the closed block off the caller's own array, and return minus the number closed?",
  "one line can close several blocks":
    "How many blocks can end at one line, and does each of them count in the move?",
  "an unmatched line leaves the stack alone":
    'A line that fits nowhere gives "unmatched", and changes nothing. What does `findDepth` give for it, and what does `enter` do next?',
  "a tab is 8 wide and 1 narrow":
    "A tab always goes on to the next stop, even when it starts on one. How far is that by each measure?",
  "a tab jumps only as far as the next multiple of 8":
    "How far does a tab go when it starts between two stops, and which measure tells you where it starts?",
  "spaces before a tab can vanish into it, and those after it cannot":
    "Two spaces before a tab do not measure the same as two after it. What are your `wide` and `narrow` after each character here?",
  "a line that opens a block must agree with the top":
    "This tab is past the top entry by one measure, and short of it by the other. Follow it through `enter`: what is it compared with, and what comes of that?",
  "an inconsistent line leaves the stack alone":
    "An inconsistent line should change nothing. Follow this one through `enter`: what has happened to the stack by the time that you return?",
  "a line that comes back must agree with the block that it joins, and no other":
    "This line closes a block, and must agree only with the one that it joins. Follow it through `enter`: what is it compared with, and what becomes of the stack?",
  "a line that fits nowhere is unmatched, whatever its tabs":
    "Under a tab, 8 spaces fit a block but disagree with it, and 4 spaces fit none. Which fault does your code give this line, and why?",
  "only what follows the last form feed counts":
    "This indent has two form feeds, and then a tab. What are your two measures after each of them?",
  "where the measuring stops, narrow is given the same number as wide":
    "`narrow` takes the value of `wide` only where a backslash stops the measuring. Do you do that there, and nowhere else?",
  "too deep comes before inconsistent":
    "This line is both too deep and inconsistent. Follow it through `enter`: which fault does it get, and why?",
  "on a full stack, only a new block is too deep":
    "Does a line that opens no block need a place on the stack?",
};
