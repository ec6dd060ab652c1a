import { logicalLines } from "#earlier/09-logical-lines";
import {
  costOf,
  DOUBT,
  contenders as decide,
  type Guess,
  search,
  widthOf,
} from "#earlier/18-mend-it";

export function unitOf(source: string): number {
  const lines = [...logicalLines(source)];
  const votes = new Map([[4, 1.5]]);
  for (const [at, line] of lines.slice(1).entries()) {
    const rise = widthOf(line) - widthOf(lines[at]);
    if (rise > 0 && lines[at].text.endsWith(":")) {
      votes.set(rise, (votes.get(rise) ?? 0) + 1);
    }
  }
  return [...votes].sort((a, b) => b[1] - a[1])[0][0];
}

export function mendWithEvidence(source: string): number[][] {
  const lines = [...logicalLines(source)];
  const weighed = search(source, 4, costOf).map((reading) => {
    const headers: string[] = [];
    let { cost } = reading;
    for (const [at, { text }] of lines.entries()) {
      headers.length = reading.depths[at];
      const inside = headers.some((header) => /^(async )?def /.test(header));
      if (/^return\b/.test(text) && !inside) cost += 9;
      headers.push(text);
    }
    return { ...reading, cost };
  });
  return decide(weighed).map(({ widths }) => widths);
}

export function contenders<G extends Guess>(guesses: G[]): G[] {
  if (guesses.length === 0) return [];
  const best = guesses.reduce((a, b) => (b.cost < a.cost ? b : a));
  const rivals = guesses.filter(
    ({ cost, depths }) => cost - best.cost < DOUBT && String(depths) !== String(best.depths),
  );
  return [best, ...contenders(rivals)];
}
