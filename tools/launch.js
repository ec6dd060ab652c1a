// Runs the `offside` command from its TypeScript source.
import { existsSync } from "node:fs";
import { adoptScriptCall, demandPackages } from "./cli/set-up.js";

demandPackages(["tsx"]);

const { INIT_CWD, npm_lifecycle_script: script, npm_lifecycle_event: name } = process.env;
if (INIT_CWD && script?.includes("tools/launch.js")) {
  // npm runs a script from the workbook's root, but a path counts from where it was typed.
  process.chdir(INIT_CWD);
  adoptScriptCall(name === "offside" ? 0 : 1);
}
delete process.env.INIT_CWD;

// tsx would read the tsconfig.json of whichever folder the command is typed in.
(await import("tsx/esm/api")).register({ tsconfig: false });

try {
  if (existsSync(new URL("../.offside/backups", import.meta.url))) {
    (await import("./learner/update/resume.ts")).resumeUpdate();
  }
  await import("./offside.ts");
} catch (error) {
  console.error(process.env.OFFSIDE_DEBUG ? error : error.message);
  process.exitCode = 2;
}
