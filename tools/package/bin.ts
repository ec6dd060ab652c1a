#!/usr/bin/env node
// The installed `offside` command. It has no test runner, so a workbook does what needs one.
import { needsWorkbook } from "../cli/verbs.ts";

const args = process.argv.slice(2);
if (needsWorkbook(args)) await (await import("./hand-over.ts")).handOver(args);
else await import("../offside.ts");
