// Traps in lists, objects, Sets and Maps.

import { binary, type EditRule, swap } from "../edits.ts";

const INHERITS =
  'A plain object is never empty: it inherits "constructor", "toString" and more. What happens when a key is one of those? A Map has no such keys.';

const BY_CONTENT = "((v) => (v instanceof Object ? JSON.stringify(v) : v))";

export const COLLECTION_TRAPS: EditRule[] = [
  binary(
    /^in$/,
    (item, all) => `new Set(${all}.has ? ${all}.keys() : ${all}).has(${item})`,
    "`in` asks whether an object has a property of that name, not whether a collection holds a value. What does a Set or a Map have for that, and what does a list?",
  ),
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
    node: "PropertyName",
    rewrite: ({ text }) => (text === "sort" ? "toSorted" : text === "reverse" && "toReversed"),
    advice: "`sort` and `reverse` change the list that they are called on. Whose list is that?",
  },
  {
    node: "CallExpression",
    rewrite: ({ parts: [callee, args] }) => {
      const [, names, body] =
        /^\(\(?([^()]*?)\)? => (\{[\s\S]*\breturn[\s\S]*\})\)$/.exec(args) ?? [];
      const list = /^([\s\S]+)\.forEach$/.exec(callee)?.[1];
      return list && body && `for (const [${names}] of Array.from(${list}, (...a) => a)) ${body}`;
    },
    advice:
      "A `return` inside `forEach` leaves only that small function, and the loop goes on. Which loop lets you leave your own function?",
  },
  binary(
    /^[!=]==?$/,
    (left, right, operator) =>
      ![left, right].some((side) => /^(?:["'`\d-]|null|undefined|typeof)|\.length$/.test(side)) &&
      `${BY_CONTENT}(${left}) ${operator} ${BY_CONTENT}(${right})`,
    "Two lists, or two objects, are equal only if they are the very same one. How can you compare what they hold?",
  ),
  swap(
    "CallExpression",
    /^([\w.]+)\.(indexOf|lastIndexOf|includes)(\((?!["'`\d]).+\))$/,
    `((all) => (Array.isArray(all) ? all.map(${BY_CONTENT}) : all))($1).$2(${BY_CONTENT}$3)`,
    "That method finds a list or an object only if it is the very same one. Which methods let you say what to compare?",
  ),
  swap(
    "MemberExpression",
    /\[(-\d)\]$/,
    ".at($1)",
    "In JavaScript, unlike Python, a negative index finds nothing. How else can you count from the end?",
  ),
  swap(
    "ObjectExpression",
    /^\{([\s\S]+), (\.\.\.\w+),?\s*\}$/,
    "{ $2, $1 }",
    "Where an object names a field twice, the later one wins, even if it comes from a spread. Which should win here?",
  ),
  swap(
    "ArgList",
    /^\(parseInt\)$/,
    "(Number)",
    "`map` passes each index too, and `parseInt` takes that for the base. What does it make of the second item?",
  ),
];
