import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "looks for color",
    find: 'sees("colour")',
    replace: 'sees("color")',
    advice: "No case matched this keyword. How is it spelt in the program?",
  },
  {
    name: "gives the pen a node",
    find: "this.pen.colour(this.evaluate(statement.value));",
    replace: "this.pen.colour(statement.value);",
    advice: "The pen needs a number. Is it given a node, which has not been evaluated?",
  },
  {
    name: "runs nothing but colour",
    find: "      super.execute(statement);\n",
    replace: "",
    advice: "Nothing was drawn. Who runs the statements that are not a `colour`?",
  },
  {
    name: "calls itself in place of lesson 23",
    find: "super.execute(statement);",
    replace: "this.execute(statement);",
    advice:
      "The method calls itself for ever. How do you call lesson 23's method of the same name?",
  },
  {
    name: "does not count the work",
    find: "this.work += 1;",
    replace: "",
    advice: "The program was not stopped. Does `this.work` grow with every statement?",
  },
  {
    name: "stops one statement early",
    find: "this.work > MOST_STATEMENTS",
    replace: "this.work >= MOST_STATEMENTS",
    advice: "This program runs exactly 100,000 statements. Is that more than the limit?",
  },
  {
    name: "a colour is not counted",
    find: "this.work += 1;",
    replace: 'if (statement.type !== "colour") this.work += 1;',
    advice: "A loop of `colour`s was not stopped. Is every statement counted before it is run?",
  },
  {
    name: "never makes the call",
    find: "    super.call(call);\n",
    replace: "",
    advice: "The procedure did not run. Whose `call` knows how to run it?",
  },
  {
    name: "call calls itself",
    find: "super.call(call);",
    replace: "this.call(call);",
    advice:
      "One call reached the limit, and its body never ran. Whose `call` knows how to run a body?",
  },
  {
    name: "counts all calls ever made",
    find: "    this.depth -= 1;\n",
    replace: "",
    advice: "These calls come one after another. What happens to `depth` when a call ends?",
  },
  {
    name: "does not count the depth",
    find: "    this.depth += 1;\n    super.call(call);\n    this.depth -= 1;",
    replace: "    super.call(call);",
    advice:
      "JavaScript's stack ran out before your limit stopped the calls. Does every call go through your `call`, and does `depth` grow there?",
  },
  {
    name: "returns the node",
    find: "new Returned(this.evaluate(statement.value), statement.line)",
    replace: "new Returned(statement.value, statement.line)",
    advice: "A call's result is a number. Was a node thrown, which has not been evaluated?",
  },
  {
    name: "returns from execute in place of throwing",
    find: "throw new Returned(",
    replace: "return new Returned(",
    advice: "The call went on to its end. What leaves all the methods that are waiting, at once?",
  },
  {
    name: "a call on its own line catches nothing",
    find: "      this.resultOf(statement);\n",
    replace: "      this.call(statement);\n",
    advice: "Nothing caught the `return`. Which method must a call on its own line go through?",
  },
  {
    name: "catches errors too",
    find: "if (!(thrown instanceof Returned)) throw thrown;",
    replace: "",
    advice: "An error vanished. Is everything that `catch` gets a `Returned`?",
  },
  {
    name: "stays in the procedure's scope",
    find: "      this.scope = scope;\n",
    replace: "",
    advice: "After the call, a name meant the procedure's variable. What is `this.scope` by then?",
  },
  {
    name: "goes back to the top scope",
    find: "this.scope = scope;",
    replace: "this.scope = this.top;",
    advice: "The caller has lost its block's variable. Is a call always made from the top scope?",
  },
  {
    name: "a return leaves the depth raised",
    find: "      this.depth = depth;\n",
    replace: "",
    advice: "These calls come one after another, and each returns. What is `depth` after a return?",
  },
];
