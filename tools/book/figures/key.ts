import type { Label, Part, Sketch, Tone, TreeNode } from "../../../lessons/figure.ts";
import { isTight } from "./sketch-still.ts";

const GOOD = "= good";
const BAD = "~ bad";
const FAINT = "( ) faded out";
const TIGHT_FAINT = "small letters: not read yet";
const NO_DAY = "( ) no such day";

const isFaint = (item: { tone?: Tone } | TreeNode): boolean =>
  item.tone === "faint" || ("children" in item && item.children.some(isFaint));

function underlines(marked: { tone?: Tone }[]): (string | false)[] {
  return marked.map(({ tone }) => (tone === "good" ? GOOD : tone === "bad" && BAD));
}

function marksOfSketch(sketch: Sketch | undefined): (string | false)[] {
  const boxes = sketch?.shapes.filter((shape): shape is Label => shape.shape === "box") ?? [];
  const faint = boxes.filter(isFaint).map((box) => (isTight(box) ? TIGHT_FAINT : FAINT));
  return [...underlines(boxes), ...faint];
}

function marksOf(part: Part): (string | false)[] {
  if (part.kind === "diagram") return marksOfSketch(part.sketch);
  if (part.kind === "source") {
    return [...underlines(part.marks ?? []), ...marksOfSketch(part.sketch)];
  }
  if (part.kind === "row") return [...underlines(part.items), part.items.some(isFaint) && FAINT];
  if (part.kind === "stack") return [part.items.some(isFaint) && FAINT];
  if (part.kind === "tree") return [part.nodes.some(isFaint) && FAINT];
  if (part.kind !== "calendar") return [];
  return Object.keys(part.marks ?? {}).map((day) => (+day < 1 || +day > part.days) && NO_DAY);
}

/** Names the marks in a still that do not explain themselves. With none, it is empty. */
export function keyTo(parts: Part[]): string {
  const used = parts.flatMap(marksOf);
  const entries = [GOOD, BAD, FAINT, TIGHT_FAINT, NO_DAY].filter((entry) => used.includes(entry));
  return entries.length > 0 ? `Key: ${entries.join(", ")}` : "";
}
