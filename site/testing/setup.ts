// Runs once before the browser tests: builds the site, and serves it under a sub-path.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import sirv from "sirv";
import type { TestProject } from "vitest/node";
import { buildSite } from "../generator/site.ts";
import { listen } from "../server/serve.ts";

export interface TestSite {
  outDir: string;
  /** Every page, such as "lessons/01-naive-lexer.html". */
  addresses: string[];
  /** The site's root in each of the two ways that it is read. Both end with a slash. */
  urls: { http: string; file: string };
}

declare module "vitest" {
  interface ProvidedContext {
    site: TestSite;
  }
}

const SUB_PATH = "some/sub path";

export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const folder = mkdtempSync(join(tmpdir(), "offside site "));
  const { outDir, addresses } = await buildSite({ outDir: join(folder, SUB_PATH) });
  const server = await listen(sirv(folder, { dev: true, etag: true }), 0);
  const urls = { http: `${server.url}${encodeURI(SUB_PATH)}/`, file: `${pathToFileURL(outDir)}/` };
  project.provide("site", { outDir, addresses, urls });
  return async () => {
    await server.close();
    rmSync(folder, { recursive: true, force: true });
  };
}
