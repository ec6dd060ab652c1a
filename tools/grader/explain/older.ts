// An exercise that was begun on an earlier version of its lesson.
import { type Declared, declaredIn, lineAt, textOf } from "../../book/syntax.ts";

interface Texts {
  source: string;
  starter?: string;
}

function functionAround(line: number, source: string): string {
  const around = [...declaredIn(source).values()].find(
    ({ body }) => body && lineAt(source, body.from) <= line && line <= lineAt(source, body.to),
  );
  return around?.name ?? "";
}

/** The function around `line`, and the step in which today's starter has it written. */
export function todaysStep(
  line: number,
  { source, starter = "" }: Texts,
): { name: string; step: number } | undefined {
  const open = declaredIn(starter).get(functionAround(line, source));
  const step = open && /\btodo\((\d+)/.exec(textOf(open.node, starter))?.[1];
  return open && step ? { name: open.name, step: Number(step) } : undefined;
}

/**
 * The function around `line`, if the learner was once to write it and today's starter gives it.
 * `code` is what to put in its place, with whatever that needs and the file lacks.
 */
export function nowGiven(
  line: number,
  { source, starter = "" }: Texts,
): { name: string; code: string[] } | undefined {
  const [own, today] = [declaredIn(source), declaredIn(starter)];
  const given = today.get(functionAround(line, source));
  if (!given || /\btodo\(/.test(textOf(given.node, starter))) return undefined;
  const needed = new Set<Declared>([given]);
  for (const { node } of needed) {
    for (const [word] of textOf(node, starter).matchAll(/(?<![.\w])\w+/g)) {
      if (today.has(word) && !own.has(word)) needed.add(today.get(word) as Declared);
    }
  }
  const pieces = [...needed]
    .sort((a, b) => a.node.from - b.node.from)
    .map(({ name, kind, node }) => {
      const text = textOf(node, starter);
      // The file may have the statement's other names already.
      return kind === "import" ? text.replace(/\{[^}]*\}/, (all) => onlyName(all, name)) : text;
    });
  return { name: given.name, code: pieces.join("\n").split("\n") };
}

const onlyName = (group: string, name: string): string =>
  `{ ${group.includes(`type ${name}`) ? "type " : ""}${name} }`;
