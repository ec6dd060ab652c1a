import { type OtherCalendar, otherCalendarOf } from "../../library/dates/calendars.ts";
import type { CellRepair } from "./rewrite.ts";

interface Signs {
  /** The dates that could be read, but for those that are no date in any calendar. */
  dates: number;
  /** How many of them fit the other calendar, and how many of those were changed. */
  fitting: number;
  changed: number;
  calendar?: OtherCalendar;
}

function warningFor({ dates, fitting, changed, calendar }: Signs): string | undefined {
  const limit = "offside dates knows only the Gregorian calendar";
  const harm = `it changed ${changed} that may have been right. Keep the original.`;
  if (2 * fitting > dates) {
    const found = `looks like another calendar: its dates are valid ${calendar} ones`;
    return changed > 0 ? `${found}. ${limit}, and ${harm}` : `${found}, and ${limit}.`;
  }
  if (changed === 0) return undefined;
  return `may have ${calendar} dates among the others. ${limit}, and ${harm}`;
}

/** Notices dates of another calendar, whose months have other lengths. */
export class CalendarCheck {
  private readonly columns = new Map<string, Signs>();

  add({ column, spelling, repair }: CellRepair): void {
    if (spelling === null) return;
    const calendar = otherCalendarOf(spelling.date);
    if (calendar === undefined && repair.status === "blanked") return;
    let signs = this.columns.get(column);
    if (signs === undefined) {
      signs = { dates: 0, fitting: 0, changed: 0 };
      this.columns.set(column, signs);
    }
    signs.dates += 1;
    if (calendar === undefined) return;
    signs.calendar = calendar;
    signs.fitting += 1;
    if (repair.status !== "valid") signs.changed += 1;
  }

  /** Each suspect column, with what to say of it. */
  suspects(): [column: string, warning: string][] {
    return [...this.columns].flatMap(([column, signs]) => {
      const warning = warningFor(signs);
      return warning === undefined ? [] : [[column, warning]];
    });
  }
}
