// Which names a statement binds and which it uses. It is a rough reading, and only ever a hint.
import type { LogicalLine } from "#earlier/09-logical-lines";

/** A statement can be any length, and its names come early. */
const READ = 300;

const PROSE =
  /\w{0,2}(?:""".*?(?:"""|$)|'''.*?(?:'''|$)|"(?:\\.|[^"\n])*"?|'(?:\\.|[^'\n])*'?)|#[^\n]*/gs;
const NAME = /(?<![.\w])[A-Za-z_]\w*/g;
const USE = /(?<![.\w])[A-Za-z_]\w*\b(?!\s*=[^=])/g;
const BINDER = /\bfor\s(.*?)\sin\b|\blambda\b(.*?):/gs;

function boundBy(code: string, keyword: string): string[] {
  if (keyword === "def") return code.match(/(?<=[(,*]\s{0,80})\w+(?=\s*[,)=:])/g) ?? [];
  const targets =
    keyword === "for"
      ? /for\s(.*?)\sin\b/s.exec(code)
      : (/\sas\s+(\w+)/.exec(code) ?? /^([\w, ]+?)(?::[^=]+)?=[^=]/.exec(code));
  return targets?.[1].match(NAME) ?? [];
}

function usedBy(code: string, bound: string[]): string[] {
  if (/^(?:async def|def|class|import|from)\b/.test(code)) return [];
  // A comprehension and a lambda bind names of their own.
  const own = [...code.matchAll(BINDER)].flatMap(
    ([, targets, parameters]) => (targets ?? parameters).match(NAME) ?? [],
  );
  return (code.match(USE) ?? []).filter((name) => !own.includes(name) && !bound.includes(name));
}

/** Call its result on each statement in turn, for the lines on which its names were last bound. */
export function followNames(): (statement: LogicalLine, keyword: string) => number[] {
  const boundOn = new Map<string, number>();
  return ({ text, line }, keyword) => {
    const code = text.slice(0, READ).replace(PROSE, '""');
    const bound = boundBy(code, keyword);
    const needs = usedBy(code, bound).flatMap((name) => boundOn.get(name) ?? []);
    for (const name of bound) boundOn.set(name, line);
    return needs;
  };
}
