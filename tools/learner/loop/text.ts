// The lesson's text in the loop. A question keeps its explanations back until a choice is made.
import { FRONT_MATTER } from "../../book/catalogue.ts";
import { readText } from "../../book/files.ts";
import { type Question, splitAtQuestions } from "../../book/questions.ts";
import { keepVariant } from "../../book/variants.ts";
import { colour, wrap } from "../../terminal/layout.ts";
import { plainMarkdown } from "../report/markdown.ts";
import type { View } from "./view.ts";

/** A question, and the lines of the pane that run from its first choice to its end. */
interface Placed {
  question: Question;
  key: string;
  from: number;
  to: number;
}

function choiceLines({ choices }: Question, chosen: number | undefined, width: number): string[] {
  const list = choices.flatMap(({ text, right }, at) => {
    const mark = at !== chosen ? " " : right ? colour.green("✓") : colour.red("✗");
    const label = `${mark} ${colour.bold(colour.cyan(`[${at + 1}]`))} `;
    return wrap(text, width - 6).map((line, row) => (row === 0 ? label : "      ") + line);
  });
  if (chosen === undefined) return list;
  return [...list, "", ...plainMarkdown(choices[chosen].explanation, width)];
}

/** `open` is the question that a number answers: the first in view that is not yet settled. */
export function layOutText(view: View): { lines: string[]; placed: Placed[]; open?: Placed } {
  const { lesson, room, scroll, choices } = view;
  const markdown = keepVariant(readText(lesson.paths.text), "terminal")
    .replace(FRONT_MATTER, "")
    .trim();
  const lines: string[] = [];
  const placed: Placed[] = [];
  for (const piece of splitAtQuestions(markdown)) {
    if (typeof piece === "string") {
      lines.push(...plainMarkdown(piece, room.width), "");
      continue;
    }
    const key = `${lesson.id}:${piece.firstLine}`;
    lines.push(colour.bold("Question"), ...plainMarkdown(piece.prompt, room.width), "");
    const from = lines.length;
    lines.push(...choiceLines(piece, choices.get(key), room.width));
    placed.push({ question: piece, key, from, to: lines.length });
    lines.push("");
  }
  const top = Math.min(scroll, lines.length - room.height);
  const inView = placed.filter(({ from, to }) => to > top && from < top + room.height);
  const settled = ({ question, key }: Placed): boolean =>
    question.choices[choices.get(key) ?? -1]?.right;
  const open = inView.find((each) => !settled(each)) ?? inView[0];
  // This stands in the blank line above the choices, so that nothing moves.
  if (open) lines[open.from - 1] = colour.dim(`Press 1-${open.question.choices.length} to choose:`);
  return { lines, placed, open };
}

/** Takes a choice, counted from 1, and scrolls just enough to show its explanation. */
export function choose(view: View, number: number): void {
  const { open } = layOutText(view);
  if (!open?.question.choices[number - 1]) return;
  view.choices.set(open.key, number - 1);
  const { from, to } = layOutText(view).placed.find(({ key }) => key === open.key) as Placed;
  view.scroll = Math.max(view.scroll, Math.min(from, to - view.room.height));
}
