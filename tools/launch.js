// Runs the `offside` command from its TypeScript source.
import { adoptScriptCall, start } from "./cli/set-up.js";

const { INIT_CWD, npm_lifecycle_script: script, npm_lifecycle_event: name } = process.env;
if (INIT_CWD && script?.includes("tools/launch.js")) {
  // npm runs a script from the workbook's root, but a path counts from where it was typed.
  process.chdir(INIT_CWD);
  adoptScriptCall(name === "offside" ? 0 : 1);
}

await start("tools/offside.ts");
