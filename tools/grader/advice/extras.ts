// Code that does harm, and may not be needed. It is named only if the whole step passes without it.

import { TICK } from "../run/loops.ts";
import { type EditRule, swap } from "./edits.ts";

const unasked = (what: string): string =>
  `This step passes without ${what}. Does the lesson ask for it? If so, what does it do to this input?`;

export const EXTRAS: EditRule[] = [
  {
    node: "CallExpression",
    rewrite: ({ text }) => text.replace(/\.trim(?:Start|End)?\(\)$/, ""),
    advice: "What does trimming throw away? Does the step say that it may go?",
  },
  swap("CallExpression", /\.to(?:Lower|Upper)Case\(\)$/, "", "Do capitals count here?"),
  {
    node: "CallExpression",
    rewrite: ({ parts: [callee] }) =>
      /^([\s\S]+)\.(?:replace\w*|filter|slice|sort|reverse|to[A-Z]\w+)$/.exec(callee)?.[1],
    advice: unasked("one of the methods that you call there"),
  },
  ...[0, 2].map(
    (kept): EditRule => ({
      node: "BinaryExpression",
      rewrite: ({ parts }) => /^(?:&&|\|\|)$/.test(parts[1]) && parts[kept],
      advice: unasked("one part of that condition"),
    }),
  ),
  {
    node: "IfStatement",
    rewrite: ({ parts }) => parts[4] ?? ";",
    advice: unasked("that special case"),
  },
  {
    node: "IfStatement",
    rewrite: ({ parts }) => parts.length > 3 && parts.slice(0, 3).join(" "),
    advice: unasked("the `else`"),
  },
  {
    node: "ExpressionStatement",
    rewrite: ({ text }) => !text.startsWith(TICK) && ";",
    advice: unasked("that statement"),
  },
];
