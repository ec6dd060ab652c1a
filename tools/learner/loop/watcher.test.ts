import { rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { it } from "vitest";
import { FIRST, mistaken, solved, withinWords } from "../../book/testing/practice.ts";
import { practiceWorkbook } from "../../book/testing/workbook.ts";
import { openLoop } from "./testing.ts";

it.skipIf(process.platform === "win32")(
  "sees the last of several quick writes, and saves in a folder that has been replaced",
  { timeout: 120_000 },
  async () => {
    const { root, write } = practiceWorkbook();
    const { shows } = openLoop(root, ["1"]);
    await shows("not started");
    // An editor that formats on save writes twice.
    write(FIRST, withinWords("const x = ;"));
    await sleep(20);
    write(FIRST, mistaken);
    await shows("3 of 5 tests pass");
    rmSync(join(root, "exercises"), { recursive: true });
    await shows("is missing");
    write(FIRST, solved);
    await shows("all 5 tests pass");
    write(FIRST, mistaken);
    await shows("3 of 5 tests pass");
  },
);
