import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { globSync } from "tinyglobby";
import { hasPicture, type Lesson } from "../../tools/book/catalogue.ts";
import { readIfPresent, readText } from "../../tools/book/files.ts";
import { resolveImport } from "../../tools/book/imports.ts";
import { starterOf } from "../../tools/book/starter.ts";
import {
  ASSET_FOLDER,
  ASSET_GLOBAL,
  type CompilerAsset,
  EDITION_GLOBAL,
  type EngineAsset,
  type LessonAsset,
  type Modules,
  type TypesAsset,
} from "../client/workbench/assets.ts";
import { fingerprint } from "../client/workbench/work/notes.ts";
import { bundleText } from "./assets.ts";
import { COMPILER_NAME, compilerAsset } from "./compiler.ts";

export interface WorkbenchOptions {
  lessons: Lesson[];
  root: string;
  outDir: string;
}

export function solutionModules(root: string): Modules {
  const paths = globSync("solutions/**/*.ts", { cwd: root, ignore: "**/*.test.ts" }).sort();
  return Object.fromEntries(paths.map((path) => [path, readText(path, root)]));
}

/** `path`, and all that it imports from lessons/. The learner's exercises are never published. */
function collectModules(path: string, root: string, found: Modules): void {
  const source = path.startsWith("lessons/") && !found[path] && readIfPresent(path, root);
  if (!source) return;
  found[path] = source;
  for (const [, specifier] of source.matchAll(/ from "(\.[^"]+)"/g)) {
    collectModules(resolveImport(specifier, path), root, found);
  }
}

function lessonAsset(lesson: Lesson, root: string): LessonAsset {
  const modules: Modules = {};
  const { tests, mistakes, run, challengeTests = tests } = lesson.paths;
  for (const path of [tests, mistakes, run, challengeTests]) collectModules(path, root, modules);
  return {
    lesson,
    starter: starterOf(lesson, root),
    sample: readText(lesson.paths.sample, root),
    hasPicture: hasPicture(modules[run]),
    modules,
  };
}

/** Writes assets/workbench.js, which every page loads, and the data that it loads on demand. */
export async function buildWorkbench({ lessons, root, outDir }: WorkbenchOptions): Promise<void> {
  const write = (path: string, text: string): void => {
    mkdirSync(dirname(join(outDir, path)), { recursive: true });
    writeFileSync(join(outDir, path), text);
  };
  const writeData = (
    name: string,
    value: LessonAsset | EngineAsset | TypesAsset | CompilerAsset,
  ): void => {
    const slot = `(globalThis.${ASSET_GLOBAL} ??= {})[${JSON.stringify(name)}]`;
    write(`${ASSET_FOLDER}/${name}.js`, `${slot} = ${JSON.stringify(value)};\n`);
  };
  const bundle = (entry: string): Promise<string> => bundleText(`client/workbench/${entry}`);
  const [boot, worker, typesWorker] = await Promise.all(
    ["boot.ts", "engine/worker.ts", "types/worker.ts"].map(bundle),
  );
  const modules = solutionModules(root);
  const assets = lessons.map((lesson) => lessonAsset(lesson, root));
  const edition = fingerprint(JSON.stringify([modules, assets.map((one) => one.modules)]));
  write(`${ASSET_FOLDER}.js`, `globalThis.${EDITION_GLOBAL} = "${edition}";\n${boot}`);
  writeData("engine", { worker, modules });
  writeData("types", { worker: typesWorker, compiler: COMPILER_NAME });
  // Its name has its version, so a preview that builds again and again need write it only once.
  if (!existsSync(join(outDir, ASSET_FOLDER, `${COMPILER_NAME}.js`))) {
    writeData(COMPILER_NAME, compilerAsset());
  }
  for (const asset of assets) writeData(`lessons/${asset.lesson.folder}`, asset);
}
