// JavaScript's own traps. One is named only if the failing test passes once it has been undone.

import { type CodePiece, type EditRule, swap } from "./edits.ts";

const STRING_METHODS = /^(?:trim\w*|to(?:Lower|Upper)Case|pop|shift)$/;
const COPYING = /^(?:trim\w*|to[A-Z]\w+|slice|substring|replace\w*|concat|filter|map|pad\w+)$/;

const INHERITS =
  'A plain object is never empty: it inherits "constructor", "toString" and more. What happens when a key is one of those? A Map has no such keys.';

const isCalled = ({ after }: CodePiece): boolean => /^\s*(?:\(|=[^=])/.test(after);

/** Whether the file declares a function of this name, or calls one anywhere. */
function isFunction(name: string, { before, after }: CodePiece): boolean {
  return /^\w+$/.test(name) && new RegExp(`\\b${name}\\(|\\b${name} = \\(`).test(before + after);
}

function isParameter(name: string, { before }: CodePiece): boolean {
  const list = [...before.matchAll(/function\*? \w+[^(]*\(([^)]*)\)/g)].at(-1)?.[1] ?? "";
  return list.split(/[^\w$]+/).includes(name);
}

/** Rewrites an expression that has one of these operators in its middle. */
function binary(
  operator: RegExp,
  mend: (left: string, right: string, operator: string) => string | false,
  advice: string,
): EditRule {
  const node = "BinaryExpression";
  return {
    node,
    mend: ({ parts }) => operator.test(parts[1]) && mend(parts[0], parts[2], parts[1]),
    advice,
  };
}

export const TRAPS: EditRule[] = [
  binary(
    /^in$/,
    (item, all) => `new Set(${all}.has ? ${all}.keys() : ${all}).has(${item})`,
    "`in` asks whether an object has a property of that name, not whether a collection holds a value. What does a Set or a Map have for that, and what does a list?",
  ),
  {
    node: "MemberExpression",
    mend: (piece) => {
      const name = piece.parts[2];
      const known = STRING_METHODS.test(name) || /^(?:atEnd|peek|advance|next\w*)$/.test(name);
      return !isCalled(piece) && (known || isFunction(name, piece)) && `${piece.text}()`;
    },
    advice:
      "A method is named there, but not called. Without `()` you get the function itself, which always counts as true. Did you want its result?",
  },
  {
    node: "AssignmentExpression",
    mend: (piece) => {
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
  swap(
    "ObjectExpression",
    /^\{(?=\s*(?:\}|["']|\.\.\.|\w+:\s*["'\d(]))/,
    "{ __proto__: null, ",
    INHERITS,
  ),
  binary(/^in$/, (key, object) => `Object.hasOwn(${object}, ${key})`, INHERITS),
  swap(
    "ForInSpec",
    / in /,
    " of ",
    "`for … in` gives the indexes, as strings. Which loop gives the items?",
  ),
  swap(
    "CallExpression",
    /(\.(?:sort|toSorted))\(\)$/,
    "$1((a, b) => a - b)",
    "With no function to compare by, sorting goes by text, so 10 comes before 2. How should two of your items be compared?",
  ),
  {
    node: "ArrowFunction",
    mend: ({ text, before }) =>
      /(?:sort|toSorted)\($/.test(before) &&
      text.replace(/=> ([^?{]+) [<>]=? ([^?]+)$/, (_, a, b) =>
        text.includes(" <") ? `=> ${b} - ${a}` : `=> ${a} - ${b}`,
      ),
    advice:
      "A function for sorting must give a number: negative, zero or positive. What does yours give?",
  },
  {
    node: "PropertyName",
    mend: ({ text }) => (text === "sort" ? "toSorted" : text === "reverse" && "toReversed"),
    advice: "`sort` and `reverse` change the list that they are called on. Whose list is that?",
  },
  {
    node: "ExpressionStatement",
    mend: ({ text }) => {
      const [, name, method = ""] = /^([\w.]+)\.(\w+)\(/.exec(text) ?? [];
      return COPYING.test(method) && `${name} = ${text}`;
    },
    advice:
      "That method changes nothing: it returns a new value. Where does your code keep what it returns?",
  },
  {
    node: "CallExpression",
    mend: ({ parts: [callee, args] }) => {
      const [, names, body] =
        /^\(\(?([^()]*?)\)? => (\{[\s\S]*\breturn[\s\S]*\})\)$/.exec(args) ?? [];
      const list = /^([\s\S]+)\.forEach$/.exec(callee)?.[1];
      return list && body && `for (const [${names}] of Array.from(${list}, (...a) => a)) ${body}`;
    },
    advice:
      "A `return` inside `forEach` leaves only that small function, and the loop goes on. Which loop lets you leave your own function?",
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
  swap(
    "RegExp",
    /\/([imsu]*)$/,
    "/g$1",
    "Without the `g` flag, a regular expression stops at its first match. What if there are two?",
  ),
  {
    node: "RegExp",
    mend: ({ text, parent, before }) =>
      (parent === "VariableDeclaration" || before.endsWith(".match(")) &&
      text.replace(/[gy](?=[a-z]*$)/, ""),
    advice:
      "A `g` or `y` flag makes a regular expression remember where it stopped, and `g` changes what `match` returns. Does this one need the flag?",
  },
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
    /^[!=]==?$/,
    (left, right, operator) =>
      ![left, right].some((side) => /^(?:["'`\d-]|null|undefined|typeof)|\.length$/.test(side)) &&
      `JSON.stringify(${left}) ${operator} JSON.stringify(${right})`,
    "Two lists, or two objects, are equal only if they are the very same one. How can you compare what they hold?",
  ),
  swap(
    "MemberExpression",
    /\[(-\d)\]$/,
    ".at($1)",
    "In JavaScript, unlike Python, a negative index finds nothing. How else can you count from the end?",
  ),
  swap(
    "MemberExpression",
    /^(.+)\.length$/,
    "($1.size ?? $1.length)",
    "A Set or a Map has no `length`. What does it have instead?",
  ),
  {
    node: "CallExpression",
    mend: ({ text, parts: [callee, args] }) =>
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
    mend: ({ text, parent }) =>
      /^(?:If|While)Statement$/.test(parent) &&
      text.replace(/^\((?!.*\.(?:length|size)\))([\w.]+)\)$/, "($1 != null && $1 !== false)"),
    advice:
      'As a condition, 0 and "" are false, just as null is. Could one of those be a real value here?',
  },
  binary(
    /^\?\?$/,
    (left, right) => /^\d+ [+-] /.test(right) && `(${left} ?? ${right.replace(" ", ") ")}`,
    "`+` and `-` are worked out before `??`. Where would parentheses say what you mean?",
  ),
  swap(
    "Property",
    /([\w.]+)\+\+$/,
    "$1 + 1",
    "`x++` gives the old value, and changes `x` itself. Do you want either of those?",
  ),
  swap(
    "ObjectExpression",
    /^\{([\s\S]+), (\.\.\.\w+),?\s*\}$/,
    "{ $2, $1 }",
    "Where an object names a field twice, the later one wins, even if it comes from a spread. Which should win here?",
  ),
  {
    node: "ObjectExpression",
    mend: (piece) =>
      !piece.text.includes("...") &&
      isParameter("state", piece) &&
      piece.text.replace("{", "{ ...state,"),
    advice:
      "A new object has only the fields that you give it. What has become of the state's other fields?",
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
    mend: ({ text, before }) =>
      !/(?:[{:]|(?:break|return\b.*|continue);?)\s*$/.test(before) && `break; ${text}`,
    advice: "The case above it runs on into this one. What ends a case?",
  },
  swap(
    "YieldExpression",
    /^yield (?=\w+\()/,
    "yield* ",
    "`yield` hands over one value, even if that is a whole list or generator. What hands over each of its items?",
  ),
];
