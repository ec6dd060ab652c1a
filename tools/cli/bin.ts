#!/usr/bin/env node
// The installed `offside` command. It has no test runner, so a workbook does what needs one.
import { handOver } from "./hand-over.ts";
import { needsWorkbook } from "./verbs.ts";

const args = process.argv.slice(2);
if (needsWorkbook(args)) await handOver(args);
else await import("../offside.ts");
