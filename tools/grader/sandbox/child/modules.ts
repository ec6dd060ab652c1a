// How the quick engine reads and runs the workbook's modules.
import { statSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import { ROOT, readSaved } from "../../../book/files.ts";
import type { Evaluate, LoaderOptions } from "../../../book/loader.ts";
import type { Overrides } from "../protocol.ts";

const evaluate: Evaluate = (code, filename) =>
  compileFunction(code, ["require", "module", "exports"], { filename }) as ReturnType<Evaluate>;

/** An exercise may import Node's modules, to debug with, or a file without naming its ending. */
function readModule(path: string): string | undefined {
  if (isBuiltin(path)) return `module.exports = process.getBuiltinModule("${path}");`;
  const found = statSync(join(ROOT, path), { throwIfNoEntry: false });
  if (found?.isFile()) return readSaved(path);
  if (path.endsWith(".ts") || !/^(?:exercises|solutions|lessons)\b/.test(path)) return undefined;
  const name = path.replace(/^.*\/|\.js$/g, "") + (found ? "/index" : "");
  return `module.exports = require(${JSON.stringify(`./${name}.ts`)});`;
}

export function modulesWith(
  overrides: Overrides,
  onRead?: (path: string) => void,
): Pick<LoaderOptions, "read" | "evaluate"> {
  const read = (path: string): string | undefined => {
    onRead?.(path);
    return overrides[path] ?? readModule(path);
  };
  return { read, evaluate };
}
