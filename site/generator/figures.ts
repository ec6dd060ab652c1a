import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type Plugin } from "esbuild";
import type { Lesson } from "../../tools/book/catalogue.ts";
import { readIfPresent } from "../../tools/book/files.ts";
import { resolveImport } from "../../tools/book/imports.ts";
import { createLoader } from "../../tools/book/loader.ts";
import { BUNDLE } from "./assets.ts";

/** The module whose `connectFigures` brings a lesson's figures to life. */
function connector({ figures }: Lesson["paths"], root: string): string {
  const load = createLoader({ read: (path) => readIfPresent(path, root) });
  const runsLearnersCode = Object.values(load(figures)).some((figure) => Object(figure).yours);
  const path = runsLearnersCode ? "pen/lesson.ts" : "figures/live.ts";
  return fileURLToPath(new URL(`../client/${path}`, import.meta.url));
}

/** Makes up an entry for each lesson, and finds `#earlier` and `#given` under any root. */
function entries(lessons: Lesson[], root: string): Plugin {
  const contents = ({ folder, paths }: Lesson): string =>
    `import { connectFigures } from ${JSON.stringify(connector(paths, root))};
     import * as figures from ${JSON.stringify(join(root, paths.figures))};
     connectFigures(${JSON.stringify(folder)}, figures);`;
  return {
    name: "figures",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^\d+$/ }, ({ path }) => ({ path, namespace: "lesson" }));
      onResolve({ filter: /^#(earlier|given)\// }, ({ path }) => ({
        path: join(root, resolveImport(path, "")),
      }));
      onLoad({ filter: /./, namespace: "lesson" }, ({ path }) => ({
        contents: contents(lessons[Number(path)]),
        resolveDir: root,
      }));
    },
  };
}

/** Writes assets/figures/FOLDER.js: classic scripts, which a page on file:// may load. */
export async function writeFigures(all: Lesson[], root: string, outDir: string): Promise<void> {
  const lessons = all.filter(({ paths }) => readIfPresent(paths.figures, root) !== undefined);
  await build({
    ...BUNDLE,
    entryPoints: lessons.map(({ folder }, index) => ({ in: String(index), out: folder })),
    outdir: join(outDir, "assets", "figures"),
    plugins: [entries(lessons, root)],
  });
}
