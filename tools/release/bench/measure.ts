/** Does the work once, and gives the milliseconds that it took. */
export type Trial = () => Promise<number>;

export function median(samples: number[]): number {
  const sorted = samples.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/**
 * Gives each trial's median. They take turns, so that a busy moment falls on all alike, after one
 * round that fills caches and is not counted.
 */
export async function sideBySide(rounds: number, ...trials: Trial[]): Promise<number[]> {
  const samples = trials.map((): number[] => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [at, trial] of trials.entries()) samples[at].push(await trial());
  }
  return samples.map((each) => median(each.slice(1)));
}
