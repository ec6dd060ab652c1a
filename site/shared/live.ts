// What the server of `npm start` and its pages agree on.

export const LIVE_SCRIPT = "/live/reload.js";
export const LIVE_EVENTS = "/live/events";

export interface LiveState {
  /** Names the workbook's folder. Another workbook may come to have the same port. */
  workbook: string;
  /** Made for each run of the server. A request for the exercises must carry it. */
  secret: string;
  /** Names the last build that succeeded. */
  build: string;
}

/**
 * GET gives `ExerciseFiles`. Below it, at a lesson's folder name, PUT makes a `Change`, and POST
 * gives Vitest's verdict on a `Submission`.
 */
export const LIVE_EXERCISES = "/live/exercises";
/** Among LIVE_EVENTS, this one says that something in exercises/ has changed. */
export const SAVED_EVENT = "saved";
export const SECRET_HEADER = "offside-secret";

/** A text that was the learner's work, until something replaced it. */
export interface EarlierDraft {
  text: string;
  reason: string;
  /** An ISO time. */
  at: string;
}

export interface ExerciseFile {
  /** With "\n" line ends. A missing file reads as its starter. */
  text: string;
  /** Whether it is more than a starter. */
  begun: boolean;
  missing?: boolean;
  /** Oldest first. */
  history: EarlierDraft[];
  canUndoReset: boolean;
  /** Why it cannot be saved. */
  fault?: string;
  /** Says what a missing file seems to be called now. */
  renamed?: string;
}

export interface Submission {
  text: string;
  challenge: boolean;
}

/** By lesson folder. */
export type ExerciseFiles = Record<string, ExerciseFile>;

/** The text so far of one stretch of typing, which began on the text `over`. */
export interface Edit {
  kind: "edit";
  text: string;
  over: string;
  /** Names the stretch. An edit may arrive twice or late, and `count` tells which is newest. */
  id: string;
  count: number;
}

export type WholeChange = { kind: "reset" | "undo" } | { kind: "restore" | "import"; text: string };

/** `over` is the text that the learner saw, and so the only one that the change may replace. */
export type Change = Edit | (WholeChange & { over?: string }) | (EarlierDraft & { kind: "keep" });
