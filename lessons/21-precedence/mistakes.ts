import type { Mistake } from "../kit.ts";

const FROM_THE_RIGHT =
  "Your tree groups from the right. How much of what follows an operator should its right side take?";
const ONLY_ONCE =
  "It stopped at the second operator. How many operators can the rule's `*` stand for?";

export const mistakes: Mistake[] = [
  {
    name: "a digit ends a name",
    find: "isLetter(text.charAt(end)) || isDigit(text.charAt(end))",
    replace: "isLetter(text.charAt(end))",
    advice: "The name stopped short. Which characters can come after a name's first?",
  },
  {
    name: "slices from the start of the text",
    find: "\n  return text.slice(start, end)",
    replace: "\n  return text.slice(0, end)",
    advice: "The result has text from before the lexeme. Where does the lexeme begin?",
  },
  {
    name: "takes one character too many",
    find: "\n  return text.slice(start, end)",
    replace: "\n  return text.slice(start, end + 1)",
    advice:
      "The lexeme has one character too many. Is the character at the second index of a slice included?",
  },
  {
    name: "every symbol takes a following =",
    find: '"<>=".includes(first) && text.charAt(end)',
    replace: "text.charAt(end)",
    advice: "Which three characters can have an `=` joined on to them?",
  },
  {
    name: "== is two symbols",
    find: '"<>=".includes(first)',
    replace: '"<>".includes(first)',
    advice: "Which three symbols are two characters long?",
  },
  {
    name: "< always takes the next character",
    find: ' && text.charAt(end) === "="',
    replace: "",
    advice: "This symbol took a character too many. What must come next for it to be two long?",
  },
  {
    name: "goes on by one character after a token",
    find: "at += lexeme.length;",
    replace: "at += 1;",
    advice: "The end of a lexeme was read again. How far must you move on after a token?",
  },
  {
    name: "skips a character after a token",
    find: "at += lexeme.length;",
    replace: "at += lexeme.length + 1;",
    advice: "A character was lost after a token. Is there always a space between two tokens?",
  },
  {
    name: "skips only plain spaces",
    find: "isSpace(text[at])",
    replace: 'text[at] === " "',
    advice: "A tab became a token. Which given function knows every kind of whitespace?",
  },
  {
    name: "reads a comment",
    find: ' && text[at] !== "#"',
    replace: "",
    advice: "The comment became tokens. Where does the code of a line end?",
  },
  {
    name: "a product groups from the right",
    find: "binary(left, sign, this.factor())",
    replace: "binary(left, sign, this.product())",
    advice: FROM_THE_RIGHT,
  },
  {
    name: "a product has one operator at most",
    find: 'while (this.cursor.sees("*", "/"))',
    replace: 'if (this.cursor.sees("*", "/"))',
    advice: ONLY_ONCE,
  },
  {
    name: "swaps the sides",
    find: "binary(left, sign, this.factor())",
    replace: "binary(this.factor(), sign, left)",
    advice: "The two sides have changed places. Which side was read first?",
  },
  {
    name: "a sum groups from the right",
    find: "binary(left, sign, this.product())",
    replace: "binary(left, sign, this.sum())",
    advice: FROM_THE_RIGHT,
  },
  {
    name: "a sum has one operator at most",
    find: 'while (this.cursor.sees("+", "-"))',
    replace: 'if (this.cursor.sees("+", "-"))',
    advice: ONLY_ONCE,
  },
  {
    name: "a sum's right side is a factor",
    find: "binary(left, sign, this.product())",
    replace: "binary(left, sign, this.factor())",
    advice: "Nothing took the `*`. In the rule for `sum`, what stands on the right of a `+`?",
  },
  {
    name: "a sum's left side is a factor",
    find: "let left = this.product();",
    replace: "let left = this.factor();",
    advice: "Nothing took the `*`. In the rule for `sum`, what comes first?",
  },
  {
    name: "a comparison's right side is a product",
    find: "binary(left, sign, this.sum())",
    replace: "binary(left, sign, this.product())",
    advice: "Nothing took the last `+`. In the grammar, what stands on the right of a comparison?",
  },
  {
    name: "a comparison has one operator at most",
    find: 'while (this.cursor.sees("<"',
    replace: 'if (this.cursor.sees("<"',
    advice: ONLY_ONCE,
  },
  {
    name: "does not take the opening parenthesis",
    find: '    this.cursor.take("(");\n',
    replace: "",
    advice: "The parser met the same `(` again and again. What moves the cursor past it?",
  },
  {
    name: "a minus sign takes the whole expression",
    find: "minus, this.factor())",
    replace: "minus, this.expression())",
    advice: "The minus sign took too much. In the rule for `factor`, what follows it?",
  },
  {
    name: "leaves the closing parenthesis",
    find: '    this.cursor.take(")");\n',
    replace: "",
    advice: "The `)` was left over. Which rule has the job of taking it?",
  },
  {
    name: "takes anything for the closing parenthesis",
    find: 'this.cursor.take(")");',
    replace: "this.cursor.take();",
    advice: "A missing `)` went unnoticed. How do you tell `take` which token you need?",
  },
  {
    name: "parentheses hold only a sum",
    find: "const inside = this.expression();",
    replace: "const inside = this.sum();",
    advice: "Which rule can stand between parentheses?",
  },
];
