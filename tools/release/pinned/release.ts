// What each release gave its users, and what they stored with it.
import { load } from "js-yaml";
import { readText } from "../../book/files.ts";

/** The newest release. Its answers, exports, flags, JSON keys and addresses must keep working. */
export const LATEST = "b741cc5";

/** Each is named by its commit. What users stored with any of them must still open. */
export type Release = "a696bf8" | "361b652" | typeof LATEST;

interface Pins {
  /** Each finished exercise, by its path. */
  exercises: Record<string, string>;
  /** Lesson 1's exercise, untouched. */
  starter: string;
  /** Each exercise, untouched, by its path. */
  starters: Record<string, string>;
  /** The names that each module exported, as they would stand in an import. */
  exports: Record<string, string[]>;
  /** Each file of .offside/, by its path. */
  store: Record<string, string>;
  site: {
    addresses: string[];
    localStorage: Record<string, string>;
    exportFile: string;
    link: { source: string; hash: string };
    penLink?: { source: string; hash: string };
  };
  addresses: string[];
  /** The flags of each verb. */
  flags: Record<string, string[]>;
  json: { command: string; input: string; code: number; output: object[] }[];
  /** The keys in the JSON that each command printed. */
  keys: Record<string, string[]>;
}

/** Reads a file that the release itself made. Older releases keep only their stored data. */
export function pinned<K extends keyof Pins>(release: Release, name: K): Pins[K] {
  return load(readText(`tools/release/pinned/${release}/${name}.yaml`)) as Pins[K];
}
