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
    advice: "`peek` can be asked to look any distance past the end. What should it return there?",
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
    advice:
      "A token's line is the line on which it starts. Do you note the line before the cursor moves, or after?",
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
      "A column counts from the start of its line. Which field says where the line starts, and does it change at each newline?",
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
  {
    name: "passes a newline's token without counting the line",
    find: "this.advance();\n    const lexeme",
    replace: "this.offset++;\n    const lexeme",
    advice:
      "After a newline's token, the lexer is still on the old line. Does `nextToken` pass every character with `advance`, which counts the lines?",
  },
];
