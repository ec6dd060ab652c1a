import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** The scripts and style sheets, by their names in assets/. */
const ENTRY_POINTS: Record<string, string> = {
  "site.css": "styles/site.css",
  "site.js": "client/site.ts",
};

/** Classic scripts, because a browser refuses modules on a page opened from file://. */
export async function writeAssets(outDir: string): Promise<void> {
  await build({
    absWorkingDir: fileURLToPath(new URL("..", import.meta.url)),
    entryPoints: Object.entries(ENTRY_POINTS).map(([name, path]) => ({
      in: path,
      out: name.replace(/\.\w+$/, ""),
    })),
    outdir: join(outDir, "assets"),
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
    logLevel: "silent",
  });
}
