// A link carries its text after the #, which a browser never sends to the server.

const VERSION = "1";

/** Mail and chat programs cut longer links short. */
export const MAX_LINK_LENGTH = 32_000;

/** The part of the address from the # on, or undefined if the text is too long for a link. */
export function toHash(source: string): string | undefined {
  const hash = `#${new URLSearchParams({ v: VERSION, source })}`;
  return hash.length <= MAX_LINK_LENGTH ? hash : undefined;
}

/** The text in a link, or undefined if it has none. Throws if it is in a format not known here. */
export function fromHash(hash: string): string | undefined {
  const fields = new URLSearchParams(hash.slice(1));
  if (!fields.has("v")) return undefined;
  if (fields.get("v") !== VERSION) throw new Error("This link is from a newer version of Offside.");
  const source = fields.get("source");
  if (source === null) throw new Error("This link has lost its text. It may have been cut short.");
  return source;
}
