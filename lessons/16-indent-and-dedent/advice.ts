// For each test, a question for anyone who fails it first, whatever their code.
export const adviceByTest: Record<string, string> = {
  "a line that opens a block has one INDENT, and no indent in its text":
    "A move of 1 puts one INDENT, with no text, before the line's other tokens. Which tokens does your code make, and with what line and text?",
  "only the NEWLINE is where the code ends":
    "A logical line has a `line` and an `endLine`. Which token is the only one to stand on `endLine`?",
  "each block that closes has a DEDENT of its own":
    "The move is negative here, and its size is the number of blocks that close. How many DEDENTs do you add, and do they come before the code?",
  "the end of the file closes each block that is open":
    "Every entry of the stack but the margin is an open block. Does each get one DEDENT, before the ENDMARKER and on its line?",
  "the last tokens come after any blank lines and comments":
    "The last tokens stand after the last physical line, with or without code on it. Which line does your code put them on, and why?",
  "the last line counts, with or without a line end":
    "A last line is a line even if it has no line end, or holds only spaces. What does `countLines` give for this source?",
  "every kind of line end counts, and a form feed is none":
    "A line can end in three ways. Does your count of lines agree with `countLines` on this source?",
  "an empty file has no lines":
    "The ENDMARKER stands on the line after the last. Which line is that, if there are none?",
  "a line can close one block of two, or both":
    "Two blocks are open when line 4 comes. Follow that line through your code: how many does it close, and which tokens does it get?",
  "a fault ends the stream with an ERROR":
    "`enter` gives a string for this line. Do you keep the tokens so far, add one ERROR with that string as its text, and stop?",
  "a hundredth block is a fault like any other":
    '"unmatched" is not the only fault that `enter` can give. Does any string end your stream, as the text of its ERROR?',
  "a tab that matters is a fault too":
    "Line 3 has 8 spaces where its block has a tab. Follow it through your code: which fault is found, and how does your stream end?",
  "an ERROR stands where its line's code starts":
    "This logical line covers two physical lines. On which does its ERROR stand, and what may follow it?",
  "an indent with no header is not the lexer's business":
    "The lexer does not ask whether headers and blocks go together. Follow this source through your code: which tokens does each line get?",
  "a colon in the middle of a line makes no header":
    "This line has a colon, but does not end with it, so it is no header. What does your code write for it?",
  "code that ends with a semicolon gets one more":
    "The step adds `;` to all code but headers. Does yours make an exception?",
  "an empty program gives no lines":
    'A `"\\n"` ends each line. How many should there be when there are no lines?',
  "a block stands between braces, two spaces in":
    "Each block is two spaces in, its colon gives way to a space and `{`, and its `}` has a whole line, under the header. Which of those does your text break?",
  "only a header's final colon goes":
    "This header has two colons. Which one does your code take out?",
  "each closing brace lines up with its header":
    "Each line is indented by its own depth, and a `}` has its header's. Does your depth go up and down by one for each INDENT and DEDENT?",
  "only the first line of long code is indented":
    "This CODE covers two physical lines, and the second must stay as it is. What does your code write for each?",
  "a fault on the same line comes before the problem":
    "Line 3 has an unclosed bracket, which is the ERROR only if the indent has no fault. Follow that line through your code: what ends the stream?",
  "every kind of problem ends the stream":
    "Any `problem` ends the stream, with its `kind` as the text. Does the ERROR stand where the line's code starts, with nothing after it?",
};
