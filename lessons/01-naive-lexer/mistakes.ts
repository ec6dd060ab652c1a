import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "loses the last lexeme",
    find: ' || next === ""',
    replace: "",
    advice: "What tells you that a word is over, when nothing at all comes after it?",
  },
  {
    name: "glues a symbol to the word after it",
    find: "SYMBOLS.has(char) || ",
    replace: "",
    advice: "A symbol is a lexeme by itself. In `(tea`, does your code cut after the parenthesis?",
  },
  {
    name: "glues a symbol to the word before it",
    find: "SYMBOLS.has(next) || ",
    replace: "",
    advice: "In `pour(`, how can you know at the `r` that the word is over?",
  },
  {
    name: "takes any whitespace for a symbol",
    find: 'next === ""',
    replace: 'next.trim() === ""',
    advice:
      "Some whitespace, such as a tab, is not on the list of symbols. Should your code cut there?",
  },
  {
    name: "cuts a keyword off the front of a word",
    find: "if (endsLexeme(",
    replace: "if (KEYWORDS.has(pending) || endsLexeme(",
    advice:
      "The word `default` starts with `def`. When you have read those three letters, do you know yet that the word is over?",
  },
  {
    name: "cuts at any whitespace in lex",
    find: "if (endsLexeme(source[i], source.charAt(i + 1)))",
    replace:
      "if (endsLexeme(source[i], source.charAt(i + 1)) || /\\s/.test(source.slice(i, i + 2)))",
    advice:
      "Is a tab, or a carriage return, in `SYMBOLS`? Which function already knows where to cut?",
  },
  {
    name: "drops the spaces",
    find: "lexemes.push(pending);",
    replace: 'if (pending !== " ") lexemes.push(pending);',
    advice:
      "Joined together, your lexemes should give the source again. Where have the spaces gone?",
  },
  {
    name: "trims the source first",
    find: 'let pending = "";',
    replace: 'let pending = ""; source = source.trimStart();',
    advice: "Could whitespace at the very start of a file be an indent?",
  },
  {
    name: "never starts a new lexeme",
    find: '      pending = "";',
    replace: "",
    advice: "Once a lexeme is on the list, what should the next one start from?",
  },
  {
    name: "passes undefined for the character after the last",
    find: "source.charAt(i + 1)",
    replace: "source[i + 1]",
    advice: "What exactly does `endsLexeme` get as `next` on the last character?",
  },
  {
    name: "takes any word that starts like a keyword for one",
    find: "KEYWORDS.has(lexeme)",
    replace: "[...KEYWORDS].some((word) => lexeme.startsWith(word))",
    advice: "This word only starts like a keyword. Does your code compare the whole word?",
  },
  {
    name: "ignores capitals",
    find: "KEYWORDS.has(lexeme)",
    replace: "KEYWORDS.has(lexeme.toLowerCase())",
    advice: "Are `Return` and `return` the same word to Python?",
  },
  {
    name: "passes the same character twice",
    find: "source.charAt(i + 1)",
    replace: "source.charAt(i)",
    advice: "Which two characters does `endsLexeme` need, and which two does it get?",
  },
  {
    name: "cuts before it has added the character",
    find: '    pending += source[i];\n    if (endsLexeme(source[i], source.charAt(i + 1))) {\n      lexemes.push(pending);\n      pending = "";\n    }',
    replace:
      '    if (endsLexeme(source[i], source.charAt(i + 1))) {\n      lexemes.push(pending);\n      pending = "";\n    }\n    pending += source[i];',
    advice: "When `endsLexeme` says yes, is the current character in the lexeme yet?",
  },
  {
    name: "loses each lexeme's last character",
    find: "lexemes.push(pending);",
    replace: "lexemes.push(pending.slice(0, -1));",
    advice: "Is the character that ends a lexeme a part of it?",
  },
  {
    name: "forgets the earlier characters of a word",
    find: "pending += source[i];",
    replace: "pending = source[i];",
    advice:
      "When a word ends, where are its earlier characters? Does your code keep them from one turn of the loop to the next?",
  },
];
