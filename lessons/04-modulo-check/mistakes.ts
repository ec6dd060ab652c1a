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

export const adviceByTest: Record<string, string> = {
  "any whole number of levels is good":
    "A block can be inside any number of others, and a level can be any width. What have all the good counts in common?",
  "spaces left over are bad":
    "Cut this count into groups of the level's size. What is left over, and does your code see it?",
  "less than one level is bad": "How many whole levels fit into this count, and what is left over?",
  "the last space gets a verdict, though indentOn is off after it":
    "Three things happen on an indent's last space: you see from the old state that it ends, judge the new count by the level, and copy the new state. Which does your result lack?",
  "the verdict is on the full width, which includes the last space":
    "An indent is judged on its full width, with the space that you are on. Follow this one through your code: which two numbers are judged, and what becomes of the verdict?",
  "the first indent is judged by the level that it has just fixed":
    "What is the level before the first indent's last space is read, and what is it after?",
  "a verdict lasts for one character only":
    "This state comes with the verdict of the character before, and no indent ends here. Where does the `verdict` in your result come from?",
  "a blank line gets no verdict":
    "Is every run of spaces at the start of a line a real indent? Which function of lesson 3 knows?",
  "each real indent gets one judgement":
    "Which states have a verdict, and which three of their fields make a judgement?",
  "the first line may be indented":
    "This indent has no newline before it, and is the file's only one. Follow it through your code: is it judged, and does the judgement reach your list?",
  "judging goes on after a bad indent, as in the sample":
    "Does every indented line have its entry, even one that repeats another or follows a bad one?",
  "judging one file leaves the list for another as it was":
    "Where is your list made? Does each call get one of its own?",
};
