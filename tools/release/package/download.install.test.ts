// `npm run test:install`: the workbook, as the reader of a published site gets it.
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { unzipSync } from "fflate";
import { expect, it } from "vitest";
import { ROOT } from "../../book/files.ts";
import { NPM, node, scratch, succeed } from "./testing.ts";

it("the site's download installs, and runs lesson 1", () => {
  const site = join(scratch, "site");
  succeed(node(ROOT, NPM, "run", "build", "--", "--out", site));
  const files = unzipSync(fs.readFileSync(join(site, "offside-workbook.zip")));
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(scratch, path)), { recursive: true });
    fs.writeFileSync(join(scratch, path), content);
  }
  const workbook = join(scratch, "offside-workbook");
  succeed(node(workbook, NPM, "test", "--", "lesson1", "--solution"));
  expect(node(workbook, NPM, "test", "--", "lesson1").code).toBe(1);
});
