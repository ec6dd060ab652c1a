import { type Expression, evaluate, parseExpression } from "#given/arithmetic";
import { type ErrorKind, Pen, PenError, type Stroke } from "#given/pen";

export type Result =
  | { strokes: Stroke[] }
  | { error: { kind: ErrorKind; line: number; message: string } };

export function draw(source: string): Result {
  // #region draw
  // Step 1: Run a Pen program. Each later step adds to the language.
  try {
    return { strokes: run(parse(tokenize(source))) };
  } catch (error) {
    if (!(error instanceof PenError)) throw error;
    const { kind, line, message } = error;
    return { error: { kind, line, message } };
  }
}

// From text to tokens.

interface Token {
  type: "CODE" | "INDENT" | "DEDENT" | "ENDMARKER";
  line: number;
  text: string;
}

/** No statement spans two lines, so there is no need of a NEWLINE. */
function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  const stack = [0];
  let line = 0;

  function indentTo(width: number): void {
    if (width > stack[stack.length - 1]) {
      stack.push(width);
      tokens.push({ type: "INDENT", line, text: "" });
    }
    if (!stack.includes(width)) {
      throw new PenError("indent", line, "This lines up with no open block.");
    }
    while (width < stack[stack.length - 1]) {
      stack.pop();
      tokens.push({ type: "DEDENT", line, text: "" });
    }
    if (stack.length > MOST_OPEN_BLOCKS) {
      throw new PenError("limit", line, "The blocks nest too deeply.");
    }
  }

  for (const physical of source.split("\n")) {
    line += 1;
    const code = physical.split("#")[0];
    const text = code.trim();
    if (text === "") continue;
    const indent = code.slice(0, code.indexOf(text));
    if (/[^ ]/.test(indent)) {
      throw new PenError("indent", line, "Indent with plain spaces only.");
    }
    indentTo(indent.length);
    tokens.push({ type: "CODE", line, text });
  }
  indentTo(0);
  tokens.push({ type: "ENDMARKER", line, text: "" });
  return tokens;
}

// From tokens to a tree.

type Statement = { line: number } & (
  | { type: "forward" | "jump" | "turn"; value: Expression }
  | { type: "repeat" | "if"; value: Expression; body: Statement[] }
  | { type: "call"; name: string; args: Expression[] }
);

interface Procedure {
  parameters: string[];
  body: Statement[];
}

interface Program {
  main: Statement[];
  procedures: Map<string, Procedure>;
}

const KEYWORDS = ["forward", "jump", "turn", "repeat", "if", "to"];
const NAME = /^[A-Za-z_]\w*$/;

function firstWord(text: string): string {
  return text.split(/\W/)[0];
}

/** Cuts `name(a, b)` into its name and its items. */
function splitCall(text: string, line: number): [string, string[]] {
  const match = /^\s*([A-Za-z_]\w*)\s*\((.*)\)\s*$/.exec(text);
  if (match === null) {
    throw new PenError("syntax", line, `Pen cannot read "${text.trim()}".`);
  }
  const [, name, inside] = match;
  const items = inside.trim() === "" ? [] : inside.split(",");
  return [name, items.map((item) => item.trim())];
}

/** What stands between a header's keyword and its colon. */
function headerMiddle({ text, line }: Token): string {
  if (text.endsWith(":")) return text.slice(firstWord(text).length, -1);
  throw new PenError("syntax", line, "A header must end with a colon.");
}

function parse(tokens: Token[]): Program {
  const program: Program = { main: [], procedures: new Map() };
  let next = 0;

  function block(header: Token): Statement[] {
    if (tokens[next++].type !== "INDENT") {
      throw new PenError("indent", header.line, "This header has no block.");
    }
    const body: Statement[] = [];
    while (tokens[next].type !== "DEDENT") body.push(statement());
    next += 1;
    return body;
  }

  function statement(): Statement {
    const token = tokens[next++];
    const { text, line } = token;
    if (token.type === "INDENT") {
      throw new PenError("indent", line, "No header opens this block.");
    }
    const type = firstWord(text);
    if (type === "forward" || type === "jump" || type === "turn") {
      const value = parseExpression(text.slice(type.length), line);
      return { type, line, value };
    }
    if (type === "repeat" || type === "if") {
      const value = parseExpression(headerMiddle(token), line);
      return { type, line, value, body: block(token) };
    }
    if (type === "to") {
      throw new PenError("syntax", line, "Define procedures at the margin.");
    }
    const [name, items] = splitCall(text, line);
    const args = items.map((item) => parseExpression(item, line));
    return { type: "call", line, name, args };
  }

  function definition(): void {
    const token = tokens[next++];
    const { line } = token;
    const [name, parameters] = splitCall(headerMiddle(token), line);
    if (!parameters.every((parameter) => NAME.test(parameter))) {
      throw new PenError("syntax", line, "Each parameter must be a name.");
    }
    if (KEYWORDS.includes(name) || program.procedures.has(name)) {
      throw new PenError("name", line, `The name "${name}" is taken.`);
    }
    if (new Set(parameters).size < parameters.length) {
      throw new PenError("name", line, "Two parameters have the same name.");
    }
    program.procedures.set(name, { parameters, body: block(token) });
  }

  while (tokens[next].type !== "ENDMARKER") {
    if (firstWord(tokens[next].text) === "to") definition();
    else program.main.push(statement());
  }
  return program;
}

// From the tree to strokes.

const MOST_STATEMENTS = 50_000;
/** Well short of what would overflow the call stack, even in a browser. */
const MOST_OPEN_BLOCKS = 400;

type Values = Map<string, number>;

function run({ main, procedures }: Program): Stroke[] {
  const pen = new Pen();
  let work = 0;

  function runBlock(body: Statement[], values: Values, open: number): void {
    for (const statement of body) {
      const { line } = statement;
      work += 1;
      if (work > MOST_STATEMENTS) {
        throw new PenError("limit", line, "The program runs for too long.");
      }
      if (open > MOST_OPEN_BLOCKS) {
        throw new PenError("limit", line, "The calls go too deep.");
      }
      execute(statement, values, open);
    }
  }

  function execute(statement: Statement, values: Values, open: number): void {
    if (statement.type === "call") {
      const { name, args, line } = statement;
      const { parameters, body } = lookUp(name, args.length, line);
      // Each call has values of its own, so it cannot disturb its caller's.
      const own: Values = new Map();
      for (const [at, parameter] of parameters.entries()) {
        own.set(parameter, evaluate(args[at], values));
      }
      runBlock(body, own, open + 1);
      return;
    }
    const value = evaluate(statement.value, values);
    if (statement.type === "repeat") {
      for (let i = 1; i <= value; i++) {
        runBlock(statement.body, values, open + 1);
      }
    } else if (statement.type === "if") {
      if (value !== 0) runBlock(statement.body, values, open + 1);
    } else pen[statement.type](value);
  }

  function lookUp(name: string, given: number, line: number): Procedure {
    const procedure = procedures.get(name);
    if (procedure === undefined) {
      throw new PenError("name", line, `There is no procedure "${name}".`);
    }
    const wanted = procedure.parameters.length;
    if (given !== wanted) {
      const message = `Arguments for "${name}": ${wanted} wanted, ${given} given.`;
      throw new PenError("arguments", line, message);
    }
    return procedure;
  }

  runBlock(main, new Map(), 0);
  return pen.strokes;
  // #endregion
}
