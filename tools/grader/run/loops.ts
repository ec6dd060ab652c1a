// Lets an endless loop be stopped from the inside.

import type { ReadModule } from "../../book/loader.ts";
import { lineAt, type SyntaxNode, typescript } from "../../book/syntax.ts";
import { type Splice, spliced } from "./splice.ts";

/** The global function that guarded code calls on each turn of a loop. */
export const TICK = "__offsideTick";

const LOOPS = new Set(["ForStatement", "WhileStatement", "DoStatement"]);

/** Makes every loop call TICK with its own "path:line". No line changes its number. */
export function guardLoops(source: string, path: string): string {
  const insertions: Splice[] = [];
  typescript.parse(source).iterate({
    enter({ name, node }) {
      if (!LOOPS.has(name)) return;
      const body = name === "DoStatement" ? node.getChild("Statement") : node.lastChild;
      if (!body?.type.is("Statement") || hasError(node)) return;
      const tick = `${TICK}(${JSON.stringify(`${path}:${lineAt(source, node.from)}`)});`;
      const { from, to } = body;
      insertions.push({ from, to: from, text: `{${tick}` }, { from: to, to, text: "}" });
    },
  });
  return spliced(source, insertions);
}

/** A loop that does not parse is left alone, so that the learner sees their own syntax error. */
function hasError(loop: SyntaxNode): boolean {
  let found = false;
  loop.cursor().iterate(({ type }) => {
    found ||= type.isError;
  });
  return found;
}

const guarded = new Map<string, string>();

/** Guards the workbook's own modules, each once. It counts on their being formatted. */
export function guarding(read: ReadModule): ReadModule {
  return (path) => {
    const source = read(path);
    if (!source || !path.endsWith(".ts") || !/\b(?:while|for) \(/.test(source)) return source;
    if (!guarded.has(source)) guarded.set(source, guardLoops(source, path));
    return guarded.get(source);
  };
}
