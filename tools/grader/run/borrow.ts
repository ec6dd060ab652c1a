// Lets a half-written exercise run on an input: a function that is not begun comes from the
// solution. Tests never get this help. It is pure, so the terminal and the browser share it.
import {
  childrenOf,
  type Declared,
  declaredIn,
  type SyntaxNode,
  textOf,
} from "../../book/syntax.ts";
import { type Splice, spliced } from "./splice.ts";

export interface Borrowing {
  /** Text to run in place of the exercise, whose lines keep their numbers, and a module that it needs. */
  modules: Record<string, string>;
  /** The functions that come from the solution, such as "lex" or "Lexer.peek". */
  borrowed: string[];
}

const REGION = /\/\/ #region[\s\S]*?\/\/ #endregion/g;
const bare = (code: string): string => code.replace(/[\s;]/g, "");

/** A function is not begun while it has its todo(), and no statement but those that were `given`. */
function isUnbegun({ body }: Declared, source: string, given: string): boolean {
  const statements = childrenOf(body ?? null)
    .filter(({ type }) => type.is("Statement"))
    .map((statement) => bare(textOf(statement, source)));
  const others = statements.filter((code) => !/^(?:return)?todo\(\d*\)$/.test(code));
  return others.length < statements.length && others.every((code) => given.includes(code));
}

const pathTo = (name: string): string => name.replace(".", ".prototype.");
const lentAs = (name: string): string => `solution$.lend$(kept$())["${name}"]`;
const callOf = (name: string): string => `${lentAs(name)}.apply(this, arguments)`;

/** A body that hands the call on, and takes up as many lines as the one that it replaces. */
function handingOn({ name, node, body }: Declared, source: string): Splice {
  const old = body as SyntaxNode;
  const yields = node.getChild("Star") ?? node.lastChild?.getChild("Star");
  const breaks = textOf(old, source).replace(/[^\n]/g, "");
  const text = `{ return ${yields ? "yield* " : ""}${callOf(name)};${breaks}}`;
  return { from: old.from, to: old.to, text };
}

/** The classes that the solution exports, and that the learner has too. */
function sharedClasses(own: Map<string, Declared>, solution: Declared[]): string[] {
  const classes = solution.filter(({ node }) => node.getChild("ClassDeclaration"));
  return classes.map(({ name }) => name).filter((name) => own.has(name));
}

/** The solution, but with the learner's functions and classes in place of its own. */
function lender(solution: string, kept: Declared[], classes: string[], borrowed: string[]): string {
  const edits = kept.map(({ name, node: { from, to } }) => ({
    from,
    to,
    text: `function ${name}(...args) { return learner$.${name}(...args); }`,
  }));
  const lent = borrowed.map((name) => `"${name}": ${pathTo(name)}`);
  return `${spliced(solution, edits)}
const lent$ = { ${lent} };
let learner$;
export function lend$(kept) {
  learner$ = kept;
  ${classes.map((name) => `${name} = kept.${name};`).join(" ")}
  return lent$;
}`;
}

/** `paths` may be a lesson's. `source` is the learner's text, and `solution` the reference's. */
export function borrowUnbegun(
  paths: { exercise: string; solution: string },
  source: string,
  solution: string,
): Borrowing {
  const own = declaredIn(source);
  const given = bare(solution.replace(REGION, ""));
  const unbegun: Declared[] = [];
  const kept: Declared[] = [];
  const declared = [...declaredIn(solution).values()];
  for (const theirs of declared) {
    if (!theirs.body) continue;
    const mine = own.get(theirs.name);
    // The solution's helpers stay its own, whatever the learner means by the same names.
    const shared = theirs.exported || textOf(theirs.body, solution).includes("// #region");
    if (mine && isUnbegun(mine, source, given)) unbegun.push(mine);
    else if (mine && theirs.kind === "function" && shared) kept.push(theirs);
  }
  const borrowed = unbegun.map(({ name }) => name);
  if (borrowed.length === 0) return { modules: { [paths.exercise]: source }, borrowed };

  const path = paths.solution.replace(/\.ts$/, ".borrowed.ts");
  const classes = sharedClasses(own, declared);
  const offered = [...kept.map(({ name }) => name), ...classes];
  const methods = unbegun.filter(({ kind }) => kind === "method");
  const added = [
    `function kept$() { return { ${offered} }; }`,
    // Handing on doubles a method's use of the stack, of which a browser's worker has little.
    ...methods.map(({ name }) => `${pathTo(name)} = ${lentAs(name)};`),
  ];
  const body = spliced(
    source,
    unbegun.map((each) => handingOn(each, source)),
  );
  const modules = {
    [paths.exercise]: [`import * as solution$ from "../${path}"; ${body}`, ...added].join("\n"),
    [path]: lender(solution, kept, classes, borrowed),
  };
  return { modules, borrowed };
}

/** The sentence that must go with any output that borrowed code had a part in. */
export function borrowedNote(borrowed: string[]): string | undefined {
  if (borrowed.length === 0) return undefined;
  return `Not begun yet, so taken from the solution: ${borrowed.join(", ")}.`;
}
