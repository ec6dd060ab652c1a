import { transform } from "sucrase";

/** Gives the TypeScript at a path such as "exercises/01-naive-lexer.ts", if there is any. */
export type ReadModule = (path: string) => string | undefined;

export type Exports = Record<string, unknown>;

export interface LoaderOptions {
  read: ReadModule;
  /** Ready-made modules by name, such as "vitest". */
  packages?: Record<string, unknown>;
}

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

const compiled = new Map<string, { source: string; code: string }>();

function compile(path: string, source: string): string {
  if (path.endsWith(".json")) return `module.exports = ${source}`;
  const known = compiled.get(path);
  if (known?.source === source) return known.code;
  const { code } = transform(source, {
    transforms: ["typescript", "imports"],
    disableESTransforms: true,
    filePath: path,
  });
  compiled.set(path, { source, code });
  return code;
}

/**
 * Runs workbook modules from their text, in Node or in a browser. Because `read` decides what is
 * at each path, an exercise can be a draft, a starter, a solution or a listed mistake.
 */
export function createLoader({ read, packages = {} }: LoaderOptions): (path: string) => Exports {
  const modules = new Map<string, { exports: Exports }>();
  return function load(path: string): Exports {
    if (Object.hasOwn(packages, path)) return packages[path] as Exports;
    const known = modules.get(path);
    if (known) return known.exports;
    const source = read(path);
    if (source === undefined) throw new Error(`There is no module "${path}" to import.`);
    const module = { exports: {} };
    modules.set(path, module);
    const body = `${compile(path, source)}\n//# sourceURL=${path}`;
    const require = (specifier: string): Exports => load(resolveImport(specifier, path));
    new Function("require", "module", "exports", body)(require, module, module.exports);
    return module.exports;
  };
}
