import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "emits a lexeme again on the space after it",
    find: 'if (char === " ") return { ...state, finished: "" };',
    replace: 'if (char === " ") return state;',
  },
  {
    name: "lets a trailing space hide the colon",
    find: '{ ...state, finished: "" }',
    replace: '{ ...state, finished: "", last: char }',
  },
  { name: "starts an indent after every newline", find: ' && state.last === ":"', replace: "" },
  { name: "counts the spaces between words", find: " && state.indentOn)", replace: ")" },
  { name: "forgets to reset the count", find: "state.count, count: 0", replace: "state.count" },
  {
    name: "changes the state that it was given",
    find: "{ ...state, count: state.count + 1 }",
    replace: "Object.assign(state, { count: state.count + 1 })",
  },
];
