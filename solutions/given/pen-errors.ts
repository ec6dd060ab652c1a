// The errors of Pen that take many words to tell a beginner what to write.
import { PenError } from "#given/pen";
import { type Cursor, KEYWORDS } from "#given/pen-tokens";
import type { Call, Expression, Procedure, Statement } from "#given/pen-tree";

/** Words from other languages, and Pen for each. N stands for the amount. */
const ELSEWHERE: [words: string, inPen: string][] = [
  ["backward backwards back bk", "forward -N"],
  ["forwards fd move draw go walk line", "forward N"],
  ["right rt rotate", "turn N"],
  ["left lt", "turn -N"],
  ["penup pendown pu pd skip", "jump N"],
  ["color pencolor hue", "colour N"],
  ["for loop while", "repeat N:"],
  ["def function procedure define", "to name():"],
  ["var const set make", "let name = N"],
  ["elif", "else:"],
];

/** What to write in place of `word`, if it is a known slip. */
function inPen(word: string, amount = "10"): string | undefined {
  const lower = word.toLowerCase();
  const known = ELSEWHERE.find(([words]) => words.split(" ").includes(lower));
  if (known) return known[1].replace("N", amount);
  return lower !== word && KEYWORDS.includes(lower) ? lower : undefined;
}

/** The error for a line that starts with no statement's keyword. */
export function notAStatement(cursor: Cursor): PenError {
  const { type, text, line } = cursor.peek();
  if (type !== "NAME") return cursor.expected("a statement");
  const error = (message: string): PenError =>
    new PenError("syntax", line, message);
  if (text === "else") {
    return error('Line "else" up with an "if", straight after its block.');
  }
  if (KEYWORDS.includes(text))
    return error(`This parser's \`statement\` has no case for "${text}".`);

  const words: string[] = [];
  for (let at = 1; cursor.peek(at).text !== ""; at++) {
    words.push(cursor.peek(at).text);
  }
  const rest = words.join(" ").replace(/ ([,:)])|(\(|^-) /g, "$1$2");
  const known = inPen(text, /^[\w.]+$/.test(rest) ? rest : undefined);
  if (known === text.toLowerCase()) {
    return error(`Capitals count. Write "${`${known} ${rest}`.trim()}".`);
  }
  if (known) return error(`Pen has no "${text}". Write "${known}".`);
  const [sign, equals, ...value] = words;
  if (equals === "=" && "+-*/".includes(sign)) {
    const change = `${text} = ${text} ${sign} ${value.join(" ")}`;
    return error(`Pen has no "${sign}=". Write "${change}".`);
  }
  const unknown = `"${text}" is not a keyword, such as forward, turn or repeat.`;
  if (!/^(?:-?[\w.]+(?:, -?[\w.]+)*)?$/.test(rest)) return error(unknown);
  return error(`${unknown} To call a procedure, write "${text}(${rest})".`);
}

/** The error for a node that only a later lesson's interpreter can run. */
export function notYet({ type, line }: Expression): PenError {
  return new PenError("name", line, `Cannot evaluate a ${type} yet.`);
}

/** The procedure that a call names, which has a parameter for each argument. */
export function procedureFor(call: Call, known: Procedure[]): Procedure {
  const { name, args, line } = call;
  const procedure = known.find((each) => each.name === name);
  if (procedure === undefined) {
    const only = args[0]?.type === "number" ? `${args[0].value}` : undefined;
    const slip = inPen(name, only);
    const remedy = slip ? `Write "${slip}".` : `Define it with "to ${name}".`;
    const message = `There is no procedure "${name}". ${remedy}`;
    throw new PenError("name", line, message);
  }
  const { parameters } = procedure;
  if (args.length === parameters.length) return procedure;
  const wanted = `${name}(${parameters.join(", ")})`;
  const message = `Write "${wanted}": it takes ${parameters.length}, and this gives ${args.length}.`;
  throw new PenError("arguments", line, message);
}

function blocksOf(statement: Statement): Statement[] {
  if (statement.type === "if")
    return statement.body.concat(statement.otherwise);
  return "body" in statement ? statement.body : [];
}

function refuseProcedures(block: Statement[]): void {
  for (const statement of block) {
    if (statement.type === "to") {
      const message = 'Move this "to" out of its block, to the margin.';
      throw new PenError("syntax", statement.line, message);
    }
    refuseProcedures(blocksOf(statement));
  }
}

/** A program's definitions. Each stands at the margin, with a name to itself. */
export function proceduresIn(program: Statement[]): Procedure[] {
  refuseProcedures(program.flatMap(blocksOf));
  const procedures = program.filter((statement) => statement.type === "to");
  const taken = new Set(KEYWORDS);
  for (const { name, parameters, line } of procedures) {
    if (taken.has(name)) {
      const message = `The name "${name}" is taken. Choose another.`;
      throw new PenError("name", line, message);
    }
    if (new Set(parameters).size < parameters.length) {
      throw new PenError("name", line, "Give each parameter its own name.");
    }
    taken.add(name);
  }
  return procedures;
}

/** Did JavaScript's stack run out? Firefox has a name of its own for that. */
export function isStackFull(error: unknown): boolean {
  return /^(?:Range|Internal)Error$/.test(Object(error).name);
}

/** Fewer calls than this fill the stack only through a bug in the interpreter. */
const MANY_CALLS = 20;

/** A "limit" error if Pen's calls filled JavaScript's stack, or else `error`. */
export function ifStackFull(
  error: unknown,
  depth: number,
  line: number,
): unknown {
  if (!isStackFull(error) || depth < MANY_CALLS) return error;
  const message = `JavaScript has room for only ${depth} of these calls at once. Does an "if" ever stop them?`;
  return new PenError("limit", line, message);
}

/** The value of an expression on that line, if a pen can make use of it. */
export function inRange(value: number, line: number): number {
  if (Math.abs(value) <= 1e15) return value;
  const message = "This divides by 0, or goes beyond 1,000,000,000,000,000.";
  throw new PenError("number", line, message);
}
