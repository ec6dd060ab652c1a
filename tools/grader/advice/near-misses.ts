// Code that is one token from right. One is named only if the whole step passes once it is changed.

import { type EditRule, swap } from "./edits.ts";

/** Rules that put each of `names` in the place of each other one. */
function among(node: string, names: string[], advice: string): EditRule[] {
  return names.map((name) => ({ node, mend: ({ text }) => names.includes(text) && name, advice }));
}

const NUMBERS_EQUAL = / === (?!null)(?=[\w.+ -]+$)/;

const EQUAL = "What should happen when the two sides of the comparison are equal?";
const ALOUD = "Say the comparison aloud. Is it the one that the step asks for?";
const BY_ONE =
  "The step passes if a number there is changed by one. Is that number wrong, or should this input not get to it?";
const WHITESPACE =
  "`\\s` is every kind of whitespace, line breaks too. Which kinds does the step mean?";

export const NEAR_MISSES: EditRule[] = [
  ...among("CompareOp", ["<", "<="], EQUAL),
  ...among("CompareOp", [">", ">="], EQUAL),
  ...among("CompareOp", ["===", "!=="], ALOUD),
  ...among("CompareOp", ["<", ">"], ALOUD),
  ...[" < ", " > "].map((order) =>
    swap("BinaryExpression", / !== (?!null)(?=[\w.+ -]+$)/, order, ALOUD),
  ),
  ...[" !== ", " === "].map((same) =>
    swap("BinaryExpression", / [<>]=? (?=[\w.+ -]+$)/, same, ALOUD),
  ),
  swap(
    "BinaryExpression",
    NUMBERS_EQUAL,
    " >= ",
    "Could the left side be past the right, and not just equal to it?",
  ),
  swap(
    "BinaryExpression",
    NUMBERS_EQUAL,
    " <= ",
    "Could the left side be below the right, and not just equal to it?",
  ),
  ...among("LogicOp", ["&&", "||"], "Must both conditions hold, or is one enough?"),
  swap("UnaryExpression", /^!/, "", "Say the condition aloud. Is it the right way round?"),
  swap(
    "IfStatement",
    /^if (?![\s\S]*\b(?:else|return|break|continue|throw)\b)/,
    "for (let turn = 0; turn < 200; turn++) if ",
    "That happens at most once. Could it be needed again straight away?",
  ),
  swap(
    "BreakStatement",
    /^break/,
    "continue",
    "That ends the whole loop. Should what comes later still be looked at?",
  ),
  {
    node: "ReturnStatement",
    mend: ({ parent }) => parent === "IfStatement" && "continue;",
    advice:
      "`return` leaves the whole function, and not just this turn of the loop. Should what comes later still be looked at?",
  },
  swap("ContinueStatement", /^continue/, "break", "The loop goes on from there. Should it?"),
  ...among(
    "PropertyName",
    ["trim", "trimStart", "trimEnd"],
    "Which end of the text should be trimmed?",
  ),
  swap("CallExpression", /^Math\.abs(?=\([^\n]*\)$)/, "", "Does the sign of that number matter?"),
  ...among(
    "PropertyName",
    ["includes", "startsWith", "endsWith"],
    "Where in the text must it stand: at the start, at the end, or anywhere?",
  ),
  ...among(
    "PropertyName",
    ["indexOf", "lastIndexOf"],
    "If there are two, do you want the first or the last?",
  ),
  ...among("PropertyName", ["find", "findLast"], "If two fit, do you want the first or the last?"),
  ...among(
    "PropertyName",
    ["findIndex", "findLastIndex"],
    "If two fit, do you want the first or the last?",
  ),
  ...among("PropertyName", ["some", "every"], "Must that be true of every item, or is one enough?"),
  ...among("PropertyName", ["pop", "shift"], "Which end of the list holds the item that you want?"),
  ...among("PropertyName", ["push", "unshift"], "At which end of the list does a new item belong?"),
  ...among("PropertyName", ["min", "max"], "Do you want the smaller, or the larger?"),
  ...among(
    "PropertyName",
    ["floor", "ceil", "round", "trunc"],
    "Which way should it round? Try a half, and a negative number.",
  ),
  swap("MemberExpression", /\[0\]$/, ".at(-1)", "Do you want the first item, or the last?"),
  swap("CallExpression", /\.at\(-1\)$/, "[0]", "Do you want the first item, or the last?"),
  swap(
    "RegExp",
    /^\/(?!\^)/,
    "/^",
    "That pattern can match in the middle of a text. May anything stand before it?",
  ),
  swap(
    "RegExp",
    /(?<!\$)\/([a-z]*)$/,
    "$$/$1",
    "That pattern need not reach the end of the text. May anything stand after it?",
  ),
  swap(
    "RegExp",
    /m(?=[a-z]*$)/,
    "",
    "With the `m` flag, `^` and `$` match at every line. Is that what you want?",
  ),
  swap("RegExp", /i(?=[a-z]*$)/, "", "With the `i` flag, capitals do not count. Should they?"),
  swap("RegExp", /\\s/g, " ", WHITESPACE),
  swap("BinaryExpression", / [+-] 1$/, "", BY_ONE),
  { node: "Number", mend: ({ text }) => `${Number(text) + 1}`, advice: BY_ONE },
  { node: "Number", mend: ({ text }) => `(${Number(text) - 1})`, advice: BY_ONE },
  ...among("ArithOp", ["+", "-"], "Should that be added, or taken away?"),
  swap(
    "BinaryExpression",
    /^(\S+) - (\S+)$/,
    "$2 - $1",
    "Which of the two should be taken from the other?",
  ),
  swap(
    "AssignmentExpression",
    /^([\w.]+) = /,
    "$1 += ",
    "That replaces what was there. Should it add to it?",
  ),
  swap("UpdateOp", /^\+=$/, "=", "That adds to what was there. Should it start afresh?"),
  ...among(
    "VariableName",
    ["char", "next"],
    "`char` is the character being read, and `next` the one after it. Which is wanted there?",
  ),
  ...among("BooleanLiteral", ["true", "false"], "Is that the right one of true and false?"),
  // Arguments are the odd parts of their list, between its parentheses and commas.
  ...[1, 3, 5].map(
    (at): EditRule => ({
      node: "ArgList",
      mend: ({ parts }) =>
        parts.length > at + 3 &&
        parts
          .with(at, parts[at + 2])
          .with(at + 2, parts[at])
          .join(""),
      advice: "Which function is called there, and in which order does it take its arguments?",
    }),
  ),
];
