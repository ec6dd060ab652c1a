import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { causeOf, type ExitCode, parseArguments, UserError } from "../terminal/command.ts";
import { printable } from "../terminal/whitespace.ts";
import { filesToHandOn, strayPaths } from "./contents.ts";
import { ROOT } from "./files.ts";

export const help = `Usage: offside init FOLDER

Lays out a fresh workbook, with every exercise at its start. The folder must be new or empty.`;

function refuseIfUsed(folder: string): void {
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (stats === undefined || (stats.isDirectory() && readdirSync(folder).length === 0)) return;
  const cause = stats.isDirectory() ? "is not empty" : "is a file";
  throw new UserError(`${printable(folder)} ${cause}. Name a new or empty folder.`);
}

/** If a write fails, the folder is left empty, so that nobody takes half a workbook for a whole. */
function layOut(folder: string): void {
  const files = filesToHandOn(ROOT);
  for (const path of strayPaths(ROOT)) {
    console.error(`Not part of the workbook, so left out: ${printable(path)}`);
  }
  mkdirSync(folder, { recursive: true });
  try {
    for (const { path, content, executable } of files) {
      const file = join(folder, path);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, content, { flag: "wx", mode: executable ? 0o777 : 0o666 });
    }
  } catch (error) {
    for (const top of new Set(files.map(({ path }) => path.split("/")[0]))) {
      rmSync(join(folder, top), { recursive: true, force: true });
    }
    throw error;
  }
}

/** As it must be typed: Windows' shells take double quotes, and the others single. */
function quoted(folder: string): string {
  if (/^[\w./][\w./-]*$/.test(folder)) return folder;
  if (process.platform === "win32") return `"${folder}"`;
  return `'${folder.replace(/^-/, "./-").replaceAll("'", "'\\''")}'`;
}

export async function run(args: string[]): Promise<ExitCode> {
  const { positionals } = parseArguments(args, {});
  const [folder] = positionals;
  if (!folder || positionals.length > 1) {
    throw new UserError("Name one folder, as in: offside init my-workbook");
  }
  try {
    refuseIfUsed(folder);
    layOut(folder);
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(printable(`Cannot lay out ${folder}: ${causeOf(error)}.`));
  }
  const enter = resolve(folder) === process.cwd() ? [] : [`cd ${printable(quoted(folder))}`];
  const steps = [...enter, "npm start"].map((step) => `  ${step}`);
  console.log(`Your workbook is in ${printable(resolve(folder))}. Next:\n\n${steps.join("\n")}`);
  return 0;
}
