// For each test, a question for anyone who fails it first, whatever their code.
export const adviceByTest: Record<string, string> = {
  "a file is a list of statements":
    "A simple statement has an empty `body`. Do you return one, with its `text`?",
  "a colon in the middle of a line makes no header":
    "A header's colon is the last character of its CODE. Where do you look for it?",
  "comments and empty lines are kept":
    "A comment is the `text` of a NEWLINE or of a BLANK, and a BLANK is a whole statement, with no NEWLINE after it. Does each reach the tree as it is?",
  "nothing is trimmed from a comment":
    "A statement's text is its tokens' text, just as it came. Does your code tidy it?",
  "a stray INDENT has no place":
    "No statement starts with an INDENT. Does your code come to `take` a CODE there, which would throw for you, or does it stop or pass over the INDENT?",
  "an ERROR has no place":
    "No rule of the grammar mentions an ERROR. What does your code do at a token that it does not expect?",
  "a header holds its block":
    "A block is an INDENT, its statements and a DEDENT. Do you take all three after a header's NEWLINE, and make the statements its `body`?",
  "a block can hold blocks":
    "A block's statements are read as any others are. Does each block collect a list of its own, and take just one DEDENT?",
  "a header may have a comment after its colon":
    "The colon ends the CODE's text, and the comment comes later. In which text do you look for it?",
  "a colon at the end of a comment makes no header":
    "Only a CODE can be a header. Do you look for the colon in a text that includes a comment?",
  "a # inside a string starts no comment":
    "The lexer has parted the code from its comment already. Why look for a `#` yourself?",
  "only a header can have a block":
    "In the grammar, the colon decides whether a block comes next. Does your code let an INDENT decide?",
  "a header must have a block":
    "After a header's NEWLINE, only an INDENT will do. Do you `take` one every time, so that any other token is thrown?",
  "an ERROR has no place in a block either":
    "A stream can end with an ERROR while a block is open. Does your loop throw at that token, or wait for a DEDENT?",
  "each statement has a line":
    'Every statement ends with `"\\n"`, even the last. Does yours, with nothing added to its text?',
  "an empty tree gives no lines":
    'A `"\\n"` ends each statement. How many should there be when there are no statements?',
  "a block is one unit further in than its header":
    "A header's `body` comes straight after it. Does its text reach your result, one `unit` further in, and does the indent go back afterwards?",
  "each block adds one more unit":
    "The indent is `unit`, once for each block around the statement. What do you hand on when you print a body?",
  "an empty line has no indent":
    'A statement whose text is "" is still a line. What should stand before its line end?',
  "every empty line is kept, at either end too":
    "Each empty statement is one line of the output. Does your code trim, filter or merge any?",
  "the inside of a string stays as it is":
    "Only a statement's first line is indented. Does your code split a text, or a printed body, into lines?",
  "a right printer passes, whatever its layout":
    "Two right printers can give different text. Do you parse what was printed, and compare what is in the two trees? Does your `catch` hide an error of your own?",
  "a printer that loses or adds a statement fails":
    "Comments and empty lines are statements too. Do you compare the whole of the first tree with the whole of the one that is parsed from the printer's text?",
  "a printer that alters a string fails":
    "This printer changes only the text of a statement inside a block. Does your comparison look at every text, exactly, at every depth?",
  "a printer that alters only some spaces in a statement fails":
    "Parsing has removed the layout already, so any spaces that are left in a `text` matter. Does your comparison forgive some?",
  "a printer that loses only the last empty line fails":
    "An empty line is a statement, even at the end. Do you trim anything before you compare?",
  "a printer that moves a statement to another block fails":
    "The same statements in the same order can make two different trees. Does your comparison see which `body` each is in?",
  "a printer whose text does not parse fails":
    "`parse` throws at this printer's text. Is that call inside a `try`, and what does your `catch` return?",
  "a printer that throws fails":
    "The printer itself may throw. Is its call inside your `try`, and what does your `catch` return?",
  "a printer cannot pass by changing the tree to suit its text":
    "This printer changes the tree that it is handed. Do you compare with something that it could not reach?",
  "every program parses":
    "Your programs must be valid, and only the printers broken. Does each header have its colon and its block, and does each line's indent fit?",
  "a program catches the printer that forgets comments":
    "This printer keeps a comment that follows code. Does one of your programs have a comment on a line by itself?",
  "a program catches the printer that indents every physical line":
    "This printer goes wrong only when one statement covers several lines, and is indented. Does one of your programs have such a statement inside a block?",
  "a program catches the printer that stops at two units":
    "This printer is right up to a depth of 2. Does one of your programs have a statement inside three blocks?",
  "a program catches the printer that closes only one block":
    "The end of a file closes blocks with no help from the printer. Does one of your programs have a line that comes after two blocks close at once?",
};
