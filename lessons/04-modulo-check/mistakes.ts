import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "divides the wrong way round",
    find: "count % level",
    replace: "level % count",
    advice: "Which of the two numbers is being cut into groups, and which is the size of a group?",
  },
  {
    name: "assumes that the level is 4",
    find: "count % level",
    replace: "count % 4",
    advice: "Does every file move right by four spaces?",
  },
  {
    name: "allows only one level",
    find: "count % level === 0",
    replace: "count === level",
    advice: "Where does a block inside another block stand?",
  },
  {
    name: "judges before the last space is counted",
    find: "judge(after.count, after.level)",
    replace: "judge(state.count, after.level)",
    advice: "Does the count that you judge include the space that you are on?",
  },
  {
    name: "judges the first indent before it has fixed the level",
    find: "judge(after.count, after.level)",
    replace: "judge(after.count, state.level)",
    advice: "What is the level just before the first indent ends?",
  },
  {
    name: "asks the new state whether an indent ended",
    find: "endsIndent(state, next)",
    replace: "endsIndent(after, next)",
    advice:
      "An indent ends if the flag was on before this character, and code comes next. Which state does your code ask, and about which character?",
  },
  {
    name: "judges blank lines too",
    find: "!lesson3.endsIndent(state, next)",
    replace: "!state.indentOn || after.indentOn",
    advice: "Is every run of spaces at the start of a line a real indent?",
  },
  {
    name: "lets a verdict linger",
    find: "return { ...after, verdict: null };",
    replace: "return after;",
    advice: "What does a copy do with a field that you do not replace?",
  },
  {
    name: "keeps only the bad verdicts",
    find: "verdict !== null",
    replace: 'verdict === "bad"',
    advice: "Should a tidy file give an empty list?",
  },
  {
    name: "starts without looking at the source",
    find: "start(source), step",
    replace: 'start(""), step',
    advice: "With no newline before it, what tells the machine that the first line is indented?",
  },
  {
    name: "has the verdicts the wrong way round",
    find: '? "good" : "bad"',
    replace: '? "bad" : "good"',
    advice: "If nothing is left over, is the indent tidy or not?",
  },
  {
    name: "lists every state",
    find: "if (verdict !== null) judgements.push({ count, level, verdict });",
    replace: "judgements.push({ count, level, verdict: verdict as Verdict });",
    advice:
      "Most characters end no indent. What is their `verdict`, and do they belong on the list?",
  },
  {
    name: "drops lesson 3's work on the last space",
    find: "{ ...after, verdict: judge",
    replace: "{ ...state, verdict: judge",
    advice:
      "Lesson 3's step has work to do on an indent's last space too. Which state do you copy there?",
  },
  {
    name: "hands judge the level first",
    find: "judge(after.count, after.level)",
    replace: "judge(after.level, after.count)",
    advice: "In which order does `judge` take its two numbers?",
  },
];
