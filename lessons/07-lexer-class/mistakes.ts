import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "stops one character early",
    find: ">= this.source.length",
    replace: ">= this.source.length - 1",
    advice: "When the cursor is on the last character, has that character been read?",
  },
  {
    name: "peeks undefined past the end",
    find: "this.source.charAt(this.offset + ahead)",
    replace: "this.source[this.offset + ahead]",
    advice: "What does indexing a string give where there is no character?",
  },
  {
    name: "has an empty string only just past the end",
    find: "this.source.charAt(this.offset + ahead)",
    replace: 'this.offset + ahead === this.source.length ? "" : this.source[this.offset + ahead]',
    advice: "How far past the end can a caller look?",
  },
  {
    name: "advances past the end",
    find: "if (this.atEnd()) return;",
    replace: "",
    advice: "Where should the cursor be after an advance with nothing left to read?",
  },
  {
    name: "starts a line on its newline",
    find: "this.lineStart = this.offset + 1",
    replace: "this.lineStart = this.offset",
    advice: "Does a newline belong to the line that it ends, or to the next?",
  },
  {
    name: "counts a line on reaching its newline",
    find: 'this.peek() === "\\n"',
    replace: 'this.peek(1) === "\\n"',
    advice: "Does the line change when the cursor reaches a newline, or when it passes one?",
  },
  {
    name: "counts columns from 0",
    find: "this.lineStart + 1",
    replace: "this.lineStart",
    advice: "What is the column of a line's first character?",
  },
  {
    name: "gives a token the line on which it ends",
    find: "kindOf(lexeme), line,",
    replace: "kindOf(lexeme), line: this.line,",
    advice: "Where is the cursor by the time that you build the token?",
  },
  {
    name: "gives a token the column after it",
    find: "line, column };",
    replace: "line, column: this.column() };",
    advice: "Which of a token's characters gives it its column?",
  },
  {
    name: "peeks from the start of the source",
    find: "this.offset + ahead",
    replace: "ahead",
    advice: "Is `ahead` counted from the start of the source, or from the cursor?",
  },
  {
    name: "never starts the columns again",
    find: "      this.lineStart = this.offset + 1;",
    replace: "",
    advice:
      "Does a column count from the start of the source, or of the line? Which field says where that is, and who updates it?",
  },
  {
    name: "leaves a lexeme's last character unread",
    find: "this.advance();\n    const lexeme",
    replace: "\n    const lexeme",
    advice:
      "When `endsLexeme` says yes, the cursor is on the lexeme's last character. Has that been read?",
  },
  {
    name: "counts no lines",
    find: "this.line += 1;",
    replace: "",
    advice: "Which field says what line the cursor is on, and when should it change?",
  },
];

export const adviceByTest: Record<string, string> = {
  "peek shows the same character however often you ask":
    "Which character is 0 places past the cursor? Should looking at it change any field?",
  "peek looks ahead from the cursor":
    "Here the cursor has left the start, and `peek` looks some way past it. Which index does your code read?",
  "past the end there is the empty string":
    "What does your way of taking a character give at the last one, just past it, and far past it?",
  "a newline is the last character of its line":
    "The cursor is on the newline, and has not read it. Has the line changed yet?",
  "past a newline comes column 1 of the next line":
    "Once a newline has been read, which two fields change besides `offset`? At which index does the new line start?",
  "empty lines count, and a tab is one column":
    "Does every newline start a line, and does every other character count as one column?",
  "at the end, advance does nothing":
    "Where should the cursor be after an advance with nothing left to read?",
  "lineStart is the index just past the last newline":
    "Does a newline belong to the line that it ends, or to the next? Which index is the new line's first?",
  "columns start again on each line":
    "This token is the first of line 2. Follow the cursor to it through your code: which line and column does the token get, and when?",
  "a newline's token is on the line that it ends":
    "A newline's token stands at the end of its own line, and the next token starts a new one. What text and place does your code give each?",
  "after the last token there is null, again and again":
    "What should `nextToken` do first, when there may be nothing left?",
  "the cursor is left just past the lexeme":
    "Has the lexeme's last character been read, and nothing after it?",
};
