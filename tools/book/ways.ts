// A lesson may say how to do a thing in two ways: in a terminal, and in the site's editor.
import { proseLines, TextFault } from "./questions.ts";

export type Way = "terminal" | "browser";

/** What stands between `<!-- in-terminal -->` and `<!-- /in-terminal -->`, or the browser's pair. */
export interface WayBlock {
  way: Way;
  /** The lines of the two comments, counted from 1. */
  firstLine: number;
  lastLine: number;
}

const MARK = /^<!-- (\/?)in-(terminal|browser) -->$/;

/** Throws a `TextFault` at a comment that lacks its partner. */
export function findWays(markdown: string): WayBlock[] {
  const blocks: WayBlock[] = [];
  let open: Omit<WayBlock, "lastLine"> | undefined;
  for (const [at, line] of proseLines(markdown).entries()) {
    const [, closes, way] = MARK.exec(line) ?? [];
    if (!way) continue;
    if (open && (!closes || open.way !== way)) break;
    if (!open && closes) throw new TextFault(at + 1, `no <!-- in-${way} --> opens this.`);
    if (open) blocks.push({ ...open, lastLine: at + 1 });
    open = open ? undefined : { way: way as Way, firstLine: at + 1 };
  }
  if (open) throw new TextFault(open.firstLine, `this has no <!-- /in-${open.way} -->.`);
  return blocks;
}

/** The text as a reader of one way needs it: with no comment of either, and the other's words gone. */
export function keepWay(markdown: string, kept: Way): string {
  const lines = markdown.split("\n");
  const drop = (first: number, last: number): void => {
    const leavesGap = !lines[first - 2] && lines[last] === "";
    lines.splice(first - 1, last - first + (leavesGap ? 2 : 1));
  };
  for (const { way, firstLine, lastLine } of findWays(markdown).toReversed()) {
    if (way === kept) drop(lastLine, lastLine);
    drop(firstLine, way === kept ? firstLine : lastLine);
  }
  return lines.join("\n");
}
