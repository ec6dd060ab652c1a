import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "starts an indent after every newline",
    find: ' && state.last === ":"',
    replace: "",
    advice:
      "In this lesson, not every newline starts an indent. Which lexeme must come just before the newline?",
  },
  {
    name: "counts the spaces between words",
    find: " && state.indentOn)",
    replace: ")",
    advice: "Does the space in `if hot` belong to an indent?",
  },
  {
    name: "counts any character inside an indent",
    find: 'char === " " && state.indentOn',
    replace: "state.indentOn",
    advice: "Which characters make an indent wider?",
  },
  {
    name: "counts in the state that it was given",
    find: "{ ...state, count: state.count + 1 }",
    replace: "Object.assign(state, { count: state.count + 1 })",
    advice:
      "Your function changes the state that it was given. Can you return a changed copy instead?",
  },
  {
    name: "turns the flag on in the state that it was given",
    find: "{ ...state, indentOn: true }",
    replace: "Object.assign(state, { indentOn: true })",
    advice:
      "Your function changes the state that it was given. Can you return a changed copy instead?",
  },
  {
    name: "forgets to reset the count",
    find: "state.count, count: 0",
    replace: "state.count",
    advice: "What will the next indent start counting from?",
  },
  {
    name: "stays inside the indent",
    find: "indentOn: false, level: state.count",
    replace: "level: state.count",
    advice: "Once the indent is over, what stops the spaces between words from being counted?",
  },
  {
    name: "sets the level outside an indent",
    find: '!state.indentOn || next === " "',
    replace: 'next === " "',
    advice: "In the middle of a word, is there an indent to finish?",
  },
  {
    name: "adds the count to the level",
    find: "level: state.count,",
    replace: "level: state.level + state.count,",
    advice: "Is an indent measured from the last block, or from the start of the line?",
  },
  {
    name: "sets the level in the state that it was given",
    find: "{ ...state, indentOn: false, level: state.count, count: 0 }",
    replace: "Object.assign(state, { indentOn: false, level: state.count, count: 0 })",
    advice:
      "Your function changes the state that it was given. Can you return a changed copy instead?",
  },
  {
    name: "emits a lexeme again on the space after it",
    find: 'if (char === " ") return { ...state, finished: "" };',
    replace: 'if (char === " ") return state;',
    advice: "A space is no longer a lexeme. What should `finished` hold after a space?",
  },
  {
    name: "lets a trailing space hide the colon",
    find: '{ ...state, finished: "" }',
    replace: '{ ...state, finished: "", last: char }',
    advice: "Is a space a lexeme in this lesson?",
  },
  {
    name: "leaves finished set in the next word",
    find: '{ ...state, pending, finished: "" }',
    replace: "{ ...state, pending }",
    advice:
      "`finished` still holds the lexeme before this one. What should it hold in the middle of a word?",
  },
  {
    name: "loses the last letter of a lexeme",
    find: "finished: pending, last: pending",
    replace: "finished: state.pending, last: state.pending",
    advice: "Is the character that ends a lexeme a part of it?",
  },
  {
    name: "gathers in the state that it was given",
    find: '{ ...state, pending, finished: "" }',
    replace: 'Object.assign(state, { pending, finished: "" })',
    advice:
      "Your function changes the state that it was given. Can you return a changed copy instead?",
  },
  {
    name: "gathers before it looks for the colon",
    find: "countSpaces(state, char);",
    replace: "countSpaces({ ...state, last: gather(state, char, next).last }, char);",
    advice: "By the time that `countSpaces` sees the newline, what is in `last`?",
  },
  {
    name: "sets the level before the last space is counted",
    find: "countSpaces(state, char);\n  const levelled = setLevel(counted, next);",
    replace: "setLevel(state, next);\n  const levelled = countSpaces(counted, char);",
    advice: "When `setLevel` takes the count, has the current space been added to it?",
  },
  {
    name: "hands the old state to a later function",
    find: "return gather(levelled, char, next);",
    replace: "return gather(state, char, next);",
    advice:
      "Each of the three functions returns a new state. Does each one get the state that the one before it returned?",
  },
  {
    name: "never finishes a lexeme in last",
    find: "finished: pending, last: pending",
    replace: "finished: pending",
    advice: "Which field must still remember a lexeme after `finished` has been emptied?",
  },
  {
    name: "keeps pending after a lexeme",
    find: 'pending: "", finished: pending',
    replace: "pending, finished: pending",
    advice: "Once a lexeme has been handed over, what should the next one start from?",
  },
];
