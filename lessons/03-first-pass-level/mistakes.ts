import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "never restarts the count",
    find: "indentOn: true, count: 0",
    replace: "indentOn: true",
    advice: "When a new indent begins, what is left in `count` from the last one?",
  },
  {
    name: "counts the newline as a space",
    find: "indentOn: true, count: 0",
    replace: "indentOn: true, count: 1",
    advice: "While you are on the newline, how many spaces have you read?",
  },
  {
    name: "starts an indent on a line that has none",
    find: '"\\n" && next === " "',
    replace: '"\\n"',
    advice: "Does every newline have an indent after it?",
  },
  {
    name: "counts on past the end of the indent",
    find: ', indentOn: next === " "',
    replace: "",
    advice: "What turns the flag off again?",
  },
  {
    name: "does not count the last space",
    find: "count: state.count + 1, indentOn",
    replace: 'count: next === " " ? state.count + 1 : state.count, indentOn',
    advice: "When code comes next, is the current character still a space of the indent?",
  },
  {
    name: "lets a line of spaces fix the level",
    find: ' && next !== "\\n"',
    replace: "",
    advice: "Is there any code after the spaces of a blank line?",
  },
  {
    name: "takes spaces at the very end for an indent",
    find: ' && next !== ""',
    replace: "",
    advice: "What is `next` when the file stops after some spaces?",
  },
  {
    name: "knows only some kinds of code",
    find: 'next !== " " && next !== "\\n" && next !== ""',
    replace: "/[a-z(]/i.test(next)",
    advice:
      "Almost any character can start code. Which few values of `next` mean that no code comes next?",
  },
  {
    name: "ends an indent outside one",
    find: "return state.indentOn && next",
    replace: "return next",
    advice:
      "In the middle of a word, the next character is code too. Which field tells you that you are in an indent?",
  },
  {
    name: "lets every indent replace the level",
    find: "if (!state.firstPass) return state;",
    replace: "",
    advice:
      "Only the file's first indent should set the level. Which field tells you whether this is the first?",
  },
  {
    name: "never ends the first pass",
    find: "level: state.count, firstPass: false",
    replace: "level: state.count",
    advice: "Once the level is set, the first pass is over. Does the state that you return say so?",
  },
  {
    name: "fixes the level in the state that it was given",
    find: "{ ...state, level: state.count, firstPass: false }",
    replace: "Object.assign(state, { level: state.count, firstPass: false })",
    advice:
      "Your function changes the state that it was given. Can you return a changed copy instead?",
  },
  {
    name: "asks the new state whether an indent ended",
    find: "endsIndent(state, next) ?",
    replace: "endsIndent(counted, next) ?",
    advice:
      "Counting an indent's last space turns the flag off. Which state should `endsIndent` look at: the one before that, or the one after?",
  },
  {
    name: "fixes the level before the last space is counted",
    find: "fixLevel(counted)",
    replace: "countSpaces(fixLevel(state), char, next)",
    advice: "Does the state that `fixLevel` gets include the space that you are on?",
  },
  {
    name: "forgets to gather",
    find: "return gather(levelled, char, next);",
    replace: "return levelled;",
    advice: "Which function keeps `pending`, `finished` and `last` up to date?",
  },
  {
    name: "sets the level to a fixed 4",
    find: "level: state.count, firstPass",
    replace: "level: 4, firstPass",
    advice: "Does every file indent by four spaces? Which field has this file's first indent?",
  },
  {
    name: "reads the flag the wrong way round",
    find: "if (!state.firstPass)",
    replace: "if (state.firstPass)",
    advice:
      "What is `firstPass` when the first indent ends? Is that when your code sets the level?",
  },
  {
    name: "restarts the count on a line at the margin",
    find: "if (!state.indentOn) return state;",
    replace:
      'if (char === "\\n") return { ...state, count: 0 };\n  if (!state.indentOn) return state;',
    advice:
      "Your `count` went back to 0, but the next line has no indent. At which newlines should the count start again?",
  },
];
