import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Library from "../../../library/index.ts";
import { DIST, workbookFiles } from "../../book/contents.ts";
import { ROOT } from "../../book/files.ts";
import { timeNode } from "./processes.ts";

/** The package as it is installed: the command's script, and the library. */
export interface Built {
  command: string;
  libraryFile: string;
  library: typeof Library;
}

/** A temporary folder for all that the benchmark writes. The learner's files are never used. */
export class Scratch {
  readonly root: string = realpathSync(mkdtempSync(join(tmpdir(), "offside bench ")));
  private built: Promise<Built> | undefined;

  /** Writes a file, and returns its full path. */
  write(path: string, content: string | Uint8Array): string {
    const file = join(this.root, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
    return file;
  }

  /** A folder that has the given files, and this workbook's node_modules. */
  project(name: string, files: { path: string; content: string | Uint8Array }[]): string {
    for (const { path, content } of files) this.write(join(name, path), content);
    const folder = join(this.root, name);
    symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");
    return folder;
  }

  /** A fresh workbook, with a starter for every exercise. */
  workbook(name: string): string {
    return this.project(name, workbookFiles());
  }

  /** Builds the package from the source as it is now, once. */
  package(): Promise<Built> {
    this.built ??= this.build();
    return this.built;
  }

  remove(): void {
    rmSync(this.root, { recursive: true, force: true, maxRetries: 3 });
  }

  private async build(): Promise<Built> {
    const cwd = this.workbook("package");
    await timeNode(["--import", "tsx", "tools/release/package/build.ts"], { cwd });
    const libraryFile = join(cwd, DIST, "library.js");
    const library = await import(pathToFileURL(libraryFile).href);
    return { command: join(cwd, DIST, "offside.js"), libraryFile, library };
  }
}
