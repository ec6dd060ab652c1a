// Plain JavaScript with no dependency, since it runs before any package is known to be there.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

/** On Windows, c:\ and C:\ are one folder, but Node would load each module once for each. */
const ROOT = realpathSync.native(fileURLToPath(new URL("../..", import.meta.url)));

const { INIT_CWD, npm_lifecycle_event: scriptName, npm_config_user_agent: agent } = process.env;
const byNpm = agent?.startsWith("npm/");

function stop(message) {
  console.error(message);
  process.exit(2);
}

/** The same range as `engines` in package.json. */
function demandNode() {
  const version = process.versions.node;
  const [major, minor] = version.split(".").map(Number);
  if ((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22) return;
  stop(`Offside needs Node 20.19, or 22.12 or later, and this is Node ${version}.`);
}

function missingPackage() {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(ROOT, "package.json")));
  const folders = createRequire(import.meta.url).resolve.paths("tsx");
  return Object.keys({ ...dependencies, ...devDependencies }).find(
    (name) => !folders.some((folder) => existsSync(join(folder, name, "package.json"))),
  );
}

function install() {
  // `npm ci` would first remove the packages that are there, which a failure cannot bring back.
  const verb = existsSync(join(ROOT, "node_modules")) ? "install --no-save" : "ci";
  console.error(`Installing the workbook's packages first, with npm ${verb}.`);
  // On Windows, only a shell can start npm. Standard output is kept for the script's own results.
  const options = { cwd: ROOT, shell: true, stdio: ["ignore", 2, 2] };
  const { status } = spawnSync(`npm ${verb} --include=dev --no-audit --no-fund`, options);
  if (status !== 0) stop("The packages could not be installed, so nothing was run.");
}

function demandPackages() {
  if (missingPackage() === undefined) return;
  // npm runs `prepare` and `prepack` in the middle of its own work.
  if (byNpm && INIT_CWD && !/^(?:pre|post)/.test(scriptName)) install();
  const missing = missingPackage();
  if (missing === undefined) return;
  stop(`This workbook lacks the package ${missing}. In ${ROOT} run:

  npm install --include=dev`);
}

/**
 * Makes up for how a package manager calls a script. `own` is the number of arguments that the
 * script's line in package.json supplies itself.
 */
export function adoptScriptCall(own) {
  // pnpm passes on the "--" that npm takes for itself.
  if (!byNpm && process.argv[2 + own] === "--") process.argv.splice(2 + own, 1);
  // Tells `parseArguments` that npm's settings may hold flags meant for this very process.
  if (byNpm) process.env.OFFSIDE_NPM_SCRIPT = String(process.pid);
}

/** Makes sure of Node and the packages, and runs the TypeScript file at `path`, if one is named. */
export async function start(path) {
  demandNode();
  demandPackages();
  // A process that this one starts is not the script that the user typed.
  delete process.env.INIT_CWD;
  if (path === undefined) return;
  try {
    // tsx would read the tsconfig.json of whichever folder the command is typed in.
    (await import("tsx/esm/api")).register({ tsconfig: false });
    await import(pathToFileURL(join(ROOT, path)).href);
  } catch (error) {
    stop(process.env.OFFSIDE_DEBUG ? error : error.message);
  }
}
