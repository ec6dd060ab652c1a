// Makes small changes to a learner's code, to see whether one of them mends it.

import { lineAt, type SyntaxNode, typescript } from "../../book/syntax.ts";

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
  node: SyntaxNode;
  source: string;
}

/** A slip, known by the change that undoes it. */
export interface EditRule {
  /** Lezer's name for the pieces of code that it may be in. */
  node: string;
  /** What to try in the piece's place. Nothing, or the same text, if the rule does not apply. */
  mend(piece: CodePiece): string | string[] | false | undefined;
  /** So unlikely to help by chance that it need only end the first failure. */
  isSure?: boolean;
  /** It follows "Look at line 12." */
  advice: string;
}

export interface CodeEdit {
  rule: EditRule;
  line: number;
  /** The first character that changes. */
  at: number;
  from: number;
  to: number;
  text: string;
}

/** For a rule that needs only the piece's text. */
export function swap(node: string, find: RegExp, replace: string, advice: string): EditRule {
  return { node, mend: ({ text }) => text.replace(find, replace), advice };
}

function pieceAt(node: SyntaxNode, source: string): CodePiece {
  const parts: string[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) {
    parts.push(source.slice(child.from, child.to));
  }
  const [before, after] = [source.slice(0, node.from), source.slice(node.to)];
  const text = source.slice(node.from, node.to);
  return { text, parts, parent: node.parent?.name ?? "", before, after, node, source };
}

/** Every change that `rules` would make to `source`, in the order of the rules, and inner ones first. */
export function editsOf(source: string, rules: EditRule[]): CodeEdit[] {
  const edits: CodeEdit[] = [];
  typescript.parse(source).iterate({
    enter: () => true,
    leave({ name, node, from, to }) {
      for (const rule of rules.filter((each) => each.node === name)) {
        const piece = pieceAt(node, source);
        for (const text of new Set([rule.mend(piece)].flat())) {
          if (typeof text !== "string" || text === piece.text) continue;
          // In a chain of calls, the line that matters is the one that changes.
          let same = 0;
          while (text[same] === piece.text[same]) same += 1;
          // Where the end is cut off, what goes may start on the next line.
          const gap = same === text.length ? piece.text.slice(same).search(/\S|$/) : 0;
          const line = lineAt(source, from + same + gap);
          edits.push({ rule, line, at: from + same, from, to, text });
        }
      }
    },
  });
  return edits.sort((a, b) => rules.indexOf(a.rule) - rules.indexOf(b.rule));
}

/** Of two edits that overlap, only the later is made. */
export function withEdits(source: string, edits: CodeEdit[]): string {
  let [result, limit] = [source, source.length];
  for (const { from, to, text } of edits.toSorted((a, b) => b.from - a.from)) {
    if (to > limit) continue;
    result = result.slice(0, from) + text + result.slice(to);
    limit = from;
  }
  return result;
}

/** Rewrites an expression that has one of these operators in its middle. */
export function binary(
  operator: RegExp,
  mend: (left: string, right: string, operator: string) => string | false,
  advice: string,
): EditRule {
  const node = "BinaryExpression";
  return {
    node,
    mend: ({ parts }) => operator.test(parts[1]) && mend(parts[0], parts[2], parts[1]),
    advice,
  };
}

/** Whether the function around a piece has a parameter of this name. */
export function isParameter(name: string, { before }: CodePiece): boolean {
  const list = [...before.matchAll(/function\*? \w+[^(]*\(([^)]*)\)/g)].at(-1)?.[1] ?? "";
  return list.split(/[^\w$]+/).includes(name);
}
