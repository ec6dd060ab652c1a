// One thing written for another. A test's own question would point beside such a slip, as the
// learner has understood the rule. One is named only if the whole step passes once it is undone.

import { childrenOf, type SyntaxNode, textOf } from "../../book/syntax.ts";
import type { ValueComparison } from "../explain/failure.ts";
import { TICK } from "../run/loops.ts";
import type { CodePiece, EditRule } from "./edits.ts";

/** A result that is printed just as it is written in code. */
const LITERAL = /^(?:"[\w -]+"|null)$/;

/** The variables of the function around a piece that it can see, the nearest first. */
function localsAt({ node, source }: CodePiece): string[] {
  const names: SyntaxNode[] = [];
  for (let scope = node.parent; scope?.parent; scope = scope.parent) {
    const lists = childrenOf(scope).filter(
      ({ name, to }) =>
        to <= node.from && /^(?:VariableDeclaration|ParamList|For\w*Spec)$/.test(name),
    );
    names.push(...lists.flatMap((list) => list.getChildren("VariableDefinition")).reverse());
  }
  return names.map((name) => textOf(name, source));
}

/** The other fields that are read from an object of the same name, or its other methods. */
function siblingsOf({ node, source, after }: CodePiece, solution: string): string[] {
  const owner = node.parent?.name === "MemberExpression" && node.parent.firstChild;
  if (!owner) return [];
  const uses = (source + solution).split(`${textOf(owner, source)}.`).slice(1);
  return uses.flatMap((rest) => {
    const [, name, call] = /^(\w+)(\(?)/.exec(rest) ?? [];
    return name && (call === "(") === after.startsWith("(") ? [name] : [];
  });
}

function withNeighboursExchanged({ text, parts }: CodePiece): string[] {
  let from = 0;
  return parts.flatMap((first, at) => {
    from = text.indexOf(first, from) + first.length;
    const second = parts[at + 1];
    if (at === 0 || at > parts.length - 3 || first.startsWith(TICK)) return [];
    // To move what leaves the block, or a comment, is not to change an order.
    if ([first, second].some((part) => /^(?:\/[/*]|(?:return|break|continue|throw)\b)/.test(part)))
      return [];
    const rest = text.slice(text.indexOf(second, from) + second.length);
    return [`${text.slice(0, from - first.length)}${second};${first}${rest}`];
  });
}

/** `comparison` is that of the first failure. */
export function mixUps(comparison: ValueComparison | undefined, solution: string): EditRule[] {
  const { expected = "", actual = "" } = comparison?.difference ?? comparison ?? {};
  const wanted = LITERAL.test(expected) && expected;
  return [
    {
      node: "String",
      mend: ({ text }) => text.replaceAll("'", '"') === actual && wanted,
      isSure: true,
      advice: "The text that the test got is written there. Is it the right one for this case?",
    },
    {
      node: "Block",
      mend: withNeighboursExchanged,
      advice: "That statement runs before the next one. What would change if it ran after it?",
    },
    {
      node: "PropertyName",
      mend: (piece) => siblingsOf(piece, solution),
      advice: "Read each name after a dot there. Is it the field, or the method, that you meant?",
    },
    {
      node: "VariableName",
      mend: (piece) => !/^(?:Call|New)Expression$/.test(piece.parent) && localsAt(piece),
      advice: "Say what each variable there holds for this input. Is each the one that you meant?",
    },
    {
      node: "ReturnStatement",
      mend: () => wanted && `return ${wanted};`,
      advice: "This input gets to that `return`. What should be returned in its case?",
    },
  ];
}
