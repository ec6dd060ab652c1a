// Traps in calling a function or a method.

import { type CodePiece, type EditRule, isParameter, swap } from "../edits.ts";

const STRING_METHODS = /^(?:trim\w*|to(?:Lower|Upper)Case|pop|shift)$/;
const COPYING = /^(?:trim\w*|to[A-Z]\w+|slice|substring|replace\w*|concat|filter|map|pad\w+)$/;

const isCalled = ({ after }: CodePiece): boolean => /^\s*(?:\(|=[^=])/.test(after);

/** Whether the file declares a function of this name, or calls one anywhere. */
function isFunction(name: string, { before, after }: CodePiece): boolean {
  return /^\w+$/.test(name) && new RegExp(`\\b${name}\\(|\\b${name} = \\(`).test(before + after);
}

export const CALL_TRAPS: EditRule[] = [
  {
    node: "MemberExpression",
    rewrite: (piece) => {
      const name = piece.parts[2];
      const known = STRING_METHODS.test(name) || /^(?:atEnd|peek|advance|next\w*)$/.test(name);
      return !isCalled(piece) && (known || isFunction(name, piece)) && `${piece.text}()`;
    },
    advice:
      "A method is named there, but not called. Without `()` you get the function itself, which always counts as true. Did you want its result?",
  },
  {
    node: "AssignmentExpression",
    rewrite: (piece) => {
      const [name, operator, value] = piece.parts;
      const fill = `(Array.isArray(v) ? ${name}.splice(0, Infinity, ...v) : Object.assign(${name}, v))`;
      return (
        piece.parent === "ExpressionStatement" &&
        operator === "=" &&
        isParameter(name, piece) &&
        `void ((v) => ${fill})(${value})`
      );
    },
    advice:
      "Assigning to a parameter only points your own name at a new value. The caller still holds the old one. How can you change that one in place?",
  },
  {
    node: "ExpressionStatement",
    rewrite: ({ text }) => {
      const [, name, method = ""] = /^([\w.]+)\.(\w+)\(/.exec(text) ?? [];
      return COPYING.test(method) && `${name} = ${text}`;
    },
    advice:
      "That method changes nothing: it returns a new value. Where does your code keep what it returns?",
  },
  swap(
    "ArrowFunction",
    /=> \{(?![^}]*\b(?:return|if|for|const)\b)\s*([^;}]+;?\s*\})$/,
    "=> { return $1",
    "An arrow function with braces returns nothing unless it says `return`. What does this one give?",
  ),
  swap(
    "CallExpression",
    /\.replace(\(["'][^\n]*\))$/,
    ".replaceAll$1",
    "Given a string to look for, `replace` changes only the first one. What if there are two?",
  ),
  {
    node: "RegExp",
    rewrite: ({ text, before }) =>
      /\.replace\(\s*$/.test(before) && !/g[a-z]*$/.test(text) && `${text}g`,
    advice:
      "Without the `g` flag, a regular expression stops at its first match. What if there are two?",
  },
  {
    node: "RegExp",
    rewrite: ({ text, parent, before }) =>
      (parent === "VariableDeclaration" || before.endsWith(".match(")) &&
      text.replace(/[gy](?=[a-z]*$)/, ""),
    advice:
      "A `g` or `y` flag makes a regular expression remember where it stopped, and `g` changes what `match` returns. Does this one need the flag?",
  },
  {
    node: "CallExpression",
    rewrite: ({ text, parts: [callee, args] }) =>
      /^(?:"[^"]*"|'[^']*'|`[^`]*`|[A-Z_]+)\.includes$/.test(callee) &&
      `(${args} !== "" && ${text})`,
    advice: 'Every string includes "". When might the text that you look for be empty?',
  },
  swap(
    "ParenthesizedExpression",
    /^\((.+\.(?:indexOf|findIndex|search)\(.*\))\)$/,
    "($1 !== -1)",
    "That method gives a place, not true or false. What does it give for the first place, and what for none?",
  ),
  {
    node: "ExpressionStatement",
    rewrite: ({ text }) => text.replace(/^(?=[\w.]+\((state|date)\b)/, "$1 = "),
    advice: "That function changes nothing: it returns a new value. Where does your code keep it?",
  },
  swap(
    "String",
    /^["'](.*\$\{.*)["']$/,
    "`$1`",
    "Gaps are filled in only between backticks. Which quotes has this text?",
  ),
  swap(
    "String",
    /^(["'])\/([nrtf])\1$/,
    "$1\\$2$1",
    "That text is two characters, a slash and a letter. Which way does the slash of an escape lean?",
  ),
  swap(
    "CallExpression",
    /^Object\.assign\((?!\{)/,
    "Object.assign({}, ",
    "`Object.assign` changes its first argument, and makes no copy. Who else holds that object?",
  ),
];
