// Starts each npm script that is not a verb: node tools/cli/ready.js [SCRIPT.ts [ARGUMENT]...]
import { adoptScriptCall, start } from "./set-up.js";

const [script] = process.argv.splice(2, 1);
adoptScriptCall(0);
await start(script);
