import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "stops one character early",
    find: ">= this.source.length",
    replace: ">= this.source.length - 1",
  },
  {
    name: "peeks undefined past the end",
    find: "this.source.charAt(this.offset + ahead)",
    replace: "this.source[this.offset + ahead]",
  },
  { name: "advances past the end", find: "if (this.atEnd()) return;", replace: "" },
  {
    name: "starts a line on its newline",
    find: "this.lineStart = this.offset + 1",
    replace: "this.lineStart = this.offset",
  },
  { name: "counts columns from 0", find: "this.lineStart + 1", replace: "this.lineStart" },
  {
    name: "gives a token the line on which it ends",
    find: "kindOf(lexeme), line,",
    replace: "kindOf(lexeme), line: this.line,",
  },
];
