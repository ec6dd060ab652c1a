import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "one DEDENT, however many blocks close",
    find: "Math.abs(move)",
    replace: "Math.min(Math.abs(move), 1)",
    advice: "If a line leaves two blocks at once, how many closing braces would you write?",
  },
  {
    name: "the NEWLINE is where the code starts",
    find: "line: endLine,",
    replace: "line,",
    advice: "When a logical line spans several physical lines, on which of them does it end?",
  },
  {
    name: "the move is where the code ends",
    find: "...moveTokens(move, line)",
    replace: "...moveTokens(move, endLine)",
    advice:
      "This logical line covers several physical lines. On which of them does its INDENT or DEDENT belong?",
  },
  {
    name: "the move comes after the code",
    find: '...moveTokens(move, line),\n    { type: "CODE", line, text },',
    replace: '{ type: "CODE", line, text },\n    ...moveTokens(move, line),',
    advice: "Is the first line of a block inside its braces, or outside them?",
  },
  {
    name: "no DEDENTs at the end",
    find: "stack.length - 1",
    replace: "0",
    advice: "Some blocks are still open when the file ends. Which tokens should close them?",
  },
  {
    name: "a DEDENT for the margin",
    find: "stack.length - 1",
    replace: "stack.length",
    advice:
      "You have one DEDENT too many at the end. The margin is on the stack too, but did an INDENT open it?",
  },
  {
    name: "the end is on the last line",
    find: "countLines(source) + 1",
    replace: "countLines(source)",
    advice: "Does the ENDMARKER stand on one of the file's own lines?",
  },
  {
    name: "the end follows the last code",
    find: "countLines(source) + 1",
    replace: "(tokens.at(-1)?.line ?? 0) + 1",
    advice: "Can a file have more physical lines after its last code?",
  },
  {
    name: "counts line ends, not lines",
    find: "countLines(source) + 1",
    replace: 'text.split("\\n").length',
    advice: "A file's last line may have no newline after it. Do you still count that line?",
  },
  {
    name: "a final line end starts a line",
    find: "countLines(source) + 1",
    replace: 'text.split("\\n").length + 1',
    advice:
      "A newline at the very end of a file does not start another line. How many lines does this file have?",
  },
  {
    name: "an empty file has one line",
    find: "countLines(source) + 1",
    replace: "Math.max(countLines(source), 1) + 1",
    advice: "How many lines does a file have if it has no characters?",
  },
  {
    name: "counts only newline characters",
    find: "countLines(source) + 1",
    replace: 'source.replace(/\\n$/, "").split("\\n").length + Number(source !== "")',
    advice: "Which characters can end a physical line?",
  },
  {
    name: "passes over a problem",
    find: "if (problem !== null) {",
    replace: "if (problem !== null && line < 0) {",
    advice:
      "This line has a problem, so nobody can be sure where the next line starts. Which token should end the stream?",
  },
  {
    name: "an ERROR loses the tokens before it",
    find: '[...tokens, { type: "ERROR", line, text: move }]',
    replace: '[{ type: "ERROR", line, text: move }]',
    advice: "Does an ERROR take the place of one line's tokens, or of the whole stream?",
  },
  {
    name: "a closing brace is inside its block",
    find: "repeat(depth)}}",
    replace: "repeat(depth + 1)}}",
    advice: "How many blocks is a closing brace inside?",
  },
  {
    name: "any colon makes a header",
    find: 'text.endsWith(":")',
    replace: 'text.includes(":")',
    advice: "Does every line with a colon in it open a block?",
  },
  {
    name: "the first colon goes",
    find: "text.slice(0, -1)",
    replace: 'text.replace(":", "")',
    advice: "Can a header hold more than one colon?",
  },
  {
    name: "a problem comes before a fault",
    find: "text: move }",
    replace: "text: problem?.kind ?? move }",
    advice: "If a line has a fault and a problem, which does Python meet first?",
  },
  {
    name: "spaces on the last line are no line",
    find: "countLines(source) + 1",
    replace: 'countLines(source.replace(/ +$/, "")) + 1',
    advice: "Is a last line that holds only spaces still a line?",
  },
  {
    name: "spares a second semicolon",
    find: "text};`",
    replace: 'text.replace(/;$/, "")};`',
    advice: "Does the step make an exception for code that ends with a semicolon?",
  },
  {
    name: "a NEWLINE holds a newline",
    find: 'line: endLine, text: ""',
    replace: 'line: endLine, text: "\\n"',
    advice: "Your NEWLINE has a newline as its text. What text does the step give it?",
  },
  {
    name: "pushes a line's tokens as one item",
    find: "tokens.push(...lineTokens(",
    replace: "tokens.push(lineTokens(",
    advice: "`lineTokens` gives a list. Does `push` add its items, or the list itself?",
  },
  {
    name: "no ENDMARKER",
    find: 'tokens.push({ type: "ENDMARKER", line, text: "" });',
    replace: "",
    advice: "Which token ends the stream of every valid program?",
  },
  {
    name: "the text is the whole problem",
    find: "text: problem.kind",
    replace: "text: problem",
    advice: "A problem is an object. Which of its fields is the ERROR's text?",
  },
  {
    name: "the last line has no line end",
    find: "return output;",
    replace: "return output.slice(0, -1);",
    advice: "Does a line end stand between lines, or after every one?",
  },
  {
    name: "no space before a brace",
    find: "-1)} {`",
    replace: "-1)}{`",
    advice: "What stands between a header and its `{`?",
  },
  {
    name: "keeps the colon",
    find: "text.slice(0, -1)",
    replace: "text",
    advice: "What becomes of a header's colon?",
  },
  {
    name: "counts DEDENTs up to the move",
    find: "...moveTokens(move, line),",
    replace: "...moveTokens(Math.max(move, 0), line), ...moveTokens(Math.min(-move, 0), line),",
    advice:
      "What is the sign of `move` when blocks close? For which moves does your code add a DEDENT?",
  },
  {
    name: "the brace replaces the first colon",
    find: "text.slice(0, -1)} {",
    replace: 'text.split(/:(.*)/s, 2).join(" {")}',
    advice: "This header has more than one colon. Which of them should become the `{`?",
  },
];
