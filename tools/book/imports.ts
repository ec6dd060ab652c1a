// Where an import leads, and what is thrown if the module there cannot be run.

/** A module that cannot be compiled. */
export class InvalidSource extends Error {
  readonly reason: string;
  readonly place: { path: string; line?: number };

  constructor(reason: string, place: InvalidSource["place"]) {
    super(`${place.path}${place.line === undefined ? "" : `:${place.line}`}: ${reason}`);
    this.reason = reason;
    this.place = place;
  }
}

/** A module that Vitest can run, and the loader cannot. Its `reason` names what it uses. */
export class UnsupportedSource extends InvalidSource {}

/** The same mapping as the `imports` field of package.json. */
const ALIASES: Record<string, string> = { "#earlier": "solutions", "#given": "solutions/given" };

export function resolveImport(specifier: string, importer: string): string {
  const [first, ...rest] = specifier.split("/");
  if (Object.hasOwn(ALIASES, first)) return `${ALIASES[first]}/${rest.join("/")}.ts`;
  if (!first.startsWith(".")) return specifier;
  const parts = importer.split("/").slice(0, -1);
  for (const part of [first, ...rest]) {
    if (part === "..") parts.pop();
    else if (part !== ".") parts.push(part);
  }
  return parts.join("/");
}
