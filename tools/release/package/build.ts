// `npm run prepare`: builds the command and the library for plain Node, into tools/dist/.
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { DIST, NEVER_PACKED } from "../../book/contents.ts";
import { ROOT } from "../../book/files.ts";
import { writeDeclarations } from "./declarations.ts";

const SHARED: BuildOptions = {
  absWorkingDir: ROOT,
  // The command lies two folders down like its sources, so that ROOT is true of both.
  outdir: DIST,
  bundle: true,
  target: "es2023",
  format: "esm",
  logLevel: "warning",
};

rmSync(join(ROOT, DIST), { recursive: true, force: true });
await build({
  ...SHARED,
  entryPoints: { offside: "tools/cli/bin.ts" },
  platform: "node",
  packages: "external",
  // bin.ts hands these verbs over to a workbook.
  external: ["../learner/*"],
  // In one file, every verb would import the packages that only a workbook has.
  splitting: true,
});
await build({ ...SHARED, entryPoints: { library: "library/index.ts" }, platform: "neutral" });
writeDeclarations(ROOT, join(ROOT, DIST, "types"));
for (const [path, spare] of Object.entries(NEVER_PACKED)) {
  cpSync(join(ROOT, path), join(ROOT, spare));
}
