// How a file is indented, and the ways in which its whitespace might be meant.
import type { Row } from "../analyser/rows.ts";
import type { Statement } from "./statements.ts";

/** How wide the author saw the characters that have no fixed width. */
export interface Ruler {
  tab: number;
  /** An em space or an ideographic space. */
  em: number;
  /** Where the margin is, in a paste that was shifted as a whole. */
  margin: number;
}

export interface Style extends Ruler {
  /** How much deeper than its header a block usually is. */
  unit: number;
  /** How many blocks have each unit. */
  units: Map<number, number>;
  usesTabs: boolean;
  /** The width of each statement as it stands. */
  widths: number[];
  /** How surprising it would be if this were the author's style. */
  cost: number;
}

const EM = /[\u2001\u2003\u3000]/;
export const EM_WIDTHS: number[] = [1, 2, 4];
const NO_WIDTH = /[\v\u0085\p{Cf}]/u;

/** Custom counts as this many blocks, which decides in a file that has few. */
const CUSTOM = new Map([
  [4, 1.5],
  [2, 0.6],
  [8, 0.3],
]);

export function widthOf(lead: string, { tab, em, margin }: Ruler): number {
  let width = 0;
  for (const char of lead) {
    if (char === " ") width += 1;
    else if (char === "\t") width += tab - (width % tab);
    else if (EM.test(char)) width += em;
    else if (!NO_WIDTH.test(char)) width += 1;
  }
  return width - margin;
}

export function leadOf(width: number, { usesTabs, tab }: Style): string {
  const tabs = usesTabs ? Math.floor(width / tab) : 0;
  return "\t".repeat(tabs) + " ".repeat(width - tabs * tab);
}

function countUnits(statements: Statement[], widths: number[]): Map<number, number> {
  const units = new Map<number, number>();
  for (let index = 1; index < widths.length; index++) {
    const unit = widths[index] - widths[index - 1];
    if (statements[index - 1].opens && unit > 0) units.set(unit, (units.get(unit) ?? 0) + 1);
  }
  return units;
}

function styleFor(ruler: Ruler, leads: string[], statements: Statement[]): Style {
  const { tab, margin } = ruler;
  const widths = leads.map((lead) => widthOf(lead, ruler));
  const units = countUnits(statements, widths);
  const withTab = leads.filter((lead) => lead.startsWith("\t")).length;
  const mostlyTabs = withTab > leads.filter((lead) => lead !== "").length / 2;
  const custom = mostlyTabs ? new Map([[tab, 1.5]]) : CUSTOM;
  const votes = (unit: number): number => (units.get(unit) ?? 0) + (custom.get(unit) ?? 0);
  const unit = [...custom.keys(), ...units.keys()].reduce((a, b) => (votes(b) > votes(a) ? b : a));
  let cost = margin > 0 ? 4 : 0;
  // Few editors show a tab narrower than 4, unless that is the unit of a file of spaces.
  if (tab < 4 && (mostlyTabs || tab !== unit)) cost += tab === 2 ? 5 : 9;
  // An editor that writes tabs would have written another for that many spaces.
  if (leads.some((lead) => lead.includes(`\t${" ".repeat(tab)}`))) cost += 2;
  return { ...ruler, unit, units, usesTabs: mostlyTabs && unit === tab, widths, cost };
}

/** The first statement's width is the margin of a paste, unless it is only that line's slip. */
function marginsOf(widths: number[]): number[] {
  const outside = widths.filter((width) => width < widths[0]).length;
  if (outside === 0 && widths[0] !== 1) return [widths[0]];
  return outside > widths.length / 2 ? [0] : [0, widths[0]];
}

/** Every likely way to read the file's indents. Spaces alone, or tabs alone, have just one. */
export function stylesOf(rows: Row[], statements: Statement[]): Style[] {
  const leads = statements.map(({ line }) => rows[line - 1].lead);
  const has = (pattern: RegExp): boolean => leads.some((lead) => pattern.test(lead));
  const tabs = has(/\t/) && has(/[^\t]/) ? [4, 8, 2, 3] : [4];
  const ems = has(EM) ? EM_WIDTHS : [1];
  return tabs
    .flatMap((tab) => ems.map((em) => ({ tab, em, margin: 0 })))
    .flatMap((ruler) => {
      const margins = marginsOf(leads.map((lead) => widthOf(lead, ruler)));
      return margins.map((margin) => styleFor({ ...ruler, margin }, leads, statements));
    });
}
