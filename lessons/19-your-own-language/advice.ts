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
    "Do all the lines of a program steer the same `Pen`, and does each call of `draw` get a new one?",
  "turn is clockwise, and jump draws nothing":
    "The `Pen` has a method for each of the three keywords. Does each keyword reach its own, with the value of the whole rest of its line?",
  "an expression is the whole rest of its line":
    "An expression can have spaces in it. How much of the line do you hand to `parseExpression`?",
  "a negative number goes the other way":
    "The `Pen` knows what to do with a negative number. Does the minus sign reach it?",
  "0 still makes a stroke":
    "0 counts as false in JavaScript, but it is a distance like any other. Does anything skip it, or drop its stroke?",
  "an empty program draws nothing":
    "Splitting an empty text gives one empty line. What do you do with a line that has no code?",
  "a blank line does nothing":
    "A line may be empty, or hold only whitespace. Are both set aside before you look for a keyword?",
  "spaces at the end of a line do nothing":
    "Spaces after the code are no part of the indent, or of the statement. Does your code count them, or trip over them?",
  "a comment can have a line to itself":
    "Such a line has no code, whether its `#` comes first or after whitespace. Do you take off the comment, and only then ask whether the line is blank?",
  "a comment can follow code":
    "A `#` starts a comment wherever it stands, even with no space beside it. What is left of this line when you parse it?",
  "a comment starts at the first #": "This line has two `#`. Which of them starts the comment?",
  "spare spaces do nothing":
    "There may be any number of spaces after the keyword. Does your code expect just one?",
  "a tab can follow a keyword":
    "A word ends at the first character that is no letter, digit or underscore. Does yours end only at a space, or do you forbid a tab outside the indent?",
  "a keyword needs no space after it":
    "A word ends at the first character that is no letter, digit or underscore, and that character belongs to the expression. Where do you cut this line?",
  "lines can end as on Windows":
    "If you cut the source at each `\\n`, what is left on the end of a line that ended with `\\r\\n`?",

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
    "A block's statements can be headers too. Is the inner block read in the same way as the outer, and has each `repeat` a count of its own?",
  "one line can close two blocks":
    "The last line leaves two blocks at once. How many does your code close for one line?",
  "the end of the file closes every block":
    "No line comes after these blocks. What closes them, and does it close all three?",
  "a header may have a comment or a space after its colon":
    "A header's code ends with its colon, but its line need not. What do you take off before you look for the colon?",
  "a blank line opens and closes nothing":
    "A line with no code has no width that counts. Is it set aside before you measure indents?",
  "a comment opens and closes nothing":
    "A comment can stand at any width, and end with a colon. Is its line set aside before you measure indents and look for headers?",

  // Step 3: a star
  "a procedure runs when it is called, and not before":
    "A definition only stores its block, and a call runs it. When does yours run, and do you read `()` as a list of no items?",
  "parameters take the arguments in order":
    "Each parameter takes the argument in the same place. Are the lists cut at their commas, and is the space after a comma kept out of the name?",
  "a list needs no space after its commas":
    "Spaces may be left out. Do you cut a list at each comma, or only at a comma and a space?",
  "a list that holds only spaces is empty":
    "Spaces may be added around any part of a statement. How many items do you find between these parentheses?",
  "an argument may hold parentheses":
    "An expression can have parentheses of its own. Which `(` and which `)` belong to the call?",
  "a block inside a procedure can use its parameters":
    "A procedure's parameters hold in all the blocks within it, and in their headers. Which values does `repeat` use, and hand on?",
  "spaces may stand around any part of a definition or a call":
    "Spaces may come before a parenthesis, a comma or the colon, and after them. Where does your code allow none, or keep one in a name?",
  "a tab will do wherever a space will, after the indent":
    "Only the indent must be free of tabs. Where in a line does your code allow a space, but not a tab?",
  "a name may hold capitals, digits and underscores":
    "A name is any word that does not start with a digit, and `a` is not `A`. Which of these does your code refuse, or mix up?",
  "a call may stand above the definition":
    "When the first line runs, the last may be needed. Have you collected every definition before anything runs, or is looked up?",
  "one procedure can call another":
    "A procedure may call one that is defined further down. When do you look its name up, and whose values do its arguments use?",
  "a call leaves its caller's parameters alone":
    "Both procedures have an `n`. When the inner call returns, where is the outer one's value?",
  "every argument is worked out with the caller's values":
    "By the time that you work out the second argument, has the first parameter changed the values that you use?",
  "the pen stays where a procedure leaves it":
    "A call has parameters of its own, but no pen of its own. Does it steer the same `Pen` as its caller?",
  "a name may start with a keyword":
    "`top` starts with `to`, but it is another word. Do you compare the whole first word of a line, digits and underscores too?",
  "a parameter may be named after a keyword":
    "Only a procedure's name must not be a keyword, and only a line's first word says what kind it is. Where else do you look for keywords?",
  "capitals count":
    "To Pen, `Turn` and `turn` are different words, and so are `Up` and `up`. Does your code ignore case anywhere?",
  "a name may be one that JavaScript uses":
    "Every plain object seems to have a `constructor` before you store one. Would a `Map` suit your tables better?",

  // Step 4: a tree
  "if runs its block when the comparison holds":
    "A comparison gives the number 1 or 0, never `true` or `false`. For which does your block run, and for the other, does the program go on with the line after the block?",
  "a number above 1 runs the block, once":
    "`if` asks only whether its value is 0. Does yours want exactly 1, or count rounds as `repeat` does?",
  "if runs its block for a fraction, or a negative number":
    "Only 0 skips the block. Does your `if` round its value, or ask whether it is positive?",
  "if needs no space, and a name may start with it":
    "`if` is a keyword only when it is the whole first word, and a word needs no space to end it. How do you recognise it?",
  "each call of a procedure has its own parameters":
    "Several calls of `up` are in progress at once. Where does each keep its `n`, and does the block of the `if` see it?",
  "two procedures can call each other":
    "Whichever is defined first calls one that is not yet known. When do you look its name up?",

  // Step 5: errors and limits
  "syntax: an expression is malformed":
    "`parseExpression` throws a `PenError` for this. Does `draw` catch it, and return its kind, line and message under `error`?",
  "lines count from 1, with blank lines and comments":
    "A line's number is its place in the source. Do you note it before you drop the lines that have no code, and hand it to `parseExpression`?",
  "number: an expression divides by 0, or is too large":
    "`evaluate` throws while the program runs, with the line that `parseExpression` was given. Is the run inside your `try` too, and is that the right line?",
  "an error comes with a message, and no strokes":
    "A program with a mistake draws nothing, however far it got. What does your result hold beside the error's kind and line?",
  "indent: a line goes further right with no header":
    "Only the line after a header may be wider than the line before it. Which part of your code checks that, and which line does it blame?",
  "indent: the first line is not at the margin":
    "The first line has no header before it, so it must be at the margin. Does your code lose its indent, or take it for the margin?",
  "indent: a line goes back to no open block":
    "A line that goes left must be exactly as wide as a block that is still open. Once you have closed the wider ones, do you check that?",
  "indent: a header has no block":
    "Every header needs a line below it that is wider than itself. If there is none, do you report that, and on the header's own line?",
  "indent: the file ends after a header":
    "Here no code comes after the header at all. Does your check for a missing block wait for a next line?",
  "indent: a tab":
    "A tab anywhere in the indent of code is an `indent` error, even after spaces. How much of the indent do you look at?",
  "syntax: a line is no statement":
    "A line that starts with no keyword must have the form of a call, parentheses and all. If it has not, which kind of error is that?",
  "syntax: a keyword is a whole word, in small letters":
    "A word goes on through digits, and capitals count. Is the first word of this line really a keyword?",
  "syntax: an expression is missing":
    "`parseExpression` reports an empty text for you. Does it get the chance?",
  "syntax: a header has no colon":
    "Without its colon a line is no header, so its form is what is wrong, whatever comes below it. Do you check for the colon before you rely on it?",
  "syntax: code follows a header's colon":
    "Pen has no one-line blocks: the colon must be the last of a header's code. What do you do with whatever comes after it?",
  "a colon after a plain statement is a mistake":
    "Only a header ends with a colon. Do you take one off a line before you know that it is a header?",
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
    "Every plain object seems to have a `toString`, though you never stored one. Would a `Map` suit your procedures better?",
  "name: a procedure sees no parameters but its own":
    "A call's values are its own parameters, and nothing more. Do they start out empty, or with the caller's?",
  "name: a parameter is gone when its call returns":
    "A parameter belongs to one call. What becomes of its value when that call is over?",
  "name: two procedures have the same name":
    "Before you store a definition, do you ask whether its name is taken? The later one is at fault.",
  "name: a procedure is named after a keyword":
    "No procedure may take the name of any of the six keywords, and that is a `name` error. Does your check know all six?",
  "name: two parameters have the same name":
    "No two parameters of a definition may be the same, wherever they stand in its list. Do you compare each with all the others?",
  "arguments: too few":
    "A call needs exactly one argument for each parameter. Anything else is an `arguments` error, on the line of the call. What does your code do when it has too few?",
  "arguments: too many":
    "JavaScript ignores a spare argument, but in Pen it is an `arguments` error. In which two ways can the count be wrong?",
  "one program leaves nothing behind for the next":
    "The program before this one defined `once`. Where do you keep procedures, and does each call of `draw` start with none?",
  "a long program that ends is not stopped":
    "A program may run 10,000 statements. Is your limit above that, and does your count start from 0 in each call of `draw`?",
  "a program that makes many calls is not stopped":
    "Only one of these calls is in progress at a time. Does your count of them go down again when a call returns?",
  "a program with 50 calls in progress is not stopped":
    "50 calls may be in progress, each a few blocks deep. Does your limit leave room for that, if it counts blocks too?",
  "limit: an endless recursion is stopped before JavaScript's stack runs out":
    "JavaScript's stack runs out after a few thousand calls. Do you count the calls in progress, through every block, and give a `limit` error well before that?",
  "limit: a program that draws without end is stopped":
    "This runs one line a billion times. Do you count each statement as it runs, in one count for the whole program, and stop within a few times 10,000?",
  "limit: a program that draws nothing, and does not end, is stopped":
    "This program never steers the pen, and no one loop of it is long. Does every statement that runs add to one count, headers too?",
  "limit: the calls multiply, and never go very deep":
    "This program has no loop, and never more than 41 calls in progress. Do the statements of every call add to one count?",
  "a program that was stopped uses up nothing of the next one's limit":
    "The program before this one was stopped half way. Do your counts start from 0 in each call of `draw`?",
};
