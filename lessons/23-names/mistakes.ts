import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "takes 0 for no variable",
    find: "if (value !== undefined) return value;",
    replace: "if (value) return value;",
    advice: "The variable is there, and its value is 0. Does JavaScript's `if` count 0 as true?",
  },
  {
    name: "looks only one scope outwards",
    find: "return this.parent.get(name, line);",
    replace: "return this.parent.values.get(name);",
    advice: "The variable is two scopes out. What happens if the parent does not have it either?",
  },
  {
    name: "does not return what the parent found",
    find: "return this.parent.get(name, line);",
    replace: "this.parent.get(name, line);",
    advice: "An outer scope has the variable. Does its value come all the way back?",
  },
  {
    name: "assign makes a new variable",
    find: "else this.parent.assign(name, value, line);",
    replace: "else this.values.set(name, value);",
    advice: "The inner scope gained a variable. In which scope should the value have changed?",
  },
  {
    name: "assign goes on after it has found the name",
    find: "else if (this.parent === null) throw noVariable(name, line);\n    else this",
    replace: "if (this.parent === null) throw noVariable(name, line);\n    else this",
    advice: "The scope has this name, but the search went on. What should happen once it is found?",
  },
  {
    name: "assign changes every variable of that name",
    find: "if (this.values.has(name)) this.values.set(name, value);",
    replace:
      "if (this.values.has(name)) for (let s = this; s; s = s.parent) s.values.has(name) && s.values.set(name, value);",
    advice: "Two variables changed. What should happen once the nearest has been found?",
  },
  {
    name: "looks for the = in the first token",
    find: 'this.cursor.peek(1).text === "="',
    replace: 'this.cursor.peek().text === "="',
    advice: "The line was not taken for an assignment. Which of its tokens is the `=`?",
  },
  {
    name: "does not take the =",
    find: '    this.cursor.take("=");\n',
    replace: "",
    advice:
      "The expression was begun at the `=`. Which token stands between the name and the expression?",
  },
  {
    name: "every assignment is a let",
    find: "return { type, name: text, value, line };",
    replace: 'return { type: "let", name: text, value, line };',
    advice: "Which type does the node have when the line does not start with `let`?",
  },
  {
    name: "an assignment leaves its NEWLINE",
    find: '    const value = this.expression();\n    this.cursor.take("NEWLINE");',
    replace: "    const value = this.expression();",
    advice: "The next statement began at the end of this line. What is the last token of the rule?",
  },
  {
    name: "calls itself in place of lesson 22",
    find: "return super.statement();",
    replace: "return this.statement();",
    advice:
      "The method calls itself for ever. How do you call lesson 22's method of the same name?",
  },
  {
    name: "a let keeps the node",
    find: "this.scope.define(statement.name, this.evaluate(statement.value));",
    replace: "this.scope.define(statement.name, statement.value);",
    advice: "A variable holds a number. Was it given a node, which has not been evaluated?",
  },
  {
    name: "an assign defines",
    find: "this.scope.assign(statement.name, value, statement.line);",
    replace: "this.scope.define(statement.name, value);",
    advice:
      "The change was lost when the block ended. Does an assign make a variable, or change one?",
  },
  {
    name: "a let defines at the top",
    find: "this.scope.define(statement.name,",
    replace: "this.top.define(statement.name,",
    advice: "The variable outlived its block. Which scope does a `let` add its variable to?",
  },
  {
    name: "a block shares its scope",
    find: "this.runIn(new Scope(this.scope), block);",
    replace: "this.runIn(this.scope, block);",
    advice: "The variable outlived its block. Does the block have a scope of its own?",
  },
  {
    name: "a block's parent is the top",
    find: "new Scope(this.scope)",
    replace: "new Scope(this.top)",
    advice: "The inner block cannot see the block around it. Which scope should be its parent?",
  },
  {
    name: "a block has no parent",
    find: "new Scope(this.scope)",
    replace: "new Scope(null)",
    advice: "The block cannot see an outer variable. Which scope should be its parent?",
  },
  {
    name: "a call's parent is its caller",
    find: "const scope = new Scope(this.top);",
    replace: "const scope = new Scope(this.scope);",
    advice: "The procedure saw its caller's variable. Which scope is the parent of a call's scope?",
  },
  {
    name: "a call has no parent",
    find: "const scope = new Scope(this.top);",
    replace: "const scope = new Scope(null);",
    advice: "The procedure cannot see the margin. Which scope is the parent of a call's scope?",
  },
  {
    name: "parameters go into the caller's scope",
    find: "const scope = new Scope(this.top);",
    replace: "const scope = this.scope;",
    advice:
      "A parameter overwrote a variable of the caller. Does the call have a scope of its own?",
  },
  {
    name: "parameters are defined in the caller's scope",
    find: "scope.define(parameters[at],",
    replace: "this.scope.define(parameters[at],",
    advice: "The parameter is not in the scope in which the body runs. Into which scope did it go?",
  },
  {
    name: "every parameter gets the first argument",
    find: "call.args[at]",
    replace: "call.args[0]",
    advice: "Both parameters have the same value. Which argument goes with the second?",
  },
  {
    name: "the body runs in the caller's scope",
    find: "this.runIn(scope, body);",
    replace: "this.runIn(this.scope, body);",
    advice: "The body cannot see its parameter. In which scope does it run?",
  },
  {
    name: "the body runs in a block's scope",
    find: "this.runIn(scope, body);",
    replace: "this.runBlock(body);",
    advice: "The body cannot see its parameter. In which scope does it run?",
  },
];
