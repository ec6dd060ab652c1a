import { copyFileSync, mkdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type BuildOptions, build } from "esbuild";
import { inPackage } from "../../tools/book/files.ts";
import type { SearchEntry } from "../shared/search.ts";

/** The scripts and the style sheets, by their names in assets/. */
const ENTRY_POINTS: Record<string, string> = {
  "site.css": "styles/site.css",
  "site.js": "client/site.ts",
  "search.js": "client/search/index.ts",
  "playground.js": "client/playground/index.ts",
  "pen.css": "styles/pen.css",
  "pen.js": "client/pen/index.ts",
  "widgets.js": "client/python/widgets.ts",
  "python-worker.js": "client/python/worker.ts",
  "workbench.css": "client/workbench/styles/index.css",
  "workbench/editor-panel.js": "client/workbench/editor-panel.ts",
  "workbench/editor-panel.css": "client/workbench/styles/editor-panel.css",
  "workbench/import-file.js": "client/workbench/work/import-file.ts",
  "workbench/recheck.js": "client/workbench/report/recheck.ts",
};

/** The worker downloads the large files itself, so as to show progress. */
const PYODIDE_LARGE = ["pyodide.asm.wasm", "python_stdlib.zip"];
const PYODIDE_SMALL = ["pyodide.mjs", "pyodide.asm.mjs", "pyodide-lock.json"];

/** Classic scripts, because a browser refuses modules on a page opened from file://. */
export const BUNDLE: BuildOptions = {
  absWorkingDir: fileURLToPath(new URL("..", import.meta.url)),
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
  logLevel: "silent",
  // @typescript/vfs names these, and loads them only when asked to read a real disk.
  external: ["fs", "path"],
};

function copyPyodide(folder: string): void {
  mkdirSync(folder, { recursive: true });
  for (const name of [...PYODIDE_LARGE, ...PYODIDE_SMALL]) {
    copyFileSync(inPackage("pyodide", name), join(folder, name));
  }
}

/** One script, by its path within site/, with all that it imports. */
export async function bundleText(path: string): Promise<string> {
  const { outputFiles } = await build({ ...BUNDLE, entryPoints: [path], write: false });
  return outputFiles[0].text;
}

export async function writeAssets(outDir: string, entries: SearchEntry[]): Promise<void> {
  const sizes = PYODIDE_LARGE.map((name) => [name, statSync(inPackage("pyodide", name)).size]);
  await build({
    ...BUNDLE,
    entryPoints: Object.entries(ENTRY_POINTS).map(([name, path]) => ({
      in: path,
      out: name.replace(/\.\w+$/, ""),
    })),
    outdir: join(outDir, "assets"),
    define: {
      SEARCH_ENTRIES: JSON.stringify(entries),
      PYODIDE_SIZES: JSON.stringify(Object.fromEntries(sizes)),
    },
  });
  copyPyodide(join(outDir, "assets", "pyodide"));
}
