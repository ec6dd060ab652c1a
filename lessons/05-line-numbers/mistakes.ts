import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "counts a newline before reaching it",
    find: 'char === "\\n"',
    replace: 'next === "\\n"',
    advice:
      "Your line number goes up one character early. Should it change when `next` is a newline, or when `char` is?",
  },
  {
    name: "does not count empty lines",
    find: 'char === "\\n"',
    replace: 'char === "\\n" && next !== "\\n"',
    advice: "Does your editor give a number to an empty line?",
  },
  {
    name: "drops lesson 4's work on a newline",
    find: "{ ...after, line",
    replace: "{ ...state, line",
    advice: "A newline can also start an indent, so which state should you be copying?",
  },
  {
    name: "counts in the state that it was given",
    find: "const after = lesson4.step(state, char, next);",
    replace: 'const after = lesson4.step(state, char, next); if (char === "\\n") state.line += 1;',
    advice:
      "Your function changes the line in the state that it was given. Can you return a changed copy instead?",
  },
  {
    name: "stops at a good verdict too",
    find: 'verdict === "bad"',
    replace: "verdict !== null",
    advice: "A good indent has a verdict too. Which verdict should end the search?",
  },
  {
    name: "names the last bad indent",
    find: "drive(source, start(source), step)",
    replace: "[...drive(source, start(source), step)].reverse()",
    advice: "Once you have found one bad indent, is there any reason to read on?",
  },
  {
    name: "starts without looking at the source",
    find: "start(source), step",
    replace: 'start(""), step',
    advice:
      "No newline comes before the first line, so the first state must say whether that line is indented. Is your first state made from this source?",
  },
  {
    name: "returns the whole state",
    find: "return { line, count, level };",
    replace: "return state;",
    advice: "Which fields does a `BadIndent` have?",
  },
  {
    name: "has the two numbers the wrong way round",
    find: "bad.count} is not a multiple of ${bad.level",
    replace: "bad.level} is not a multiple of ${bad.count",
    advice:
      "The message has two numbers: the width of this indent, and the file's unit. Which comes first?",
  },
  {
    name: "gives up at the first state",
    find: "return { line, count, level };",
    replace: "return { line, count, level };\n    else return null;",
    advice:
      "Your code finds no bad indent in a file that has one. Does it look at every state before it gives up?",
  },
  {
    name: "names the line above",
    find: "return { line, count, level };",
    replace: "return { line: line - 1, count, level };",
    advice:
      "On an indent's last space, has the line's newline been read? Does `line` need correcting?",
  },
  {
    name: "stops where there is no verdict",
    find: 'verdict === "bad"',
    replace: 'verdict !== "good"',
    advice:
      "A verdict can be one of three things, and most characters have `null`. Which of the three is a fault?",
  },
];
