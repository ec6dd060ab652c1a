// Runs the `offside` command from its TypeScript source.
import { register } from "tsx/esm/api";

register();
await import("./offside.ts");
