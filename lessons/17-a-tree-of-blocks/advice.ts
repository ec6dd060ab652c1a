// For each test, a question for anyone who fails it first, whatever their code.
export const adviceByTest: Record<string, string> = {
  "a colon in the middle of a line makes no header":
    "The second line has a colon, but does not end with it, so it is no header. What does your code make of it?",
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
    "Here a statement inside a block is itself a header. Follow its own body through your code: does it reach the tree, and does the outer block carry on after it?",
  "a header may have a comment after its colon":
    "This header has a comment after its colon, and an empty line after its block. Follow it through your code: what goes in its `text`, and what in its `body`?",
  "a colon at the end of a comment makes no header":
    "Two comments in this block end with a colon, and neither makes a header. What does your code make of each of those lines?",
  "a # inside a string starts no comment":
    "Each `#` here is inside a string, and so is part of its CODE. What does your code take for each statement's text, and which for a header?",
  "only a header can have a block":
    "Line 3 goes deeper after a statement that is no header, inside a block. What does your code do when it comes to that INDENT?",
  "a header must have a block":
    "After a header's NEWLINE, only an INDENT will do. Which token comes there in this source, and what does your code do with it?",
  "an ERROR has no place in a block either":
    "This stream ends with an ERROR while a block is open. What does your code do when it comes to that token?",
  "an empty tree gives no lines":
    'A `"\\n"` ends each statement. How many should there be when there are no statements?',
  "a block is one unit further in than its header":
    "A header's `body` comes straight after it. Does its text reach your result, one `unit` further in, and does the indent go back afterwards?",
  "each block adds one more unit":
    "Here blocks stand three deep, and the unit is a tab. What does your code put before the line at each depth?",
  "an empty line has no indent":
    'A statement whose text is "" is still a line. What should stand before its line end?',
  "every empty line is kept, at either end too":
    "Each empty statement is one line of the output. Does your code trim, filter or merge any?",
  "the inside of a string stays as it is":
    "This statement covers two lines, and only the first is indented. What does your code print for each?",
  "a printer that loses or adds a statement fails":
    "Comments and empty lines are statements too. Do you compare the whole of the first tree with the whole of the one that is parsed from the printer's text?",
  "a printer that alters a string fails":
    "This printer changes only the text of a statement inside a block. Does your comparison look at every text, exactly, at every depth?",
  "a printer that alters only some spaces in a statement fails":
    "Parsing has removed the layout already, so any spaces that are left in a `text` matter. Does your comparison forgive some?",
  "a printer that loses only the last empty line fails":
    "An empty line is a statement, even at the end, and this printer loses it. Where could your code see that it has gone?",
  "a printer that moves a statement to another block fails":
    "The same statements in the same order can make two different trees. Does your comparison see which `body` each is in?",
  "a printer whose text does not parse fails":
    "This printer gives a text that does not parse. Follow that text through your code: how does it come to your result?",
  "a printer that throws fails":
    "This printer throws, and gives no text at all. What does your code do from that moment on?",
  "a printer cannot pass by changing the tree to suit its text":
    "This printer changes the tree that it is handed. Do you compare with something that it could not reach?",
  "a program catches the printer that forgets comments":
    "This printer keeps a comment that follows code. Does one of your programs have a comment on a line by itself?",
  "a program catches the printer that indents every physical line":
    "This printer goes wrong only when one statement covers several lines, and is indented. Does one of your programs have such a statement inside a block?",
  "a program catches the printer that stops at two units":
    "This printer is right up to a depth of 2. Does one of your programs have a statement inside three blocks?",
  "a program catches the printer that closes only one block":
    "The end of a file closes blocks with no help from the printer. Does one of your programs have a line that comes after two blocks close at once?",
};
