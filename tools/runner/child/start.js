// The entry of a guarded child process: `node start.js ENGINE`.
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const unregister = require("tsx/cjs/api").register();
const { serve } = require("./serve.ts");
const { perform } = require(`./${process.argv[2]}.ts`);
// The hook would slow down every library that an engine goes on to load.
unregister();
serve(perform);
