import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "keeps a definition open past its sibling",
    find: ".wide >= wide",
    replace: ".wide > wide",
    advice: "Is a line that is as wide as a header inside that definition?",
  },
  {
    name: "closes only one definition at a time",
    find: "while (open.length",
    replace: "if (open.length",
    advice: "How many definitions can end at one line?",
  },
  {
    name: "extends only the innermost definition",
    find: "} of open)",
    replace: "} of open.slice(-1))",
    advice: "When a method grows by a line, what happens to its class?",
  },
  {
    name: "extends before it closes",
    find: "  while (open.length > 0",
    replace: "  for (const it of open) it.definition.endLine = endLine;\n  while (open.length > 0",
    advice: "Is the line that ends a definition part of it?",
  },
  {
    name: "takes default for a def",
    find: "(def|class)\\s+",
    replace: "(def|class)\\s*",
    advice: "What tells `def ault` from `default`?",
  },
  {
    name: "misses async functions",
    find: "(?:async\\s+)?",
    replace: "",
    advice: "Does every function's header start with `def`?",
  },
  {
    name: "allows no continuation after async",
    find: 'words.replaceAll("\\\\", " ")',
    replace: 'words.replaceAll(/(?<!^async\\s*)\\\\/g, " ")',
    advice: "What can stand between `async` and `def`, besides whitespace?",
  },
  {
    name: "needs no separator after async",
    find: "async\\s+",
    replace: "async\\s*",
    advice: "Is `asyncdef` two words?",
  },
  {
    name: "finds a header anywhere in the text",
    find: "/^(?:",
    replace: "/(?:",
    advice: "Where in a line must the keyword stand?",
  },
  {
    name: "accepts an empty name",
    find: "([:]+)",
    replace: "([:]*)",
    advice: "How short can a name be?",
  },
  {
    name: "allows only ASCII in names",
    find: "([^\\s([:]+)",
    replace: "(\\w+)",
    advice: "Which alphabets can a name be written in?",
  },
  {
    name: "takes the kind from anywhere in the text",
    find: 'match[1] === "def"',
    replace: 'text.includes("def")',
    advice: "Could the letters `def` be part of a class's name?",
  },
  {
    name: "ends on the first physical line of the last statement",
    find: "extend(open, wide, endLine)",
    replace: "extend(open, wide, line)",
    advice: "If the last statement covers three physical lines, on which does the function end?",
  },
  {
    name: "compares narrow widths",
    find: "const { wide } = measure(indent);",
    replace: "const wide = measure(indent).narrow;",
    advice: "Which of the two measures decides where a line belongs?",
  },
  {
    name: "lists a copy of each definition",
    find: "found.push(definition)",
    replace: "found.push({ ...definition })",
    advice: "When `extend` changes an end, is that the object that you return?",
  },
  {
    name: "uses the wrong standard form",
    find: '"NFKC"',
    replace: '"NFC"',
    advice: "Which of Unicode's four forms does Python use?",
  },
];
