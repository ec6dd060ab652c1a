// What counts against putting a statement in a block, though Python's parser would allow it.
// Costs are on lesson 18's scale, where a common slip costs 8. Each is about the logarithm of the
// odds against it in real code, so a cost of 3 stands for one case in twenty.
import type { Position, Scope } from "./scopes.ts";
import { defines, type Statement } from "./statements.ts";

/** A statement in a block. */
interface Spot {
  it: Statement;
  scope: Scope;
  /** The statement above, if this one follows it in the same block. */
  after: Statement | null;
  /** The blocks that end above it, innermost first. */
  closed: Scope[];
  above: Statement | null;
}

type Sign = [cost: number, shows: (spot: Spot) => boolean];

const LOOPS = ["for", "while"];
const JUMPS = new Set(["return", "raise", "break", "continue"]);

const isDefinition = ({ clause }: Scope): boolean => clause === "def" || clause === "class";
const isBranch = (scope: Scope): boolean => scope.outer !== null && !isDefinition(scope);

/** Python's compiler refuses these, though its parser does not. */
export function cannotCompile({ word }: Statement, { inFunction, inLoop }: Scope): boolean {
  if (word === "return" || word === "yield" || word === "await") return !inFunction;
  return (word === "break" || word === "continue") && !inLoop;
}

/** Is it a part of a class, with none around it? Such code compiles, but is hardly ever meant. */
export function lacksClass({ word, role, text }: Statement, { inFunction, outer }: Scope): boolean {
  // A class decorator takes `cls` too, and nothing else.
  return (
    (word === "self" && !inFunction) ||
    (role === "method" && outer === null && !/\(\s*cls\s*\)/.test(text))
  );
}

/** Does it go on with a block of statements, such as a loop's, that it could have left? */
function prolongs({ it, scope, above }: Spot): boolean {
  return isBranch(scope) && scope.header !== above && it.role !== "clause";
}

/** Does it end a block, with no blank line to show that? */
function endsTightly({ it, closed }: Spot): boolean {
  return closed.length > 0 && it.blanks === 0 && it.role !== "clause";
}

/** Is it a plain statement at the margin? Scripts go back there for a header with less ceremony. */
function isLoose({ it, scope }: Spot): boolean {
  return scope.outer === null && !it.opens;
}

/** Does it use a name that was bound by the header of a block which has just ended? */
function usesNameOfClosed({ it, closed }: Spot): boolean {
  const isUsed = (name: string): boolean => name !== "self" && it.uses.includes(name);
  return !defines(it) && closed.some(({ header }) => header?.binds.some(isUsed));
}

/** What each kind of block seldom holds. */
const OUT_OF_PLACE: Sign[] = [
  [9, ({ it, scope }) => cannotCompile(it, scope)],
  [6, ({ it, scope }) => it.word === "self" && !scope.inFunction],
  [5, ({ it, scope }) => it.role === "method" && scope.clause !== "class"],
  [4, ({ it, scope }) => it.role === "function" && scope.clause === "class"],
  [5, ({ it, scope }) => it.role === "class" && scope.clause === "class"],
  [4, ({ it, scope }) => it.role === "" && scope.clause === "class" && it.word !== "pass"],
  [3, ({ it, scope, above }) => defines(it) && scope.inFunction && scope.header !== above],
  [7, ({ it, scope }) => it.text.startsWith("if __name__") && scope.outer !== null],
  [2.5, ({ it, scope }) => JUMPS.has(it.word) && LOOPS.includes(scope.clause)],
];

/** Signs that a block should have ended above this statement. */
const OVERDUE: Sign[] = [
  [9, ({ after }) => after !== null && JUMPS.has(after.word)],
  [7, ({ after }) => after?.text === "pass" || after?.text === "..."],
  [2, ({ it, scope }) => it.blanks > 1 && scope.outer !== null],
  [2, ({ it, scope, closed }) => !defines(it) && scope.clause === "class" && closed.length > 0],
  [0.2, prolongs],
  [1, (spot) => prolongs(spot) && spot.it.blanks > 0],
  [1, (spot) => prolongs(spot) && spot.it.word === "return"],
  [1, (spot) => prolongs(spot) && spot.after !== null && spot.it.word === spot.scope.clause],
];

/** Signs that a block should not have ended yet. */
const ABRUPT: Sign[] = [
  [1, endsTightly],
  [1.5, (spot) => endsTightly(spot) && isLoose(spot)],
  [1, (spot) => endsTightly(spot) && spot.closed.some(isDefinition)],
  [1.5, (spot) => spot.it.blanks < 2 && isLoose(spot) && spot.closed.some(isDefinition)],
  [2, ({ above, closed }) => above?.role === "assignment" && closed[0]?.clause === "def"],
  [3.5, usesNameOfClosed],
];

const SIGNS = [...OUT_OF_PLACE, ...OVERDUE, ...ABRUPT];

function spotOf(it: Statement, scope: Scope, from: Position): Spot {
  const closed: Scope[] = [];
  for (
    let open = from.scope;
    open.outer && open.stack.length > scope.stack.length;
    open = open.outer
  ) {
    closed.push(open);
  }
  const above = from.statement;
  return { it, scope, closed, above, after: scope === from.scope ? above : null };
}

export function evidenceAgainst(it: Statement, scope: Scope, from: Position): number {
  // A decorator has answered for its definition.
  if (from.statement?.text.startsWith("@")) return 0;
  const spot = spotOf(it, scope, from);
  return SIGNS.reduce((sum, [cost, shows]) => (shows(spot) ? sum + cost : sum), 0);
}
