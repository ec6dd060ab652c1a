import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "divides the wrong way round",
    find: "count % level",
    replace: "level % count",
    advice: "The count must be a multiple of the level. Which of the two do you divide by?",
  },
  {
    name: "assumes that the level is 4",
    find: "count % level",
    replace: "count % 4",
    advice: "Not every file indents by four spaces. Which argument holds this file's unit?",
  },
  {
    name: "allows only one level",
    find: "count % level === 0",
    replace: "count === level",
    advice:
      "A block inside another block is two units from the margin. Does your code accept that?",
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
    advice:
      "The level is still 0 until the first indent ends. Do you judge by the level from before this character, or from after it?",
  },
  {
    name: "asks the new state whether an indent ended",
    find: "endsIndent(state, next)",
    replace: "endsIndent(after, next)",
    advice:
      "An indent ends if the flag was on before this character, and code comes next. Do you look at the state from before this character, and at the next character?",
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
    advice:
      "The verdict from an earlier character is still in the state. What should `verdict` be when no indent ends here?",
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
    advice:
      "No newline comes before the first line, so the first state must say whether that line is indented. Is your first state made from this source?",
  },
  {
    name: "has the verdicts the wrong way round",
    find: '? "good" : "bad"',
    replace: '? "bad" : "good"',
    advice: "If the division leaves no remainder, is the indent good or bad?",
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
