// `npm run prepare`: builds the command and the library for plain Node, into tools/dist/.
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { DIST, NEVER_PACKED } from "../../book/contents.ts";
import { ROOT } from "../../book/files.ts";
import { writeDeclarations } from "./declarations.ts";

const SHARED: BuildOptions = {
  absWorkingDir: ROOT,
  // The command lies two folders down like its sources, so that ROOT is true of both.
  outdir: DIST,
  bundle: true,
  target: "es2023",
  // The analyser makes an object for each line, and that is quicker with fields set in constructors.
  tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
  logLevel: "warning",
};

/** bin.ts hands these over to a workbook, so the bundle never loads them. */
const WORKBOOK_ONLY: Plugin = {
  name: "workbook only",
  setup(bundler) {
    const filter = /^\.\.\/learner\/[\w-]+\.ts$|^\.\/mine\.ts$/;
    bundler.onResolve({ filter }, () => ({ external: true }));
  },
};

/** Node scans all of a file that it loads, so each of these has one of its own, with all it needs. */
const PARTS = [
  "tools/book/init.ts",
  "tools/check/check.ts",
  "tools/check/files/walk.ts",
  "tools/check/fix.ts",
  "tools/check/notebook/ipython.ts",
  "tools/check/outline.ts",
  "tools/check/report/formats.ts",
  "tools/cli/hand-over.ts",
  "tools/dates/dates.ts",
  "tools/learner/update/resume.ts",
].map((path) => join(ROOT, path));

/** Makes the `import()` of a part require that part's file. */
const LOAD_PARTS: Plugin = {
  name: "load parts",
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ kind, resolveDir, path }) => {
      if (kind !== "dynamic-import" || !PARTS.includes(join(resolveDir, path))) return undefined;
      return { namespace: "part", path: basename(path, ".ts") };
    });
    bundler.onResolve({ namespace: "part", filter: /./ }, () => ({ external: true }));
    bundler.onLoad({ namespace: "part", filter: /./ }, ({ path }) => ({
      contents: `module.exports = require("./${path}.cjs");`,
    }));
  },
};

rmSync(join(ROOT, DIST), { recursive: true, force: true });
await build({
  ...SHARED,
  entryPoints: [
    { in: "tools/cli/bin.ts", out: "offside" },
    ...PARTS.map((path) => ({ in: path, out: basename(path, ".ts") })),
  ],
  platform: "node",
  packages: "external",
  // Node starts CommonJS sooner, and need not scan each library for its exports.
  format: "cjs",
  outExtension: { ".js": ".cjs" },
  // Less to scan. The names stay, for stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  define: { "import.meta.url": "ownUrl" },
  banner: {
    js: '"use strict"; const ownUrl = require("node:url").pathToFileURL(__filename).href;',
  },
  plugins: [WORKBOOK_ONLY, LOAD_PARTS],
});
const library = await build({
  ...SHARED,
  entryPoints: { library: "library/index.ts" },
  platform: "neutral",
  format: "esm",
  write: false,
});
for (const { path, text } of library.outputFiles) {
  // esbuild turns each top-level constant and class into a `var`, which V8 cannot fold into a loop.
  writeFileSync(path, text.replace(/^var /gm, "const "));
}
writeDeclarations(ROOT, join(ROOT, DIST, "types"));
for (const [path, spare] of Object.entries(NEVER_PACKED)) {
  cpSync(join(ROOT, path), join(ROOT, spare));
}
