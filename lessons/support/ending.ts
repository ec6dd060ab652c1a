import type { Frame } from "./kit.ts";

/** Adds to the last frame what a function makes of the whole input, so that it is compared too. */
export function endingWith(frames: Frame[], result: Frame["state"]): Frame[] {
  return frames.map((frame, nth) =>
    nth === frames.length - 1 ? { ...frame, state: { ...frame.state, ...result } } : frame,
  );
}
