// What each release gave its users, and what they stored with it.
import { load } from "js-yaml";
import { readText } from "../../book/files.ts";

/** The commit of each release, oldest first. Both call themselves version 0.1.0. */
export const RELEASES = {
  a696bf8: "a696bf8b4f41b58e5271374219a496b856aa80ee",
  "361b652": "361b6529709360e89636189969b7984f60309779",
} as const;

export type Release = keyof typeof RELEASES;

export const RELEASE_NAMES = Object.keys(RELEASES) as Release[];

interface Pins {
  /** Each finished exercise, by its path. */
  exercises: Record<string, string>;
  /** Lesson 1's exercise, untouched. */
  starter: string;
  /** The names that each module exported, as they would stand in an import. */
  exports: Record<string, string[]>;
  /** Each file of .offside/, by its path. */
  store: Record<string, string>;
  site: {
    addresses: string[];
    localStorage: Record<string, string>;
    exportFile: string;
    link: { source: string; hash: string };
  };
  addresses: string[];
  /** The flags of each verb. */
  flags: Record<string, string[]>;
  json: { command: string; input: string; code: number; output: object[] }[];
}

/** Every release has the first three pins. A stored format is pinned by the one that brought it. */
export function pinned<K extends keyof Pins>(release: Release, name: K): Pins[K] {
  return load(readText(`tools/release/pinned/${release}/${name}.yaml`)) as Pins[K];
}
