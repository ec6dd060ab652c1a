import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "settles for the nearest block",
    find: "findIndex((entry) => entry.wide === width.wide)",
    replace: "findLastIndex((entry) => entry.wide <= width.wide)",
    advice:
      "This line is not as wide as any open block, but falls between two. What should its depth be?",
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
    advice: "When a line lines up with an open block, should that block stay on the stack?",
  },
  {
    name: "counts closed blocks as one",
    find: "return depth - top;",
    replace: "return Math.sign(depth - top);",
    advice: "This line closes more than one block. Does your result say how many?",
  },
  {
    name: "adds 8 for every tab",
    find: "8 - (wide % 8)",
    replace: "8",
    advice: "How far does a tab go when it starts between two tab stops?",
  },
  {
    name: "finds the next stop from the narrow measure",
    find: "(wide % 8)",
    replace: "(narrow % 8)",
    advice: "Which of the two measures, wide or narrow, says how far it is to the next tab stop?",
  },
  {
    name: "demands the same difference, not the same order",
    find: "Math.sign(a.wide - b.wide) === Math.sign(a.narrow - b.narrow)",
    replace: "a.wide - b.wide === a.narrow - b.narrow",
    advice:
      "Two widths agree if both measures put them in the same order. Does the size of the difference matter?",
  },
  {
    name: "takes equal for greater",
    find: "Math.sign(a.wide - b.wide) === Math.sign(a.narrow - b.narrow)",
    replace: "a.wide < b.wide === a.narrow < b.narrow",
    advice:
      "One width can be less than, equal to or greater than another. Do you tell all three cases apart, by both measures?",
  },
  {
    name: "checks tabs against the top alone",
    find: "stack[Math.min(depth, top)]",
    replace: "stack[top]",
    advice:
      "This line closes blocks. Must it agree with the top of the stack, or with the entry that it lines up with?",
  },
  {
    name: "does not check the tabs of a new block",
    find: "!agree(width, stack[Math.min(depth, top)])",
    replace: "depth <= top && !agree(width, stack[depth])",
    advice:
      "A line that opens a block must be wider by both measures. Do you check that it agrees with the top of the stack?",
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
    advice:
      "This line is both too deep and inconsistent. Which of the two faults should be reported?",
  },
  {
    name: "takes equal for less",
    find: "Math.sign(a.wide - b.wide) === Math.sign(a.narrow - b.narrow)",
    replace: "a.wide > b.wide === a.narrow > b.narrow",
    advice:
      "One width can be less than, equal to or greater than another. Do you tell all three cases apart, by both measures?",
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
    advice: "This line closes blocks. Should its move be positive or negative?",
  },
  {
    name: "returns the depth for the move",
    find: "return depth - top;",
    replace: "return depth;",
    advice: "Should the result be the line's depth, or the change in depth since the line before?",
  },
  {
    name: "leaves a tab on its stop",
    find: "8 - (wide % 8)",
    replace: "(8 - (wide % 8)) % 8",
    advice: "A tab always moves right. How far does it go when it starts exactly on a tab stop?",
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
    advice: "When a line lines up with an open block, should that block stay on the stack?",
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
  {
    name: "never pops a block",
    find: "while (stack.length > depth + 1) stack.pop();",
    replace: "",
    advice:
      "Your move is right, but the closed blocks are still on the stack. When the move is negative, what takes them off the array that you were given?",
  },
];
