import { existsSync } from "node:fs";
import { guardOutput } from "./terminal/output.ts";

guardOutput();
// This comes before the rest is loaded, since an update that was killed may have broken the rest.
if (existsSync(new URL("../.offside/backups", import.meta.url))) {
  (await import("./learner/update/resume.ts")).resumeUpdate();
}
const { main } = await import("./cli/main.ts");
main(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
