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
    find: "(async\\s+)?",
    replace: "()",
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
    find: "/^(",
    replace: "/(",
    advice: "Where in a line must the keyword stand?",
  },
  {
    name: "accepts an empty name",
    find: "([:]+)",
    replace: "([:]*)",
    advice: "This line has a keyword, but no name after it. Is it a header?",
  },
  {
    name: "allows only ASCII in names",
    find: "([^\\s([:]+)",
    replace: "(\\w+)",
    advice: "A Python name can have letters such as é. Does your code accept those?",
  },
  {
    name: "takes the kind from anywhere in the text",
    find: 'match[2] === "def"',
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
    advice:
      "`extend` changes only the definitions that are on `open`. Is each definition that you return the same object as the one on `open`, and not a copy?",
  },
  {
    name: "uses the wrong standard form",
    find: '"NFKC"',
    replace: '"NFC"',
    advice:
      "Unicode has several standard forms. Which one does the step say that Python uses for names?",
  },
  {
    name: "finds a header on any physical line",
    find: "]+)/.exec",
    replace: "]+)/m.exec",
    advice:
      "The text is one logical line, but it can hold newlines. Do you look for the keyword only at the very start, or after each newline too?",
  },
  {
    name: "counts a definition in its own nesting",
    find: "depth = open.length;",
    replace: "depth = open.length + 1;",
    advice:
      "`depth` counts the other definitions around this one. Are you counting the definition itself too?",
  },
  {
    name: "extends only at headers",
    find: "    extend(open, wide, endLine);",
    replace: "    if (readHeader(text)) extend(open, wide, endLine);",
    advice: "Which lines can make a definition longer, or end it?",
  },
  {
    name: "takes an indent's length for its width",
    find: "const { wide } = measure(indent);",
    replace: "const wide = indent.length;",
    advice: "Is an indent's width the same as its length?",
  },
  {
    name: "lists the definitions as they end",
    find: "return found;",
    replace: "return found.sort((a, b) => a.endLine - b.endLine || b.depth - a.depth);",
    advice: "Does an outer definition come before the inner ones, or after them?",
  },
  {
    name: "adds one to the end for each line",
    find: "definition.endLine = endLine;",
    replace: "definition.endLine += 1;",
    advice: "Is the next logical line always one physical line further on?",
  },
  {
    name: "puts a copy in place of each definition",
    find: "for (const { definition } of open) definition.endLine = endLine;",
    replace: "for (const it of open) it.definition = { ...it.definition, endLine };",
    advice:
      "The caller keeps each definition too, and will not see a change to a copy. Do you change the definition itself?",
  },
  {
    name: "gives the keyword for the kind",
    find: 'match[2] === "def" ? "function" : "class"',
    replace: 'match[2] as "class"',
    advice: "Which two values can `kind` have? Is `def` one of them?",
  },
  {
    name: "counts every earlier definition as nesting",
    find: "depth = open.length;",
    replace: "depth = found.length;",
    advice: "Is a definition inside one that has already ended?",
  },
  {
    name: "returns only what is still open",
    find: "return found;",
    replace: "return open.map((it) => it.definition);",
    advice: "A definition leaves `open` when it ends. Where is it kept after that?",
  },
  {
    name: "lists the last definition first",
    find: "found.push(definition)",
    replace: "found.unshift(definition)",
    advice: "Your list has the last definition first. In which order should the definitions come?",
  },
  {
    name: "opens a copy of the definition",
    find: "open.push({ definition, wide })",
    replace: "open.push({ definition: { ...definition }, wide })",
    advice:
      "Your definitions end where their headers do. Is each definition that you return the same object that `extend` changes, and not a copy?",
  },
];
