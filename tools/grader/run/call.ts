// Puts a call into words before it is made, since it may change its arguments or never return.

import { outline } from "../explain/excerpt.ts";
import { clip, isObject, quote, type ShowString, show, showsAll } from "../explain/show.ts";
import type { Call } from "./events.ts";
import type { ExportCall } from "./exports.ts";

const TEXT_ROOM = 4000;
const CURSOR_ROOM = 24;
const MOST_HISTORY = 4;

/** A lone line break is one character, and reads best where it stands. */
const isText = (text: string): boolean =>
  (text.includes("\n") && text.length > 2) || !showsAll(text);

function showArguments(args: unknown[], texts: Call["texts"]): string[] {
  const setApart: ShowString = (text) => {
    const known = texts.find((other) => other.text === text);
    if (known) return known.name;
    if (!isText(text) || texts.length === 2) return quote(text);
    texts.push({ name: texts.length === 0 ? "source" : "source2", text });
    return texts[texts.length - 1].name;
  };
  // A list, such as one of lines, keeps its strings in place.
  return args.map((arg) => show(arg, Array.isArray(arg) ? quote : setApart));
}

/** The text that `values` are about, and the place of a lexer's cursor in it. */
function sourceIn(values: unknown[]): Pick<Call, "source" | "cursor"> {
  const { source = values[0], offset } =
    values.filter(isObject).find((value) => typeof value.source === "string") ?? {};
  if (typeof source !== "string" || source === "" || source.length > TEXT_ROOM) return {};
  if (typeof offset !== "number" || offset === 0) return { source };
  const read = `${offset > CURSOR_ROOM ? "…" : ""}${source.slice(0, offset).slice(-CURSOR_ROOM)}`;
  const unread = clip(source.slice(offset), CURSOR_ROOM);
  return { source, cursor: `after ${quote(read)}, before ${unread ? quote(unread) : "the end"}` };
}

/** With `isBrief`, a long argument is cut short, which takes less time than to lay it out. */
export function describeCall({ name, args, isNew }: ExportCall, isBrief: boolean): Call {
  const keyword = isNew ? "new " : "";
  const texts: Call["texts"] = [];
  const shown = showArguments(args, texts);
  const isCut = (text: string, at: number): boolean => text.endsWith("…") && isObject(args[at]);
  const at = isBrief ? -1 : shown.findIndex(isCut);
  if (at !== -1) shown[at] = Array.isArray(args[at]) ? "list" : "object";
  const long = at === -1 ? undefined : { name: shown[at], lines: outline(args[at] as object) };
  return { name, code: `${keyword}${name}(${shown.join(", ")})`, texts, long, ...sourceIn(args) };
}

/** Gives a function that describes each call of a method of `self`, with those that came before. */
export function describeMethods(self: object, made: Call): (name: string, args: unknown[]) => Call {
  const variable = made.name.replace(/^./, (first) => first.toLowerCase());
  const earlier: { code: string; times: number }[] = [];
  return (name, args) => {
    const texts = [...made.texts];
    const code = `${variable}.${name}(${showArguments(args, texts).join(", ")})`;
    const history = [
      `${variable} = ${made.code}`,
      ...(earlier.length > MOST_HISTORY ? ["…"] : []),
      ...earlier
        .slice(-MOST_HISTORY)
        .map(({ code, times }) => (times > 1 ? `${code}, ${times} times` : code)),
    ];
    if (earlier.at(-1)?.code === code) earlier[earlier.length - 1].times += 1;
    else earlier.push({ code, times: 1 });
    const fields = Object.entries(self).filter(([, value]) => value !== made.source);
    const receiver = { history, state: show(Object.fromEntries(fields)) };
    return { name, code, texts, receiver, source: made.source, ...sourceIn([self]) };
  };
}
