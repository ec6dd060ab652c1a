import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import type { Lesson } from "../../../tools/book/catalogue.ts";
import { hasPicture } from "../../../tools/book/catalogue.ts";
import { readIfPresent, readText } from "../../../tools/book/files.ts";
import { resolveImport } from "../../../tools/book/imports.ts";
import { lessonAfter } from "../../../tools/book/select.ts";
import { starterOf } from "../../../tools/book/starter.ts";
import { lessonAddress } from "../../generator/addresses.ts";
import { bundleText } from "../../generator/assets.ts";
import {
  ASSET_FOLDER,
  ASSET_GLOBAL,
  type CompilerAsset,
  type EngineAsset,
  type LessonAsset,
  type Modules,
  type TypesAsset,
} from "./assets.ts";
import { COMPILER_NAME, compilerAsset } from "./types/compiler.ts";

export interface WorkbenchOptions {
  lessons: Lesson[];
  root: string;
  outDir: string;
}

export function solutionModules(root: string): Modules {
  const paths = readdirSync(join(root, "solutions"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts") && !name.endsWith(".test.ts"))
    .map((name) => `solutions/${name.replaceAll(sep, "/")}`)
    .sort();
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

function lessonAsset(lesson: Lesson, next: Lesson | undefined, root: string): LessonAsset {
  const modules: Modules = {};
  const { tests, mistakes, run, challengeTests = tests } = lesson.paths;
  for (const path of [tests, mistakes, run, challengeTests]) collectModules(path, root, modules);
  return {
    lesson,
    next: next ? { address: lessonAddress(next), number: next.number, title: next.title } : null,
    starter: starterOf(lesson, root),
    sample: readText(lesson.paths.sample, root),
    hasPicture: hasPicture(modules[run]),
    modules,
  };
}

/** Writes assets/workbench.js and .css, which every page loads, and what they load on demand. */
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
  const entries = [
    "boot.ts",
    "styles/index.css",
    "bench.ts",
    "engine/worker.ts",
    "types/worker.ts",
  ];
  const [boot, styles, bench, worker, typesWorker] = await Promise.all(
    entries.map((entry) => bundleText(`client/workbench/${entry}`)),
  );
  write(`${ASSET_FOLDER}.js`, boot);
  write(`${ASSET_FOLDER}.css`, styles);
  write(`${ASSET_FOLDER}/bench.js`, bench);
  writeData("engine", { worker, modules: solutionModules(root) });
  writeData("types", { worker: typesWorker, compiler: COMPILER_NAME });
  // Its name has its version, so a preview that builds again and again need write it only once.
  if (!existsSync(join(outDir, ASSET_FOLDER, `${COMPILER_NAME}.js`))) {
    writeData(COMPILER_NAME, compilerAsset());
  }
  for (const lesson of lessons) {
    writeData(`lessons/${lesson.folder}`, lessonAsset(lesson, lessonAfter(lesson, lessons), root));
  }
}
