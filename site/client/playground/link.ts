// A link carries its text after the #, which a browser never sends to the server.
import { fingerprint } from "../workbench/work/notes.ts";

const VERSION = 1;

/** Mail and chat programs cut longer links short. */
export const MAX_LINK_LENGTH = 32_000;

const DAMAGED = "This link is damaged, and was not opened. It may have been cut short.";

/** The part of the address from the # on, or undefined if the text is too long for a link. */
export function toHash(text: string): string | undefined {
  // An address cannot hold half of a surrogate pair, so the check is of what it does hold.
  const source = new URLSearchParams({ text }).get("text") ?? "";
  const hash = `#${new URLSearchParams({ v: `${VERSION}`, check: fingerprint(source), source })}`;
  return hash.length <= MAX_LINK_LENGTH ? hash : undefined;
}

/** What the tab's history keeps of a text that is too long for a link. It outlasts a reload. */
export function toState(text: string): object {
  return { version: VERSION, text };
}

export function fromState(state: unknown): string | undefined {
  const { version, text } = Object(state);
  return version === VERSION && typeof text === "string" ? text : undefined;
}

/** The text in a link, or undefined if it has none. What it throws is a sentence for the reader. */
export function fromHash(hash: string): string | undefined {
  const fields = new URLSearchParams(hash.slice(1));
  const [version, check, source] = ["v", "check", "source"].map((name) => fields.get(name));
  if (version === null && source === null) return undefined;
  if (Number(version) > VERSION) throw new Error("This link is from a newer version of Offside.");
  if (Number(version) !== VERSION || source === null) throw new Error(DAMAGED);
  // The first release's links have no check.
  if (check !== null && check !== fingerprint(source)) throw new Error(DAMAGED);
  return source;
}
