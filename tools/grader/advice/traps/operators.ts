// Traps in operators and conditions.

import { binary, type EditRule, swap } from "../edits.ts";

export const OPERATOR_TRAPS: EditRule[] = [
  swap(
    "ParenthesizedExpression",
    /^(\([\w.]+ )=( [^=]+\))$/,
    "$1===$2",
    "One `=` assigns, even in a condition. Did you mean to compare?",
  ),
  binary(
    /^(?:\|\||&&)$/,
    (left, right, operator) => {
      const compared = /([\w.()]+ [!=]==? )\S+$/.exec(left)?.[1];
      return (
        /^(?:"[^"]*"|'[^']*'|\d+)$/.test(right) &&
        !!compared &&
        `${left} ${operator} ${compared}${right}`
      );
    },
    "Each side of `||` or `&&` is a condition of its own. What is a bare value, taken as one?",
  ),
  binary(
    /^\|\|$/,
    (left, right) =>
      !/ [<>!=]=*|&&|\|\||^!/.test(left + right) &&
      `((v) => (v === 0 || v === "" ? v : v || (${right})))(${left})`,
    '`||` passes over 0 and "", as well as null and undefined. Could one of those be a real value here?',
  ),
  swap(
    "UnaryExpression",
    /^!(?!.*\.(?:length|size)$)([\w.]+)$/,
    "($1 == null || $1 === false)",
    '`!` is true of 0 and of "", as well as of null and undefined. Could one of those be a real value here?',
  ),
  {
    node: "ParenthesizedExpression",
    rewrite: ({ text, parent }) =>
      /^(?:If|While)Statement$/.test(parent) &&
      text.replace(/^\((?!.*\.(?:length|size)\))([\w.]+)\)$/, "($1 != null && $1 !== false)"),
    advice:
      'As a condition, 0 and "" are false, just as null is. Could one of those be a real value here?',
  },
  swap(
    "ParenthesizedExpression",
    /^\((!?)([\w.]+)\)$/,
    "($1(Array.isArray($2) ? $2.length : $2))",
    "As a condition, even an empty list is true. How can you ask whether it holds anything?",
  ),
  {
    node: "VariableDeclaration",
    rewrite: ({ text, before }) => {
      const name = /^(?:const|let) (\w+) =/.exec(text)?.[1];
      return !!name && new RegExp(`\\blet ${name}\\b`).test(before) && text.replace(/^\w+ /, "");
    },
    advice:
      "`const` or `let` makes a new variable, which hides the outer one of that name and ends with its block. Which of the two did you mean to set?",
  },
  binary(
    /^\?\?$/,
    (left, right) => /^\d+ [+-] /.test(right) && `(${left} ?? ${right.replace(" ", ") ")}`,
    "`+` and `-` are worked out before `??`. Where would parentheses say what you mean?",
  ),
  {
    node: "PostfixExpression",
    rewrite: ({ text, parent }) =>
      /^(?:Property|ArgList|ReturnStatement)$/.test(parent) && text.replace(/\+\+$/, " + 1"),
    advice: "`x++` gives the old value, and changes `x` itself. Do you want either of those?",
  },
  binary(
    /^%$/,
    (left, right) => `((${left} % ${right}) + ${right}) % ${right}`,
    "In JavaScript, `%` of a negative number is negative, or -0. Can the number on its left be negative?",
  ),
  binary(
    /^\/$/,
    (left, right) => `Math.floor(${left} / ${right})`,
    "`/` keeps the fraction, even for whole numbers. What should become of it?",
  ),
  {
    node: "CaseLabel",
    rewrite: ({ text, before }) =>
      !/(?:[{:]|(?:break|return\b.*|continue);?)\s*$/.test(before) && `break; ${text}`,
    advice: "The case above it runs on into this one. What ends a case?",
  },
];
