// Figures as plain text, for GitHub and the terminal.
import type * as Kinds from "../../../lessons/figure.ts";
import { wrap } from "../../terminal/layout.ts";
import { drawEdges, printable } from "../../terminal/whitespace.ts";
import { drawingStill } from "./drawing.ts";
import { daysOf, percentOf } from "./geometry.ts";
import { keyTo } from "./key.ts";
import { diagramStill, SIGNS, sourceStill, UNDERLINES } from "./source-still.ts";

/** A phone shows this many columns of a code block without scrolling. */
export const STILL_WIDTH = 40;

const TAILS: Record<Kinds.Tone, string> = { focus: " ←", good: " ✓", bad: " ✗", faint: "" };

export const widthOf = (lines: string[]): number =>
  lines.reduce((widest, line) => Math.max(widest, [...line].length), 0);

function wrapped(text: string, width: number): string[] {
  return text === "" ? [] : wrap(printable(text), width);
}

function word({ text, tone }: { text: string; tone?: Kinds.Tone }): string {
  return tone === "faint" ? `(${drawEdges(text)})` : drawEdges(text);
}

function machine({ states, arrows, current }: Kinds.Machine): string[] {
  const longest = widthOf(arrows.map(({ label }) => printable(label)));
  return states.flatMap((state) => [
    `${state === current ? "●" : "○"} ${state}`,
    ...arrows
      .filter(({ from }) => from === state)
      .map(({ label, to, taken }, index, { length }) => {
        const [rule, fork, end] = taken ? "═╞╘" : "─├└";
        const shaft = `${printable(label)} `.padEnd(longest + 2, rule);
        return `${index === length - 1 ? end : fork}${rule} ${shaft}> ${to}`;
      }),
  ]);
}

function stack({ items }: Kinds.Items): string[] {
  const inner = Math.max(widthOf(items.map(word)), 1);
  const rows = items.map((it) => `│ ${word(it).padStart(inner)} │${it.tone ? TAILS[it.tone] : ""}`);
  return [...(rows.length > 0 ? rows.reverse() : ["│   │"]), `└${"─".repeat(inner + 2)}┘`];
}

function row({ items }: Kinds.Items, width: number): string[] {
  const rows = [["", ""]];
  for (const item of items) {
    const box = item.tone === "faint" ? word(item) : `[${word(item)}]`;
    if (rows[0][0] !== "" && rows[0][0].length + box.length > width) rows.unshift(["", ""]);
    rows[0][0] += `${box} `;
    rows[0][1] += `${UNDERLINES[item.tone ?? "faint"].repeat(box.length)} `;
  }
  const lines = rows.reverse().flat();
  return items.length > 0 ? lines.filter((line) => line.trim() !== "") : ["(none)"];
}

function branches(nodes: Kinds.TreeNode[], top: boolean): string[] {
  return nodes.flatMap((node, index) => {
    const [fork, trunk] = top ? ["", ""] : index === nodes.length - 1 ? ["└ ", "  "] : ["├ ", "│ "];
    const below = branches(node.children, false).map((line) => trunk + line);
    return [fork + word(node) + (node.tone ? TAILS[node.tone] : ""), ...below];
  });
}

function calendar(month: Kinds.Calendar): string[] {
  const cell = (day: number): string => {
    const [tone, number] = [month.marks?.[day], `${day}`.padStart(2)];
    if (day < 1 || day > month.days) return tone ? `(${number})` : "  · ";
    return tone && tone !== "faint" ? `[${number}]` : ` ${number} `;
  };
  const weeks: string[] = [];
  for (const day of daysOf(month)) {
    const week = Math.ceil(day / 7);
    weeks[week] = (weeks[week] ?? (day === 0 ? " ".repeat(24) : "")) + cell(day);
  }
  return weeks.filter(Boolean);
}

function bars({ rows }: Kinds.Bars, width: number): string[] {
  const room = width - 7;
  return rows.flatMap((bar) => {
    const full = Math.floor(Math.min(bar.value / bar.of || 0, 1) * room);
    return [...wrapped(bar.text, width), `${"█".repeat(full).padEnd(room, "░")} ${percentOf(bar)}`];
  });
}

function body(part: Kinds.Part, width: number): string[] {
  switch (part.kind) {
    case "source":
      return sourceStill(part, width);
    case "diagram":
      return diagramStill(part);
    case "machine":
      return machine(part);
    case "stack":
      return stack(part);
    case "row":
      return row(part, width);
    case "tree":
      return branches(part.nodes, true);
    case "calendar":
      return calendar(part);
    case "bars":
      return bars(part, width);
    case "drawing":
      return drawingStill(part, width);
    case "note":
      return wrapped(SIGNS[part.tone ?? "focus"] + part.text, width);
  }
}

/** The parts as lines, side by side where they fit. Code that is too wide is never cut. */
export function still(parts: Kinds.Part[], width: number = STILL_WIDTH): string[] {
  const shelves: string[][] = [];
  let open = false;
  for (const part of parts) {
    const label = "label" in part && part.label ? wrapped(part.label, width) : [];
    const lines = [...label, ...body(part, width)].map((line) => line.trimEnd());
    const shelf = shelves.at(-1) ?? [];
    const left = widthOf(shelf) + 3;
    const shares = part.kind !== "note" && part.kind !== "row";
    if (open && shares && left + widthOf(lines) <= width) {
      // Without a rule, what stands on one line would seem to belong together.
      const rows = Math.max(shelf.length, lines.length);
      for (let at = 0; at < rows; at += 1) {
        shelf[at] = `${(shelf[at] ?? "").padEnd(left - 3)} ┊ ${lines[at] ?? ""}`;
      }
    } else shelves.push(lines);
    open = shares;
  }
  return shelves.flatMap((shelf) => ["", ...shelf.map((line) => line.trimEnd())]).slice(1);
}

/** A figure as it first stands, with a key to its marks, and its caption. */
export function figureStill({ input = "", knob, caption, draw }: Kinds.Figure): string[] {
  const parts = draw(input, knob?.value ?? 0);
  const below = [keyTo(parts), caption].filter(Boolean).map((text) => wrapped(text, STILL_WIDTH));
  return [...still(parts), ...below.flatMap((lines) => ["", ...lines])];
}
