// Loads the tools' own TypeScript. A learner waits on this in two processes at every check, and
// tsx, which the other scripts use, takes far longer to start. Modules run as CommonJS, so they
// have no `await` at the top, and of `import.meta` only `url`.
import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";

const require = createRequire(import.meta.url);
const CACHE = join(require.resolve("esbuild/package.json"), "../../.cache/offside");
const OPTIONS = {
  loader: "ts",
  format: "cjs",
  target: "es2023",
  banner: '"use strict";',
  define: { "import.meta.url": "ownUrl" },
  supported: { "dynamic-import": false },
};
const modules = new Map();

// Node 21, and 22 before 22.12, need help to require a package that is an ES module.
if (!process.features.require_module) require("tsx/cjs");

const COMPILER = JSON.stringify([require("esbuild/package.json").version, OPTIONS]);

const hashOf = (text) => createHash("sha256").update(text).digest("hex");

/** An entry's first line is the hash of the rest, so one that is damaged counts as missing. */
function readEntry(path) {
  try {
    const entry = readFileSync(path, "utf8");
    const code = entry.slice(entry.indexOf("\n") + 1);
    return entry.startsWith(hashOf(code)) ? code : undefined;
  } catch {
    return undefined;
  }
}

function transform(source, filename) {
  try {
    return require("esbuild").transformSync(source, OPTIONS).code;
  } catch (error) {
    const { location, text } = error.errors?.[0] ?? {};
    if (!location) throw error;
    throw new SyntaxError(`${filename}:${location.line}:${location.column + 1}: ${text}`);
  }
}

/** Code is kept under a hash of all that it was made from, so it is never stale, and copies share it. */
function compile(filename) {
  const source = readFileSync(filename, "utf8");
  const kept = join(CACHE, hashOf(COMPILER + source));
  const known = readEntry(kept);
  if (known !== undefined) return known;
  const code = transform(source, filename);
  try {
    const draft = `${kept}.${randomUUID()}`;
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(draft, `${hashOf(code)}\n${code}`);
    renameSync(draft, kept);
  } catch {
    // Where nothing can be kept, each start is only slower.
  }
  return code;
}

function loadFile(filename) {
  if (modules.has(filename)) return modules.get(filename).exports;
  const module = { exports: {} };
  modules.set(filename, module);
  const native = createRequire(filename);
  const imports = (name) => {
    const file = /^[.#]/.test(name) ? native.resolve(name) : name;
    return file.endsWith(".ts") ? loadFile(file) : native(file);
  };
  try {
    const body = compileFunction(compile(filename), ["require", "module", "ownUrl"], { filename });
    body(imports, module, pathToFileURL(filename).href);
  } catch (error) {
    // The next import must fail too, and not get half a module.
    modules.delete(filename);
    throw error;
  }
  return module.exports;
}

/** @type {(path: string) => any} The exports of a module, by its path within tools/. */
export function load(path) {
  return loadFile(fileURLToPath(new URL(`../${path}`, import.meta.url)));
}
