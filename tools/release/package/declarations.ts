import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { inPackage } from "../../book/files.ts";
import { resolveImport } from "../../book/imports.ts";

const SPECIFIER = /(?<=(?:from |import\()")[.#][^"]+/g;

/** "#earlier/…" would lead a user's compiler into our sources, and ".ts" needs a setting. */
function selfContained(declaration: string, importer: string): string {
  return declaration.replace(SPECIFIER, (specifier) => {
    const way = posix.relative(posix.dirname(importer), resolveImport(specifier, importer));
    return (way.startsWith(".") ? way : `./${way}`).replace(/\.ts$/, ".js");
  });
}

/** Writes the types of library/index.ts, and of all that it imports, into `folder`. */
export function writeDeclarations(root: string, folder: string): void {
  const compiler = inPackage("typescript", "bin/tsc");
  const options = ["--project", join(root, "tools/release/package/tsconfig.library.json")];
  execFileSync(process.execPath, [compiler, ...options, "--outDir", folder], {
    stdio: ["ignore", process.stderr, process.stderr],
  });
  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    if (!name.endsWith(".d.ts")) continue;
    const file = join(folder, name);
    writeFileSync(file, selfContained(readFileSync(file, "utf8"), name.replaceAll(sep, "/")));
  }
}
