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

export const adviceByTest: Record<string, string> = {
  "a newline moves to the next line":
    "Which argument is the character that has been read? What was the line before it?",
  "an empty line counts, even at the end":
    "Your editor gives a number to an empty line too. Does what follows a newline matter?",
  "no other character ends a line": "Which one character ends a line in this lesson?",
  "the earlier lessons' work still happens":
    "Does lesson 4's step get every `char` and `next`, in that order, and is its result the state that you copy?",
  "a bad indent comes with its line, count and level":
    "Does your loop get past the good indents to the bad one? Which three fields of that state do you return?",
  "blank lines are counted, and not judged":
    "A blank line has a number but no verdict, even if it comes first or holds a space. What does your code make of each one here?",
  "of two bad indents, the first is named":
    "This file has two bad indents, and the earlier one is wanted. Follow it through your code: which line do your three numbers come from?",
  "an indent on the first line fixes the level":
    "The first indent here has no newline before it, and still fixes the level. What level does your code find, and what does it make of line 2?",
  "a bad indent is named with its line and both numbers":
    "Compare the two sentences a character at a time. Which field belongs in each gap?",
};
