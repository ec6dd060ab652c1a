import { transform } from "sucrase";
import { InvalidSource, resolveImport, UnsupportedSource } from "./imports.ts";
import { demandSupport } from "./unsupported.ts";

/** Gives the TypeScript at a path such as "exercises/01-naive-lexer.ts", if there is any. */
export type ReadModule = (path: string) => string | undefined;

export type Exports = Record<string, unknown>;

export interface LoaderOptions {
  read: ReadModule;
  /** Ready-made modules by name, such as "vitest". */
  packages?: Record<string, unknown>;
  /** Stands between an import and the module that it asks for. */
  intercept?: (exports: Exports, path: string, importer: string) => Exports;
  /** Makes a function of compiled code. Node has a way that gives syntax errors their line. */
  evaluate?: Evaluate;
  /** Saves the search for what only Vitest can run, where no verdict is at stake. */
  unchecked?: boolean;
}

/** The function that it makes takes `require`, `module` and `exports`. */
export type Evaluate = (code: string, path: string) => (...scope: unknown[]) => void;

const isExercise = (path: string): boolean => path.startsWith("exercises/");

/** By source, the oldest first. One path holds many in turn: drafts, the solution, mistakes. */
const compiled = new Map<string, string>();
const MOST_COMPILED = 200;

function compile(path: string, source: string): string {
  if (path.endsWith(".json")) return `module.exports = ${source}`;
  // Vitest makes an import that is never used, and fails if there is nothing to import.
  const keepUnusedImports = isExercise(path);
  const key = `${keepUnusedImports} ${source}`;
  const options = { disableESTransforms: true, keepUnusedImports };
  const code =
    compiled.get(key) ??
    transform(source, { transforms: ["typescript", "imports"], ...options }).code;
  compiled.set(key, code);
  if (compiled.size > MOST_COMPILED) compiled.delete([...compiled.keys()][0]);
  return code;
}

/** Unlike `new Function`, this adds no line above the code, so stack traces stay true. */
const evaluateAnywhere: Evaluate = (code, path) =>
  // biome-ignore lint/security/noGlobalEval: running the workbook's modules is this file's job.
  globalThis.eval(`(function (require, module, exports) {${code}\n})\n//# sourceURL=${path}`);

function prepare(path: string, source: string, evaluate: Evaluate): ReturnType<Evaluate> {
  try {
    return evaluate(compile(path, source), path);
  } catch (error) {
    const { message, stack, loc } = error as Error & { loc?: { line: number } };
    const line = loc?.line ?? (Number(/^.*\.ts:(\d+)\n/.exec(stack ?? "")?.[1]) || undefined);
    throw new InvalidSource(message.replace(/ \(\d+:\d+\)$/, ""), { path, line });
  }
}

/**
 * Runs workbook modules from their text, in Node or in a browser. Because `read` decides what is
 * at each path, an exercise can be a draft, a starter, a solution or a listed mistake.
 */
export function createLoader(options: LoaderOptions): (path: string) => Exports {
  const { read, packages = {}, intercept, evaluate = evaluateAnywhere } = options;
  const modules = new Map<string, { exports: Exports }>();
  return function load(path: string): Exports {
    if (Object.hasOwn(packages, path)) return packages[path] as Exports;
    const known = modules.get(path);
    if (known) return known.exports;
    const source = read(path);
    if (source === undefined) throw new Error(`There is no module "${path}" to import.`);
    if (isExercise(path) && !path.endsWith(".json") && !options.unchecked)
      demandSupport(source, path);
    const body = prepare(path, source, evaluate);
    const module = { exports: {} };
    modules.set(path, module);
    const require = (specifier: string): Exports => {
      const target = resolveImport(specifier, path);
      const isPackage = !/^[.#]/.test(specifier) && isExercise(path);
      if (isPackage && read(target) === undefined) {
        throw new UnsupportedSource(`an import from "${specifier}"`, { path });
      }
      return intercept ? intercept(load(target), target, path) : load(target);
    };
    try {
      body(require, module, module.exports);
    } catch (error) {
      // Asked for again, it must fail again, not seem to be empty.
      modules.delete(path);
      throw error;
    }
    return module.exports;
  };
}
