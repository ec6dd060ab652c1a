import { join } from "node:path";
import { build } from "esbuild";
import type { Lesson } from "../../tools/book/catalogue.ts";
import { BUNDLE } from "./assets.ts";
import type { Book } from "./book.ts";

/** Writes assets/figures/FOLDER.js, which brings a lesson's figures to life. */
export async function writeFigures(lesson: Lesson, book: Book, outDir: string): Promise<void> {
  const { folder, paths } = lesson;
  const runsLearnersCode = Object.values(book.load(paths.figures)).some((one) => Object(one).yours);
  const connector = runsLearnersCode ? "./client/pen/lesson.ts" : "./client/figures/live.ts";
  const contents = `import { connectFigures } from "${connector}";
    import * as figures from ${JSON.stringify(join(book.root, paths.figures))};
    connectFigures(${JSON.stringify(folder)}, figures);`;
  const solutions = join(book.root, "solutions");
  await build({
    ...BUNDLE,
    stdin: { contents, resolveDir: BUNDLE.absWorkingDir },
    alias: { "#earlier": solutions, "#given": join(solutions, "given") },
    outfile: join(outDir, "assets", "figures", `${folder}.js`),
  });
}
