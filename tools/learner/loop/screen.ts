import { colour, wrap } from "../../terminal/layout.ts";
import { formatPlace, pointer, type Room } from "../report/failure.ts";
import { overallProgress } from "../report/overview.ts";
import { nameOf, placeOf, statusOf } from "../report/report.ts";
import { paneLines } from "./panes.ts";
import { shownResult, type View } from "./view.ts";

const MENU = "h:hint r:run t:text s:solution n:next l:list x:reset u:undo q:quit";
const MENUS: Partial<Record<View["pane"]["kind"], string>> = {
  list: "↑↓:choose 0-9:number Enter:open Esc:back q:quit",
  reset: "y:reset n:keep",
};

function menu({ pane }: View, width: number): string[] {
  const items = (MENUS[pane.kind] ?? MENU).replaceAll(" ", "  ");
  return wrap(items, width).map((line) =>
    line.replace(/(\S+):/g, (_, key: string) => `${colour.bold(colour.cyan(key))} `),
  );
}

function header(view: View, width: number): string[] {
  const { lesson, lessons, results, checking } = view;
  const shown = shownResult(view);
  const result = results.get(lesson);
  const status = result && !checking ? statusOf(result) : colour.dim("checking");
  const place = shown ? formatPlace(placeOf(shown)) : lesson.paths.exercise;
  return [
    overallProgress([...results.values()], lessons.length),
    `${colour.bold(nameOf(lesson))} (${status})`,
    ...wrap(lesson.goal, width - 6).map((line, index) => pointer(index ? "" : "Goal", line)),
    pointer("Edit", place),
  ];
}

function rule(label: string, width: number): string {
  return colour.dim((label && `── ${label} `).padEnd(width, "─"));
}

/** The list follows its cursor. Other panes stop scrolling at their last line. */
function scrollOf({ pane, scroll, lessons }: View, length: number, height: number): number {
  const wanted = pane.kind === "list" ? length - lessons.length + pane.cursor - height + 1 : scroll;
  return Math.max(0, Math.min(wanted, length - height));
}

/** Exactly as many lines as the screen has. It notes in `view` the pane's real size and scroll. */
export function render(view: View, { width, height }: Room): string[] {
  const top = [...header(view, width), rule("", width)];
  const ranBy = view.results.get(view.lesson)?.verdict.notice;
  const notices = ranBy && view.pane.kind === "tests" ? [ranBy, ...view.notice] : view.notice;
  const notice = notices.flatMap((line) => wrap(line, width)).map(colour.yellow);
  const keys = menu(view, width);
  const rows = Math.max(1, height - top.length - notice.length - keys.length - 1);
  view.room = { width, height: rows };
  const content = paneLines(view, view.room);
  const scroll = scrollOf(view, content.length, rows);
  view.scroll = scroll;
  const pane = Array.from({ length: rows }, (_, row) => content[scroll + row] ?? "");

  const aside = view.pane.kind !== "tests" && !MENUS[view.pane.kind];
  const range = `${scroll + 1}-${scroll + rows} of ${content.length}: ↑↓ or Space scrolls`;
  const notes = [content.length > rows && range, aside && "Esc shows the tests"].filter(Boolean);
  const lines = [...top, ...pane, ...notice, rule(notes.join(", "), width), ...keys];
  return lines.slice(-height);
}
