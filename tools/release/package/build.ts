// `npm run prepare`: builds the command and the library for plain Node, into tools/dist/.
import { execFileSync } from "node:child_process";
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { DIST, NEVER_PACKED } from "../../book/contents.ts";
import { inPackage, ROOT } from "../../book/files.ts";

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

const project = join(ROOT, "tools/release/package/tsconfig.library.json");
execFileSync(process.execPath, [inPackage("typescript", "bin/tsc"), "--project", project], {
  stdio: ["ignore", process.stderr, process.stderr],
});
// The package's own `imports` would lead a user's compiler out of the types, and into our sources.
const imports = { "#earlier/*": "./solutions/*.js", "#given/*": "./solutions/given/*.js" };
writeFileSync(join(ROOT, DIST, "types/package.json"), JSON.stringify({ type: "module", imports }));

for (const [path, spare] of Object.entries(NEVER_PACKED)) {
  cpSync(join(ROOT, path), join(ROOT, spare));
}
