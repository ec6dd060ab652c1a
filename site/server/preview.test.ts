import { rmSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { readIfPresent } from "../../tools/book/files.ts";
import { EXERCISE, PAGE, PROSE_LINE, smallWorkbook, TEXT } from "../testing/workbook.ts";
import { preview } from "./preview.ts";
import { listen } from "./serve.ts";

async function serving(port = 0) {
  const workbook = smallWorkbook();
  const reports: string[] = [];
  const server = await preview({ root: workbook.root, port, report: (line) => reports.push(line) });
  onTestFinished(server.close);
  const read = async (address: string) => (await fetch(server.url + address)).text();
  return { ...workbook, ...server, reports, read };
}

/** `fetch` would tidy the path before it sent it. */
function statusOf(port: number, path: string, headers = {}) {
  return new Promise((resolve, reject) => {
    const request = get({ host: "127.0.0.1", port, path, headers });
    request.on("response", (response) => resolve(response.resume().statusCode)).on("error", reject);
  });
}

describe("the server of npm start", () => {
  it("serves the site, and nothing beside it", async () => {
    const { port, write } = await serving();
    write("site/private.txt", "private");
    write("site/dist-2/private.txt", "private");
    const outside = ["/../private.txt", "/..%2fprivate.txt", "/%2e%2e/dist-2/private.txt"];
    for (const path of [...outside, `/${TEXT}`, "/lessons/", "/%", "/%00"]) {
      expect(await statusOf(port, path), path).toBe(404);
    }
    for (const path of ["/", "/?from=mail", `/${PAGE}`, "/assets/site.css"]) {
      expect(await statusOf(port, path), path).toBe(200);
    }
    for (const range of ["bytes=5-2", "bytes=-5", "bytes=0-1,4-2", "bytes=1e9-", "lines"]) {
      expect(await statusOf(port, "/assets/site.css", { range }), range).toBe(200);
    }
  });

  it("answers only to the names of loopback", async () => {
    const { port, close } = await listen((_, response) => response.end(), 0);
    onTestFinished(close);
    for (const host of [
      "localhost",
      `LOCALHOST:${port}`,
      "a.localhost:80",
      "[::1]:1",
      "127.0.0.1",
    ]) {
      expect(await statusOf(port, "/", { host }), host).toBe(200);
    }
    for (const host of ["example.invalid", "localhost.example.invalid", "127.0.0.1.invalid:80"]) {
      expect(await statusOf(port, "/", { host }), host).toBe(403);
    }
  });

  it("takes another port if its own is busy, and adds the reload script to no file", async () => {
    const other = await listen((_, response) => response.end("other"), 0);
    onTestFinished(other.close);
    const { url, port, read, built } = await serving(other.port);
    expect(port).not.toBe(other.port);
    expect(url).toBe(`http://127.0.0.1:${port}/`);
    expect(await read("")).toContain("Halve it");
    expect(await read(PAGE)).toContain("/live/reload.js");
    expect(built(PAGE)).not.toContain("/live/");
  });

  it("keeps the history of an exercise with no page open, and outlives a broken solution", async () => {
    const { root, write, read, reports } = await serving();
    const patiently = { timeout: 30_000 };
    const stored = (path: string) => () => readIfPresent(`.offside/${path}`, root);
    write(EXERCISE, "// mine");
    await expect.poll(stored("seen/01-halve.json"), patiently).toContain("// mine");
    rmSync(join(root, EXERCISE));
    await expect.poll(stored(`backups/0001/${EXERCISE}`), patiently).toBe("// mine");

    rmSync(join(root, "solutions/01-halve.ts"));
    write(EXERCISE, "// again");
    await expect.poll(() => reports.length, patiently).toBeGreaterThan(1);
    expect(await read("assets/site.css")).not.toBe("");
  });

  it("keeps the last good site through a bad edit, and takes up the next good one", async () => {
    const { edit, write, read, reports } = await serving();
    const patiently = { timeout: 30_000 };
    edit(TEXT, "PROSE", "[Oolong](gone.md)");
    await expect.poll(() => reports.join(), patiently).toContain(`${TEXT}:${PROSE_LINE}: `);
    expect(await read(PAGE)).toContain("PROSE");

    write("docs/tea.md", "# Tea\n");
    edit(TEXT, "gone.md", "../../docs/tea.md");
    await expect.poll(() => read(PAGE), patiently).toContain('"../docs/tea.html">Oolong');
  });
});
