import type { Mistake } from "../kit.ts";

const ROUNDS = "let round = 1; round <= count; round++";
const HOLDS = "this.evaluate(statement.condition) !== 0";
const CHOOSE = "this.runBlock(holds ? statement.body : statement.otherwise);";
const FORWARD = "this.pen.forward(this.evaluate(statement.value));";
const NO_NODE = "The pen needs a number. Is it given a node, which has not been evaluated?";

export const mistakes: Mistake[] = [
  {
    name: "runs only the first statement",
    find: "for (const statement of block) this.execute(statement);",
    replace: "for (const statement of block) return this.execute(statement);",
    advice: "Only the first statement ran. What ends the loop before the block does?",
  },
  {
    name: "gives the pen a node",
    find: FORWARD,
    replace: "this.pen.forward(statement.value);",
    advice: NO_NODE,
  },
  {
    name: "a jump draws",
    find: "this.pen.jump(",
    replace: "this.pen.forward(",
    advice: "A `jump` left a stroke. Which of the pen's methods moves it without drawing?",
  },
  {
    name: "forgets jump",
    find: 'statement.type === "jump"',
    replace: "false",
    advice: "The pen stayed where it was. What runs a statement whose type is `jump`?",
  },
  {
    name: "forgets turn",
    find: 'statement.type === "turn"',
    replace: "false",
    advice: "The pen still faces up. What runs a statement whose type is `turn`?",
  },
  {
    name: "takes the left side for a number",
    find: "this.evaluate(expression.left)",
    replace: "expression.left.value",
    advice:
      "The left side here is a tree, with no `value`. Which method finds the value of a tree?",
  },
  {
    name: "takes the right side for a number",
    find: "this.evaluate(expression.right)",
    replace: "expression.right.value",
    advice:
      "The right side here is a tree, with no `value`. Which method finds the value of a tree?",
  },
  {
    name: "evaluates the left side twice",
    find: "this.evaluate(expression.right)",
    replace: "this.evaluate(expression.left)",
    advice: "The result is that of the left side with itself. Where does the right side come in?",
  },
  {
    name: "subtracts the wrong way round",
    find: "left - right",
    replace: "right - left",
    advice: "Which side of a `-` is taken from which?",
  },
  {
    name: "divides the wrong way round",
    find: "left / right",
    replace: "right / left",
    advice: "Which side of a `/` is divided by which?",
  },
  {
    name: "rounds the count up",
    find: ROUNDS,
    replace: "let round = 0; round < count; round++",
    advice: "A count of 2.5 gave three rounds. Which way is a count rounded?",
  },
  {
    name: "one round too many",
    find: ROUNDS,
    replace: "let round = 0; round <= count; round++",
    advice: "There is one round too many. Which values does the loop's counter take?",
  },
  {
    name: "one round too few",
    find: ROUNDS,
    replace: "let round = 1; round < count; round++",
    advice: "There is one round too few. Which values does the loop's counter take?",
  },
  {
    name: "evaluates the count in every round",
    find: "round <= count",
    replace: "round <= this.evaluate(statement.count)",
    advice: "The count was evaluated again and again. How often does a loop run its own test?",
  },
  {
    name: "runs a round without runBlock",
    find: "this.runBlock(statement.body);",
    replace: "for (const inner of statement.body) this.execute(inner);",
    advice: "The picture is right. But which method must every block be handed to?",
  },
  {
    name: "a comparison gives a boolean",
    find: "left < right ? 1 : 0",
    replace: "left < right",
    advice: "Pen has only numbers. Which numbers stand for true and false?",
  },
  {
    name: "<= is <",
    find: "left <= right",
    replace: "left < right",
    advice: "What should `<=` give when its sides are equal?",
  },
  {
    name: "looks for JavaScript's ===",
    find: 'operator === "=="',
    replace: 'operator === "==="',
    advice:
      "Your code knew no operator for this comparison. How is it spelt in Pen, with how many `=`?",
  },
  {
    name: "only 1 is true",
    find: HOLDS,
    replace: "this.evaluate(statement.condition) === 1",
    advice: "Which is the only number that counts as false?",
  },
  {
    name: "a negative condition is false",
    find: HOLDS,
    replace: "this.evaluate(statement.condition) > 0",
    advice: "Does a number below 0 count as true or as false?",
  },
  {
    name: "does not evaluate the condition",
    find: HOLDS,
    replace: "statement.condition !== 0",
    advice: "The block ran though the condition was 0. Did you test the node, or its value?",
  },
  {
    name: "forgets else",
    find: CHOOSE,
    replace: "if (holds) this.runBlock(statement.body);",
    advice: "Which field holds the block that should run when the condition is 0?",
  },
  {
    name: "always runs else",
    find: CHOOSE,
    replace: "if (holds) this.runBlock(statement.body); this.runBlock(statement.otherwise);",
    advice: "Both blocks ran. When should the `else` block be left out?",
  },
];
