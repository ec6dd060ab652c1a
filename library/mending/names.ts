// Which names a statement binds and which it uses. It is a rough reading, and only ever a hint.
import type { LogicalLine } from "#earlier/09-logical-lines";

export interface Names {
  /** The lines on which the names that it uses were last bound. */
  needs: number[];
  /** It uses a variable that no line above has mentioned. */
  stranger: boolean;
  /** It binds a variable that the statement above used before any line had mentioned it. */
  bindsLate: boolean;
}

/** A statement can be any length, and its names come early. */
const READ = 300;

const PROSE =
  /\w{0,2}(?:""".*?(?:"""|$)|'''.*?(?:'''|$)|"(?:\\.|[^"\n])*"?|'(?:\\.|[^'\n])*'?)|#[^\n]*/gs;
const NAME = /(?<![.\w])[A-Za-z_]\w*/g;
const USE = /(?<![.\w])[A-Za-z_]\w*\b(?!\s*=[^=])/g;
const BINDER = /\bfor\s(.*?)\sin\b|\blambda\b(.*?):/gs;

/** Keywords, and the built-in names that are often used without being called. */
const PYTHON_WORDS = new Set(
  `and as assert async await break case continue del elif else except finally for global if in is
  lambda match nonlocal not or pass raise return try while with yield bool bytes dict float int
  list object set str tuple type`.split(/\s+/),
);

const codeOf = (text: string): string => text.slice(0, READ).replace(PROSE, '""');

/** The other words that a name can follow, in Python 2 as well. */
const INTRODUCERS = new Set(["class", "def", "exec", "from", "import", "print"]);

/** Does it have two words in a row with no keyword among them, as prose has? */
export function hasRunOnWords(text: string): boolean {
  const code = codeOf(text);
  // The last word may have been cut short.
  const whole = text.length > READ ? code.replace(/\w+$/, "") : code;
  if (!/\w +\w/.test(whole)) return false;
  return [...whole.matchAll(/\b(\w+) +(?=(\w+))/g)].some(([, ...pair]) =>
    pair.every((word) => !PYTHON_WORDS.has(word) && !INTRODUCERS.has(word)),
  );
}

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
  const binders = /for|lambda/.test(code) ? [...code.matchAll(BINDER)] : [];
  const own = binders.flatMap(
    ([, targets, parameters]) => (targets ?? parameters).match(NAME) ?? [],
  );
  return (code.match(USE) ?? []).filter(
    (name) => !PYTHON_WORDS.has(name) && !own.includes(name) && !bound.includes(name),
  );
}

/** Gives a function to call on each statement of a file in turn. */
export function followNames(): (statement: LogicalLine, keyword: string) => Names {
  const boundOn = new Map<string, number>();
  const mentioned = new Set<string>();
  let strangers: string[] = [];
  return ({ text, line }, keyword) => {
    const code = codeOf(text);
    const bound = boundBy(code, keyword);
    const used = usedBy(code, bound);
    const needs = used.map((name) => boundOn.get(name)).filter((bound) => bound !== undefined);
    const bindsLate = bound.some((name) => strangers.includes(name));
    strangers = used.filter(
      (name) => !mentioned.has(name) && /^[a-z]/.test(name) && !code.includes(`${name}(`),
    );
    for (const name of bound) boundOn.set(name, line);
    for (const name of code.match(NAME) ?? []) mentioned.add(name);
    return { needs, stranger: strangers.length > 0, bindsLate };
  };
}
