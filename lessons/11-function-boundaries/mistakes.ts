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
      "A definition grows only while it is on `open`. Is the very object that you return on there when the next line comes?",
  },
  {
    name: "uses the wrong standard form",
    find: '"NFKC"',
    replace: '"NFC"',
    advice: "Which of Unicode's four forms does Python use?",
  },
  {
    name: "finds a header on any physical line",
    find: "]+)/.exec",
    replace: "]+)/m.exec",
    advice:
      "The text is one logical line, but it can hold newlines. Does your check for the start match after each of those too?",
  },
  {
    name: "counts a definition in its own nesting",
    find: "depth = open.length;",
    replace: "depth = open.length + 1;",
    advice: "Is a definition inside itself?",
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
    advice: "The caller holds each definition too. Does it see a change that you make to a copy?",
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
    advice: "In which order is the list?",
  },
  {
    name: "opens a copy of the definition",
    find: "open.push({ definition, wide })",
    replace: "open.push({ definition: { ...definition }, wide })",
    advice:
      "Your definitions end where their headers do. Is the object that `extend` corrects the very one that you return?",
  },
];

export const adviceByTest: Record<string, string> = {
  "a line as wide as a header closes that definition, and does not extend it":
    "Is a line that lines up with a header inside that definition? Do you take off what has ended before you change any `endLine`?",
  "one line can close every definition":
    "How many definitions can end at one line, and what is on top of the stack once they all have?",
  "class starts a class":
    'A class need not have brackets. Is its name just what is written between the separator and the colon, and is its kind "class"?',
  "async def starts a function":
    "Does every function's header start with `def`? After an `async`, which word is the keyword, and which the name?",
  "a name can hold digits and underscores":
    "This name holds underscores and a digit, and its body is on the same line. What does your code take for the name?",
  "other lines are not headers":
    "This line starts no definition. Follow it through your code: why is the result not `null`?",
  "a word that only starts like a keyword is none": "What tells `def ault` from `default`?",
  "async with starts no definition": "Which one keyword may follow `async` in a definition?",
  "a name ends at whitespace, a bracket or a colon":
    "A name stops at the first of a separator, `(`, `[` and `:`. Do you know all four?",
  "any whitespace can separate the words": "Is a separator always one space?",
  "a name can be in any alphabet":
    "This name has letters that English lacks. What does your code do when it comes to the `ö`?",
  "async needs a separator after it": "Is `asyncdef` two words?",
  "there is at most one async": "How many times may `async` stand before `def`?",
  "a header needs a name": "How short can a name be?",
  "a keyword counts only at the start": "Where in the text must the keyword stand?",
  "the kind comes from the keyword alone":
    "This name holds the letters of the other keyword. Where does your code get the kind from, and where the name?",
  "a later physical line of the text is not its start":
    "This text is one logical line, and its `def` comes after a newline inside a string. What does your code take for the start of the text?",
  "only the name is rewritten, so a look-alike of def is no keyword":
    "A look-alike letter is rewritten in a name, but makes no keyword. What does your code do with the one in this text?",
  "a continuation alone is a separator, after async too":
    "Which two places in a header have a separator, and must either have a space in it?",
  "a function runs from its header to its last statement":
    "This function has two statements, and then a line at the margin ends it. What does the definition in your list hold after each line?",
  "a decorator, a blank line and a last comment are outside a definition":
    "This definition has a decorator above it and only a comment below, so it is still open when the file ends. Does it reach your list, and with which lines?",
  "a last statement counts to its last physical line":
    "If a statement or a header covers several physical lines, which field of its record has the first, and which the last?",
  "outer definitions come first, and depth counts them":
    "Here definitions stand three deep, and some headers end the ones above them. At each header, what does your code have open, and what joins the list?",
  "other blocks add no depth":
    "These two functions share a name, and are indented but inside no definition. What does your code record for each?",
  "a def inside a string is not one":
    "The second `def` is inside a string, which runs to line 4. What does your code make of those lines?",
  "widths are measured as in lesson 10":
    "One indent here is a form feed, and another is a tab. How wide does your code take each to be?",
};
