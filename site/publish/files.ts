import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DOWNLOAD, hasDownload, zipWorkbook } from "./download.ts";
import { NOT_FOUND, notFoundPage } from "./not-found.ts";
import { CARD, SITEMAP, sitemap } from "./sharing.ts";

interface Publication {
  root: string;
  outDir: string;
  addresses: string[];
  url: URL | undefined;
}

/** Writes what a public site needs beside its pages. */
export function writePublicFiles({ root, outDir, addresses, url }: Publication): void {
  writeFileSync(join(outDir, NOT_FOUND), notFoundPage(url?.href));
  if (hasDownload(root)) writeFileSync(join(outDir, DOWNLOAD), zipWorkbook(root));
  if (url) {
    writeFileSync(join(outDir, SITEMAP), sitemap(addresses, url));
    copyFileSync(new URL("card.png", import.meta.url), join(outDir, CARD));
  } else {
    for (const path of [SITEMAP, CARD]) rmSync(join(outDir, path), { force: true });
  }
}
