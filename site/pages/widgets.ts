import type { Lesson } from "../../tools/workbook/catalogue.ts";
import { type Html, html } from "../generator/html.ts";

/** What a lesson can ask for with `<!-- widget NAME -->`. */
export const WIDGETS: Record<string, (lesson: Lesson) => Html> = {
  "ask-python": () => html``,
  "find-disagreement": () => html``,
};
