// Scripts that load on demand. They are classic scripts, because a page on file:// may neither
// fetch nor import. Each leaves its value on one global object, under its own name.

import type { Lesson } from "../../../tools/book/catalogue.ts";
import { h } from "./dom.ts";

/** TypeScript and JSON text, by path within the workbook. */
export type Modules = Record<string, string>;

/** All that the browser needs in order to do one lesson. */
export interface LessonAsset {
  lesson: Lesson;
  starter: string;
  sample: string;
  /** Whether its run.ts exports `picture`. */
  hasPicture: boolean;
  /** The tests, mistakes.ts, run.ts, and whatever they import from outside solutions/. */
  modules: Modules;
}

/** What every lesson shares. */
export interface EngineAsset {
  /** The worker's script, as text: from file://, only a blob can become a worker. */
  worker: string;
  /** All of solutions/, since a draft may import any of it. */
  modules: Modules;
}

/** The editor's type help, which loads last. */
export interface TypesAsset {
  worker: string;
  /** The name of the CompilerAsset. */
  compiler: string;
}

export interface CompilerAsset {
  script: string;
  libraries: Modules;
}

export const ASSET_GLOBAL = "offsideAssets";
/** A fingerprint of all the tests and solutions, which the build puts in front of workbench.js. */
export const EDITION_GLOBAL = "offsideEdition";
export const ASSET_FOLDER = "assets/workbench";

/** The address of a file of the site, from any of its pages. */
export function siteUrl(path: string): string {
  return (document.documentElement.dataset.root ?? "") + path;
}

export function provideAsset(name: string, value: unknown): void {
  const others = Reflect.get(globalThis, ASSET_GLOBAL);
  Reflect.set(globalThis, ASSET_GLOBAL, { ...others, [name]: value });
}

/** Adds a script or a style sheet of the site to the page. It rejects if that does not load. */
export function loadFile(path: string): Promise<unknown> {
  const url = siteUrl(path);
  const file = path.endsWith(".css")
    ? h("link", { rel: "stylesheet", href: url })
    : h("script", { src: url });
  return new Promise((resolve, reject) => {
    file.onload = resolve;
    file.onerror = () => reject(new Error(`${path} could not be loaded.`));
    document.head.append(file);
  });
}

export async function loadAsset<T>(name: string): Promise<T> {
  const path = `${ASSET_FOLDER}/${name}.js`;
  const loaded = (): T | undefined => Reflect.get(globalThis, ASSET_GLOBAL)?.[name];
  if (loaded() === undefined) await loadFile(path);
  const value = loaded();
  if (value === undefined) throw new Error(`${path} could not be loaded.`);
  return value;
}
