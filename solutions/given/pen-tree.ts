// The syntax tree of a Pen program. Every node has a `type`, which says what
// other fields it has, and the `line` of the program that it came from.

/** `12` */
export interface Literal {
  type: "number";
  value: number;
  line: number;
}

/** `2 * 3`: an operator, and the expressions on its two sides. */
export interface Binary {
  type: "binary";
  operator: string;
  left: Expression;
  right: Expression;
  line: number;
}

/** `size` */
export interface Name {
  type: "name";
  name: string;
  line: number;
}

/** `star(5, 20)` */
export interface Call {
  type: "call";
  name: string;
  args: Expression[];
  line: number;
}

export type Expression = Literal | Binary | Name | Call;

export type CommandType = "forward" | "jump" | "turn" | "colour" | "return";

/** `forward 10`: a keyword, and one expression. */
export interface Command {
  type: CommandType;
  value: Expression;
  line: number;
}

/** `repeat 4:` and its block. */
export interface Repeat {
  type: "repeat";
  count: Expression;
  body: Statement[];
  line: number;
}

/** `if 2 > 1:` and its block. With no `else`, `otherwise` is empty. */
export interface If {
  type: "if";
  condition: Expression;
  body: Statement[];
  otherwise: Statement[];
  line: number;
}

/** `let size = 10` is a "let", and `size = 20` is an "assign". */
export interface Assignment {
  type: "let" | "assign";
  name: string;
  value: Expression;
  line: number;
}

/** `to star(points, size):` and its block. */
export interface Procedure {
  type: "to";
  name: string;
  parameters: string[];
  body: Statement[];
  line: number;
}

/** A statement that you invent. Fill in the fields that it has a use for. */
export interface Custom {
  type: "custom";
  keyword: string;
  names: string[];
  values: Expression[];
  body: Statement[];
  line: number;
}

export type Statement =
  Command | Repeat | If | Assignment | Procedure | Call | Custom;
