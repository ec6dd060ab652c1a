import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { asksForHelp } from "../terminal/command.ts";
import { WORKBOOK_VERBS } from "./verbs.ts";

const LAUNCHER = "tools/launch.js";
const LANDMARKS = [LAUNCHER, "tools/offside.ts", "lessons"];

function workbookAround(folder: string): string | undefined {
  if (LANDMARKS.every((path) => existsSync(join(folder, path)))) return folder;
  return dirname(folder) === folder ? undefined : workbookAround(dirname(folder));
}

function advice(command: string): string {
  return `offside ${command} works inside a workbook, and this folder is not in one. To get one:

  offside init my-workbook
  cd my-workbook
  npm start`;
}

/** Runs the command with the workbook's own tools, which match its lessons' version. */
export async function handOver(args: string[]): Promise<void> {
  const root = workbookAround(process.cwd());
  if (root !== undefined) {
    await import(pathToFileURL(join(root, LAUNCHER)).href);
    return;
  }
  const verb = args[0] === "help" ? args[1] : args[0];
  if (args[0] === "help" || asksForHelp(args)) {
    const { summary } = WORKBOOK_VERBS[verb];
    console.log(`Usage: offside ${verb} [ARGUMENTS]\n\n${summary}.\n\n${advice(verb)}`);
    return;
  }
  console.error(advice(verb === "check" ? "check --mine" : verb));
  process.exitCode = 2;
}
