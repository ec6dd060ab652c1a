// For the build: TypeScript as it comes. To bundle nine megabytes would take seconds.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { CompilerAsset, Modules } from "../client/workbench/assets.ts";

const require = createRequire(import.meta.url);
const read = (name: string): string => readFileSync(require.resolve(`typescript6/${name}`), "utf8");

export const COMPILER_NAME: string = `typescript-${JSON.parse(read("package.json")).version}`;

function collectLibrary(name: string, found: Modules): Modules {
  const path = `lib/lib.${name}.d.ts`;
  if (path in found) return found;
  found[path] = read(path);
  for (const [, other] of found[path].matchAll(/^\/\/\/ <reference lib="(.+?)"/gm)) {
    collectLibrary(other, found);
  }
  return found;
}

export function compilerAsset(): CompilerAsset {
  const script = read("lib/typescript.js").replace(/^\/\/# sourceMappingURL=.*/m, "");
  return { script, libraries: collectLibrary("es2023", {}) };
}
