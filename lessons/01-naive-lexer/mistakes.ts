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
    advice: "In `(tea`, what is the reason for the cut after the parenthesis?",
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
    advice: "Is every character that you cannot see on the list of symbols?",
  },
  {
    name: "cuts a keyword off the front of a word",
    find: "if (endsLexeme(",
    replace: "if (KEYWORDS.has(pending) || endsLexeme(",
    advice: "When you have read `def`, do you know yet that the word is over?",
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
    advice: "If you joined your lexemes, would you have the source again?",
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
    advice: "Is a word a keyword because part of it is?",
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

export const adviceByTest: Record<string, string> = {
  "a word ends before a symbol":
    "At a word's last letter, which of your two arguments shows that the word is over?",
  "a symbol ends at once, whatever follows":
    "When `char` is itself a symbol, does it matter what `next` is?",
  "the end of the source ends a word":
    "What is `next` when there is nothing more to read, and can the word go on then?",
  "each of the listed symbols stands alone":
    "Every character in `SYMBOLS` stands alone, as `char` or as `next`. What does your code make of the one in this input?",
  "only the listed characters are symbols":
    "Is the character in this input in `SYMBOLS`? What else is your code cutting at?",
  "symbols separate words":
    "Follow your loop for the first four characters. When is a lexeme put on the list, and what is in it by then?",
  "the last word is not lost":
    "No symbol comes after the last word. Follow it through your code: does all of it reach the list, just once?",
  "every space and newline is a lexeme of its own":
    "If you joined your lexemes, would you have the source again? Is each space and each newline by itself?",
  "a word that starts like a keyword stays whole":
    "Does cutting depend on what the word spells, or only on the symbols around it?",
  "a character that is not a symbol is part of a word":
    "Which characters here are in `SYMBOLS`? Does your code cut at those, and at no others?",
  "def and return are keywords":
    "Which set holds the keywords, and does a keyword get as far as the case that asks it?",
  "everything else is a word":
    "Is this lexeme, whole and with its capitals, in either of the two sets?",
  "Python's other keywords are words here, and so is a keyword with more attached":
    "Is this lexeme, exactly as it stands, one of the two in `KEYWORDS`?",
};
