// Turns a plan's widths into whitespace, for the statements and for the lines that go with them.

import { widthByLaterLines } from "./alignments.ts";
import type { Text } from "./placement.ts";
import type { Moves } from "./stretches.ts";
import { leadOf, widthOf } from "./style.ts";

/** New leading whitespace, by line number. */
export type Leads = Map<number, string>;

const FALSE_SPACE = /[^ \t]/;

/** Does the file indent its statements with both tabs and something else? */
export function isMixed({ rows, statements }: Text): boolean {
  const leads = statements.map(({ line }) => rows[line - 1].lead);
  return leads.some((lead) => lead.includes("\t")) && leads.some((lead) => /[^\t]/.test(lead));
}

/** A mixture or a shifted paste cannot be mended a part at a time. */
export function isJudgedWhole(text: Text): boolean {
  return isMixed(text) || text.style.margin > 0;
}

/** Moves no line into another block: only writes each in the file's characters, from its margin. */
export function normalise(text: Text): Leads {
  const { rows, statements, style } = text;
  const mixed = isMixed(text);
  const starts = rows.map(() => false);
  for (const { line } of statements) starts[line - 1] = true;
  const leads: Leads = new Map();
  for (let index = 0; index < rows.length; index++) {
    const { lead, text: code } = rows[index];
    const width = widthOf(lead, style);
    // Under tabs, spaces that align a continuation line are meant.
    const foreign = style.usesTabs ? starts[index] : lead.includes("\t");
    const wanted = code !== "" && ((mixed && foreign) || style.margin > 0);
    if (!wanted && !FALSE_SPACE.test(lead)) continue;
    const plain = code === "" ? "" : leadOf(Math.max(width, 0), style);
    if (plain !== lead && (width >= 0 || !starts[index])) leads.set(index + 1, plain);
  }
  return leads;
}

/** The moved statements, and those of their comments and later lines that slipped with them. */
export function move({ rows, statements, style }: Text, moves: Moves): Leads {
  const leads: Leads = new Map();
  const widthOn = (line: number): number => widthOf(rows[line - 1].lead, style);
  for (const [index, width] of moves) {
    const statement = statements[index];
    const written = style.widths[index];
    leads.set(statement.line, leadOf(width, style));
    for (let line = statement.line - 1; line > (statements[index - 1]?.endLine ?? 0); line--) {
      const isComment = rows[line - 1].text !== "";
      // In a staircase, a comment stands between the statements on each side of it.
      const isStair =
        style.widths[index - 1] < widthOn(line) && widthOn(line) < written && width < widthOn(line);
      if (isComment ? widthOn(line) !== written && !isStair : !moves.has(index - 1)) break;
      // A shebang or a coding line stays at the margin, as does a comment that may be old code.
      if (isComment && (written > 0 || moves.has(index - 1))) leads.set(line, leadOf(width, style));
    }
    if (widthByLaterLines(statement, rows, style) !== written) continue;
    for (let line = statement.line + 1; line <= statement.endLine; line++) {
      if (rows[line - 1].inString || rows[line - 1].text === "") continue;
      leads.set(line, leadOf(Math.max(widthOn(line) + width - written, 0), style));
    }
  }
  return leads;
}
