// What the server of `npm start` and its pages agree on.

export const LIVE_SCRIPT = "/live/reload.js";
export const LIVE_EVENTS = "/live/events";

export interface LiveState {
  /** Names the last build that succeeded. */
  build: string;
  /** Why the latest build failed, if it did. */
  error?: string;
}
