import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "counts a newline before reaching it",
    find: 'char === "\\n"',
    replace: 'next === "\\n"',
    advice: "When a newline is the next character, which line is it on?",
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
    advice: "After your function returns, which line does the caller's old state say?",
  },
  {
    name: "stops at a good verdict too",
    find: 'verdict === "bad"',
    replace: "verdict !== null",
    advice: "Is every indent that has a verdict a fault?",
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
    advice: "With no newline before it, what tells the machine that the first line is indented?",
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
    advice: "Which number was found on the line, and which is the file's standard?",
  },
  {
    name: "gives up at the first state",
    find: "return { line, count, level };",
    replace: "return { line, count, level };\n    else return null;",
    advice: "How many states must you have seen, before you can say that none is bad?",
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
