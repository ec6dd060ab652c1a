import type { Symptom } from "../kit.ts";

export const symptoms: Symptom[] = [
  [
    // Whatever the result: the same program has passed with a wider block.
    /^a block need not be four spaces in:/,
    "Your code runs this block when it is four spaces in. But Pen has no fixed unit: a block's first line sets its width. Where do you count on a number of spaces?",
  ],
];

// For each test, a question for anyone who fails it first, whatever their design.
export const adviceByTest: Record<string, string> = {
  // Step 1: a line
  "each statement carries on from the last":
    "The second stroke should start where the first one ends. Follow both lines through your code: where is the pen before each?",
  "turn is clockwise, and jump draws nothing":
    "The `Pen` has a method for each of the three keywords. Does each keyword reach its own, with the value of the whole rest of its line?",
  "an expression is the whole rest of its line":
    "These expressions hold spaces, parentheses and a decimal point. Follow each line through your code: what value reaches the pen?",
  "a negative number goes the other way":
    "Both numbers here are negative. Follow each through your code: what value reaches the pen?",
  "0 still makes a stroke":
    "0 counts as false in JavaScript, but it is a distance like any other. Does anything skip it, or drop its stroke?",
  "an empty program draws nothing":
    "Splitting an empty text gives one empty line. What do you do with a line that has no code?",
  "a blank line does nothing":
    "A line may be empty, or hold only whitespace. Are both set aside before you look for a keyword?",
  "spaces at the end of a line do nothing":
    "Spaces after the code are no part of the indent, or of the statement. Does your code count them, or trip over them?",
  "a comment can have a line to itself":
    "Such a line has no code, whether its `#` comes first or after whitespace. What does your code do with each, and with the line after it?",
  "a comment can follow code":
    "A `#` starts a comment wherever it stands, even with no space beside it. What is left of this line when you parse it?",
  "a comment starts at the first #": "This line has two `#`. Which of them starts the comment?",
  "spare spaces do nothing":
    "There may be any number of spaces after the keyword. Does your code expect just one?",
  "a tab can follow a keyword":
    "This line has a tab after its keyword, and another at its end. What does your code make of each?",
  "a keyword needs no space after it":
    "A word ends at the first character that is no letter, digit or underscore, and that character belongs to the expression. Where do you cut this line?",
  "lines can end as on Windows":
    "Each line here ends with `\\r\\n`, even the empty one and the comment. What becomes of the `\\r` on each in your code?",

  // Step 2: a square
  "repeat runs its whole block each time":
    "A block can have several lines. Does each round run all of them, in order, and do they run nowhere else?",
  "a line that goes back to the left is outside the block":
    "The first line that lines up with the header again ends the block. Where does your code carry on after the last round?",
  "a count is an expression":
    "The count is all that stands between the keyword and the colon, with or without spaces round it. What do you hand to `parseExpression`?",
  "a count is rounded down":
    "How many times does your loop run for a count that is not a whole number?",
  "a count of 0 skips the block":
    "A block that does not run must still be passed over, all of it. What does your code do with its lines?",
  "a negative count skips the block":
    "Any count that is less than 1 means no rounds at all. What does your loop make of a minus sign?",
  "a block may be indented by any amount":
    "Pen has no fixed unit: a block's first line sets its width. Does your code count on some number of spaces, or on the last block's?",
  "blocks nest":
    "Here a statement inside a block is itself a header. Follow its own body through your code: how often does it run, and does the outer block carry on after it?",
  "one line can close two blocks":
    "The last line leaves two blocks at once. How many does your code close for one line?",
  "the end of the file closes every block":
    "This file ends with three blocks open. Follow the innermost line through your code: which blocks is it in, and how often does it run?",
  "a header may have a comment or a space after its colon":
    "A header's code ends with its colon, but its line need not. What does your code make of what follows the colon here?",
  "a blank line opens and closes nothing":
    "This block has blank lines of several widths, and none of them counts. What does your code do at each?",
  "a comment opens and closes nothing":
    "A comment can stand at any width, and end with a colon. What does your code do with each one in this block?",

  // Step 3: a star
  "parameters take the arguments in order":
    "This call has two arguments, and the second is a sum. Follow them through your code: which names are stored, and with which values?",
  "a list needs no space after its commas":
    "Neither list here has a space after its comma. Which items does your code find in each?",
  "a list that holds only spaces is empty":
    "Spaces may be added around any part of a statement. How many items do you find between these parentheses?",
  "an argument may hold parentheses":
    "These arguments have parentheses of their own. What does your code take for the text of each?",
  "a block inside a procedure can use its parameters":
    "A procedure's parameters hold in all the blocks within it, and in their headers. Which values does `repeat` use, and hand on?",
  "spaces may stand around any part of a definition or a call":
    "Spaces may come before a parenthesis, a comma or the colon, and after them. Where does your code allow none, or keep one in a name?",
  "a tab will do wherever a space will, after the indent":
    "Only the indent must be free of tabs. Where in a line does your code allow a space, but not a tab?",
  "a name may hold capitals, digits and underscores":
    "A name is any word that does not start with a digit, and `a` is not `A`. Which of these does your code refuse, or mix up?",
  "a call may stand above the definition":
    "The first line calls a procedure that is defined below it. What does your code know of `up` when it comes to that call?",
  "one procedure can call another":
    "Here `a` calls `b`, which is defined further down, with a value made from its own parameter. Follow that call through your code: is `b` found, and what is its `n`?",
  "a call leaves its caller's parameters alone":
    "Both procedures have an `n`. When the inner call returns, where is the outer one's value?",
  "every argument is worked out with the caller's values":
    "Here `a` hands its `x` and `y` to `b` the other way round, and `b` uses the same names. Which value does your code find for each argument?",
  "the pen stays where a procedure leaves it":
    "A call has parameters of its own, but no pen of its own. Does it steer the same `Pen` as its caller?",
  "a name may start with a keyword":
    "Each name here starts with a keyword, but is another word. What does your code take each definition and each call to be?",
  "a parameter may be named after a keyword":
    "Only a procedure's name must not be a keyword, and only a line's first word says what kind it is. Where else do you look for keywords?",
  "capitals count":
    "To Pen, `Turn` and `turn` are different words, and so are `Up` and `up`. Does your code ignore case anywhere?",
  "a name may be one that JavaScript uses":
    "`constructor` and `valueOf` mean something to JavaScript, but are ordinary names in Pen. What happens when your code stores each, and looks it up?",

  // Step 4: a tree
  "a number above 1 runs the block, once":
    "`if` runs its block once for 3, and not at all for 0. What does your code do with each of the two blocks?",
  "if runs its block for a fraction, or a negative number":
    "Only 0 skips the block. What does your `if` make of -2, and of 0.5?",
  "if needs no space, and a name may start with it":
    "Here `if` has no space after it, and its block calls a procedure named `iffy`. What does your code take each line to be?",
  "each call of a procedure has its own parameters":
    "Here `up` calls itself from inside an `if`, and draws once that call is over. Follow `up(3)` through your code: what is `n` at each line that runs?",
  "two procedures can call each other":
    "Here `a` and `b` call each other, and each has an `n`. Follow `a(2)` through your code: which calls are made, and with which values?",

  // Step 5: errors and limits
  "lines count from 1, with blank lines and comments":
    "A line's number is its place in the source, and lines with no code count too. Where does the number in your error come from?",
  "number: an expression divides by 0, or is too large":
    "This mistake shows only while the program runs, inside a block. Follow it through your code: where do the error's kind and line come from?",
  "an error comes with a message, and no strokes":
    "A program with a mistake draws nothing, however far it got. What does your result hold beside the error's kind and line?",
  "indent: a line goes further right with no header":
    "Only the line after a header may be wider than the line before it. Which part of your code checks that, and which line does it blame?",
  "indent: the first line is not at the margin":
    "The first line has no header before it, so it must be at the margin. What does your code make of this one's indent?",
  "indent: a line goes back to no open block":
    "A line that goes left must be exactly as wide as a block that is still open. Which are open at the last line here, and what does your code do with it?",
  "indent: a header has no block":
    "Every header needs a line below it that is wider than itself. If there is none, do you report that, and on the header's own line?",
  "indent: the file ends after a header":
    "Here no code comes after the header at all. What does your code do when the lines run out, and which line does it blame?",
  "indent: a tab":
    "A tab anywhere in the indent of code is an `indent` error, even after spaces. What does your code make of the line that has one here?",
  "syntax: a line is no statement":
    "A line that starts with no keyword must have the form of a call, parentheses and all. If it has not, which kind of error is that?",
  "syntax: a keyword is a whole word, in small letters":
    "A word goes on through digits, and capitals count. Is the first word of this line really a keyword?",
  "syntax: an expression is missing":
    "This keyword has no expression after it. Follow its line through your code: which error does it get, if any?",
  "syntax: a header has no colon":
    "Without its colon a line is no header, so its form is what is wrong, whatever comes below it. What does your code take the first line to be?",
  "syntax: code follows a header's colon":
    "Pen has no one-line blocks: the colon must be the last of a header's code. What do you do with whatever comes after it?",
  "a colon after a plain statement is a mistake":
    "Line 2 ends with a colon, but `forward` starts no header. What does your code do with that colon, and which line does it blame?",
  "syntax: code stands before or after a call":
    "A call is the whole of its line. Do you check that it starts with its name, and ends with its `)`?",
  "syntax: an argument is empty":
    "A comma must have an expression on each side. What do you do with an empty piece of the list?",
  "syntax: a definition has the wrong form":
    "Between `to` and the colon there must be a name and its parentheses, and nothing else. Which kind of error do you give if not?",
  "syntax: a parameter is empty":
    "A comma must have a name on each side. What do you do with an empty piece of the list?",
  "syntax: a name starts with a digit":
    "A name may hold digits, but not start with one. Do you check that, for a procedure and for each parameter?",
  "syntax: a parameter is more than a name":
    "Each parameter is one name, and nothing more. Do you check every piece of the list, from its start to its end?",
  "syntax: a definition is inside a block":
    "A definition may stand only at the margin, and anywhere else it is a `syntax` error. When you meet `to`, do you know whether you are in a block?",
  "name: there is no such procedure":
    "This line has the form of a call, so only its name is wrong. What do you do when looking it up finds nothing?",
  "name: JavaScript's own names are no procedures":
    "`toString` means something to JavaScript, but this program never defines it. What happens when your code looks it up?",
  "name: a procedure sees no parameters but its own":
    "Here `b` uses an `n` that only its caller has. What does your code find for that name, and which line does it blame?",
  "name: a parameter is gone when its call returns":
    "A parameter belongs to one call. What becomes of its value when that call is over?",
  "name: two procedures have the same name":
    "Two definitions here have one name, and the later one is at fault. What does your code do when it comes to that one?",
  "name: a procedure is named after a keyword":
    "No procedure may take the name of any of the six keywords, and that is a `name` error. What does your code make of this one?",
  "name: two parameters have the same name":
    "Two parameters of this definition are the same, which is a `name` error on its header. What does your code do with this list?",
  "arguments: too few":
    "A call needs exactly one argument for each parameter. Anything else is an `arguments` error, on the line of the call. What does your code do when it has too few?",
  "arguments: too many":
    "This call has an argument too many, which is an `arguments` error on its own line. What does your code count, and what does it do then?",
  "one program leaves nothing behind for the next":
    "The program before this one defined `once`. Where do you keep procedures, and does each call of `draw` start with none?",
  "a long program that ends is not stopped":
    "This program runs 10,000 statements, which is allowed. What has your code counted by its last line, and does that line run?",
  "a program that makes many calls is not stopped":
    "This program makes 4,000 calls, but only one is in progress at a time. What has your code counted by the last of them?",
  "a program with 50 calls in progress is not stopped":
    "50 calls may be in progress, each a few blocks deep. Does your limit leave room for that, if it counts blocks too?",
  "limit: an endless recursion is stopped before JavaScript's stack runs out":
    "JavaScript's stack runs out after a few thousand calls. Do you count the calls in progress, through every block, and give a `limit` error well before that?",
  "limit: a program that draws without end is stopped":
    "This asks for one line to run a billion times. What stops your code, and with which kind of error?",
  "limit: a program that draws nothing, and does not end, is stopped":
    "This program never steers the pen, and no one loop of it is long. What does your code count as it runs, and what stops it?",
  "limit: the calls multiply, and never go very deep":
    "This program has no loop, and never more than 41 calls in progress. What does your code count as it runs, and what stops it?",
  "a program that was stopped uses up nothing of the next one's limit":
    "The program before this one was stopped half way. Do your counts start from 0 in each call of `draw`?",
};
