// A passage of a lesson may have two variants: one for a terminal, and one for the site's editor.
import { proseLines, TextFault } from "./questions.ts";

export type Medium = "terminal" | "browser";

/** What stands between `<!-- in-terminal -->` and `<!-- /in-terminal -->`, or the browser's pair. */
export interface Variant {
  medium: Medium;
  /** The lines of the two comments, counted from 1. */
  firstLine: number;
  lastLine: number;
}

const MARK = /^<!-- (\/?)in-(terminal|browser) -->$/;

/** Throws a `TextFault` at a comment that lacks its partner. */
export function findVariants(markdown: string): Variant[] {
  const blocks: Variant[] = [];
  let open: Omit<Variant, "lastLine"> | undefined;
  for (const [at, line] of proseLines(markdown).entries()) {
    const [, closes, medium] = MARK.exec(line) ?? [];
    if (!medium) continue;
    if (open && (!closes || open.medium !== medium)) break;
    if (!open && closes) throw new TextFault(at + 1, `no <!-- in-${medium} --> opens this.`);
    if (open) blocks.push({ ...open, lastLine: at + 1 });
    open = open ? undefined : { medium: medium as Medium, firstLine: at + 1 };
  }
  if (open) throw new TextFault(open.firstLine, `this has no <!-- /in-${open.medium} -->.`);
  return blocks;
}

/** The text for one medium: the other's variants are gone, and so are the comments of both. */
export function keepVariant(markdown: string, kept: Medium): string {
  const lines = markdown.split("\n");
  const drop = (first: number, last: number): void => {
    const leavesGap = !lines[first - 2] && lines[last] === "";
    lines.splice(first - 1, last - first + (leavesGap ? 2 : 1));
  };
  for (const { medium, firstLine, lastLine } of findVariants(markdown).toReversed()) {
    if (medium === kept) drop(lastLine, lastLine);
    drop(firstLine, medium === kept ? firstLine : lastLine);
  }
  return lines.join("\n");
}
