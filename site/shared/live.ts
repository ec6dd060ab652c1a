// What the server of `npm start` and its pages agree on.

export const LIVE_SCRIPT = "/live/reload.js";
export const LIVE_EVENTS = "/live/events";

export interface LiveState {
  /** Names the last build that succeeded. */
  build: string;
  /** Why the latest build failed, if it did. */
  error?: string;
}

/** GET gives `ExerciseFiles`. PUT to a lesson's folder name below it saves that exercise. */
export const LIVE_EXERCISES = "/live/exercises";
/** Among LIVE_EVENTS, this one says that something in exercises/ has changed. */
export const SAVED_EVENT = "saved";

export const SECRET_HEADER = "offside-secret";
/** The `version` of the file that a save is meant to replace. */
export const VERSION_HEADER = "offside-version";
/** Present when a save replaces the work as a whole, and is no mere edit of it. */
export const BACK_UP_HEADER = "offside-back-up";

export const LARGEST_EXERCISE_KB = 256;

export interface ExerciseFile {
  /** With "\n" line ends. A missing file reads as its starter. */
  text: string;
  /** A hash of its bytes. */
  version: string;
  /** Whether it is more than a starter. */
  begun: boolean;
  /** Why it can be neither shown nor saved. */
  fault?: string;
}

/** By lesson folder. */
export type ExerciseFiles = Record<string, ExerciseFile>;
