// Makes small changes to a learner's code, to see whether the tests then pass.

import { childrenOf, lineAt, type SyntaxNode, textOf, typescript } from "../../book/syntax.ts";
import type { Splice } from "../run/splice.ts";

/** A piece of the learner's code, as a rule sees it. */
export interface CodePiece {
  text: string;
  /** The text of each child, such as `["a", "+", "b"]`. */
  parts: string[];
  /** Lezer's name for what it is a part of. */
  parent: string;
  /** The whole file, before it and after it. */
  before: string;
  after: string;
}

/** A slip, known by the change that undoes it. */
export interface EditRule {
  /** Lezer's name for the pieces of code that it may be in. */
  node: string;
  /** What to try in the piece's place. Nothing, or the same text, if the rule does not apply. */
  rewrite(piece: CodePiece): string | false | undefined;
  /** It follows "Look at line 12." */
  advice: string;
}

export interface CodeEdit extends Splice {
  rule: EditRule;
  line: number;
}

/** For a rule that needs only the piece's text. */
export function swap(node: string, find: RegExp, replace: string, advice: string): EditRule {
  return { node, rewrite: ({ text }) => text.replace(find, replace), advice };
}

function pieceAt(node: SyntaxNode, source: string): CodePiece {
  const parts = childrenOf(node).map((child) => textOf(child, source));
  const [before, after] = [source.slice(0, node.from), source.slice(node.to)];
  const text = textOf(node, source);
  return { text, parts, parent: node.parent?.name ?? "", before, after };
}

/** Every change that `rules` would make to `source`, in the order of the rules, and inner ones first. */
export function editsOf(source: string, rules: EditRule[]): CodeEdit[] {
  const edits: CodeEdit[] = [];
  typescript.parse(source).iterate({
    enter: () => true,
    leave({ name, node, from, to }) {
      for (const rule of rules.filter((each) => each.node === name)) {
        const piece = pieceAt(node, source);
        const text = rule.rewrite(piece);
        if (typeof text !== "string" || text === piece.text) continue;
        // In a chain of calls, the line that matters is the one that changes.
        let same = 0;
        while (text[same] === piece.text[same]) same += 1;
        // Where the end is cut off, what goes may start on the next line.
        const gap = same === text.length ? piece.text.slice(same).search(/\S|$/) : 0;
        edits.push({ rule, line: lineAt(source, from + same + gap), from, to, text });
      }
    },
  });
  return edits.sort((a, b) => rules.indexOf(a.rule) - rules.indexOf(b.rule));
}

/** Rewrites an expression that has one of these operators in its middle. */
export function binary(
  operator: RegExp,
  rewrite: (left: string, right: string, operator: string) => string | false,
  advice: string,
): EditRule {
  const node = "BinaryExpression";
  return {
    node,
    rewrite: ({ parts }) => operator.test(parts[1]) && rewrite(parts[0], parts[2], parts[1]),
    advice,
  };
}

/** Whether the function around a piece has a parameter of this name. */
export function isParameter(name: string, { before }: CodePiece): boolean {
  const list = [...before.matchAll(/function\*? \w+[^(]*\(([^)]*)\)/g)].at(-1)?.[1] ?? "";
  return list.split(/[^\w$]+/).includes(name);
}
