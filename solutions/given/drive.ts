/** Takes the state before `char`, and returns the state after it. */
export type Step<S> = (state: S, char: string, next: string) => S;

/** Feeds each character to `step`, and hands out every state on the way. */
export function* drive<S>(
  source: string,
  start: S,
  step: Step<S>,
): Generator<S> {
  let state = start;
  for (let i = 0; i < source.length; i++) {
    state = step(state, source[i], source.charAt(i + 1));
    yield state;
  }
}
