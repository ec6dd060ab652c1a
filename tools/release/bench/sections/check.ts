import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { DecodingError, decodeSource } from "../../../../library/index.ts";
import { ROOT } from "../../../book/files.ts";
import { sideBySide } from "../measure.ts";
import { timeNode, timeProgram } from "../processes.ts";
import type { Ratio } from "../result.ts";
import { buildCommand, SCRATCH, write } from "../scratch.ts";

const PARSE = join(ROOT, "tools/release/bench/peers/parse.py");
const FIND_LIBRARY = "import sysconfig; print(sysconfig.get_path('stdlib'))";

const ask = (program: string, ...args: string[]): string => `${execFileSync(program, args)}`.trim();
const isInstalled = (program: string): boolean => spawnSync(program, ["--version"]).status === 0;

/** Python's own tests include a few files that are wrongly encoded on purpose. */
function canDecode(bytes: Buffer): boolean {
  try {
    decodeSource(bytes);
    return true;
  } catch (error) {
    if (error instanceof DecodingError) return false;
    throw error;
  }
}

export async function* measure(): AsyncGenerator<Ratio | string> {
  const python = ["python3", "python"].find(isInstalled);
  if (!python) return yield "Left out, since no Python is installed.";
  const cwd = ask(python, "-c", FIND_LIBRARY);
  const files = globSync("**/*.py", { cwd, ignore: "site-packages", absolute: true })
    .map((path) => readFileSync(path))
    .filter(canDecode);
  for (const [index, bytes] of files.entries()) write(`library/${index}.py`, bytes);
  const size = `${files.length} files, ${(Buffer.concat(files).length / 1e6).toFixed(1)} MB`;
  yield `The standard library of ${ask(python, "--version")}: ${size}.`;

  const [command, folder] = [await buildCommand("check"), join(SCRATCH, "library")];
  const findings = { codes: [0, 1] };
  const offside = (): Promise<number> => timeNode([command, "check", folder], findings);
  const parse = async (): Promise<number> => Number(ask(python, PARSE, folder));
  const of = await sideBySide(3, parse, offside);
  yield { label: "ast.parse / offside check", of, target: { atLeast: 6 } };

  if (!isInstalled("ruff")) return yield "Ruff is left out, since it is not installed.";
  // With these rules Ruff reports only the files that it cannot read or parse.
  const args = ["check", "--isolated", "--no-cache", "--select", "E9", folder];
  const beside = await sideBySide(5, offside, () => timeProgram("ruff", args, findings));
  yield { label: `offside check / ${ask("ruff", "--version")}`, of: beside };
}
