import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "carries one line's indent into the next",
    find: 'if (char === "\\n") return { ...state, indent: "" };',
    replace: "",
    advice:
      "The line has ended, but its indent is still in the state. What should happen to the indent at a newline?",
  },
  {
    name: "takes a tab between words for indentation",
    find: "return state.indentOn ?",
    replace: 'return state.indentOn || char === "\\t" ?',
    advice:
      "A tab between two words is not part of an indent. Which field tells you that you are in an indent?",
  },
  {
    name: "keeps only the latest character",
    find: "state.indent + char",
    replace: "char",
    advice: "What has become of the part of the indent that was read before?",
  },
  {
    name: "empties the indent in the state that it was given",
    find: '{ ...state, indent: "" }',
    replace: 'Object.assign(state, { indent: "" })',
    advice:
      "Your function changes the state that it was given. Can you return a changed copy instead?",
  },
  {
    name: "lets every indent choose the character again",
    find: 'if (state.indentChar !== "") return state;',
    replace: "",
    advice: "How does your function know whether a choice has been made already?",
  },
  {
    name: "waits for a first pass that is over",
    find: 'state.indentChar !== ""',
    replace: "!state.firstPass",
    advice:
      "Lesson 3's code has already ended the first pass by now. Which other field tells you whether a character has been chosen?",
  },
  {
    name: "chooses the whole indent",
    find: "state.indent[0]",
    replace: "state.indent",
    advice: "How long should `indentChar` be?",
  },
  {
    name: "chooses in the state that it was given",
    find: "{ ...state, indentChar: state.indent[0] }",
    replace: "Object.assign(state, { indentChar: state.indent[0] })",
    advice:
      "Your function changes the state that it was given. Can you return a changed copy instead?",
  },
  {
    name: "does not replace a tab in the lookahead",
    find: "asSpace(next)",
    replace: "next",
    advice: "When lesson 3 is on a newline, how does it decide that an indent is coming?",
  },
  {
    name: "keeps the space in place of the tab",
    find: "keepIndent(state, char);",
    replace: "keepIndent(state, asSpace(char));",
    advice: "Which of your functions is the one that needs to see a real tab?",
  },
  {
    name: "keeps the indent after the flag has moved on",
    find: "keepIndent(state, char);\n  const after = lesson5.step(kept, asSpace(char), asSpace(next));",
    replace:
      "lesson5.step(state, asSpace(char), asSpace(next));\n  const after = keepIndent(kept, char);",
    advice: "Once lesson 5 has read the last character of an indent, what does `indentOn` say?",
  },
  {
    name: "lets a blank line choose the character",
    find: "after.verdict === null ? after",
    replace: 'after.indentOn || after.indent === "" ? after',
    advice: "Which field tells you that a real indent has ended, and not just some whitespace?",
  },
  {
    name: "looks only at the start of the indent",
    find: "indent.includes(other)",
    replace: "indent.startsWith(other)",
    advice: "The wrong character can be anywhere in an indent. Do you look at all of it?",
  },
  {
    name: "looks only at the end of the indent",
    find: "indent.includes(other)",
    replace: "indent.endsWith(other)",
    advice: "The wrong character can be anywhere in an indent. Do you look at all of it?",
  },
  {
    name: "forbids tabs in every file",
    find: "includes(other)",
    replace: 'includes("\\t")',
    advice: "Which character is the wrong one in a file of tabs?",
  },
  {
    name: "blames the width before the character",
    find: "if (state.indent.includes(other))",
    replace: 'if (state.verdict !== "bad" && state.indent.includes(other))',
    advice: "This indent is both mixed and uneven. Which of the two faults should be reported?",
  },
  {
    name: "takes any verdict for a bad one",
    find: 'state.verdict === "bad" ?',
    replace: "state.verdict ?",
    advice:
      "Every real indent has a verdict, good or bad. Which verdict means that the indent is uneven?",
  },
  {
    name: "never chooses a character",
    find: 'state.indentChar !== ""',
    replace: "state.indentChar !== null",
    advice:
      "What does `indentChar` hold until a choice has been made, and is that what you test for?",
  },
  {
    name: "forgets the character at a newline",
    find: 'return { ...state, indent: "" };',
    replace: 'return { ...state, indent: "", indentChar: "" };',
    advice: "Does `indentChar` belong to one line, or to the whole file?",
  },
  {
    name: "chooses the indent's last character",
    find: "state.indent[0]",
    replace: "state.indent.slice(-1)",
    advice:
      "This indent has both a tab and a space, and you chose its last character. Which of its characters should decide?",
  },
];
