import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { writeWhole } from "./disk.ts";

const FILE = "exercises/a.ts";

/** Writes 20 KB over FILE in a process of its own, once `setUp` has run, and gives any error. */
function writeAfter(setUp: string, root: string, limit?: string): string {
  const script = `
    import fs from "node:fs";
    ${setUp}
    const { writeWhole } = await import("./disk.ts");
    try { writeWhole("${FILE}", "x".repeat(20000), process.argv[1]); }
    catch (error) { console.log(error.message); }`;
  const node = [process.execPath, "--import", "tsx", "--input-type=module", "-e", script, root];
  const [command, ...args] = limit ? ["/bin/sh", "-c", `${limit}; exec "$@"`, "sh", ...node] : node;
  const env = { ...process.env, TSX_DISABLE_CACHE: "1" };
  return String(spawnSync(command, args, { cwd: import.meta.dirname, env }).stdout).trim();
}

function workbook() {
  const root = fs.mkdtempSync(join(tmpdir(), "offside-"));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  writeWhole(FILE, "old", root);
  return {
    root,
    read: (path: string) => fs.readFileSync(join(root, path), "utf8"),
    files: () => ["exercises", ".offside"].flatMap((one) => fs.readdirSync(join(root, one))),
  };
}

it("replaces a file in one step with no cp, and leaves nothing behind", () => {
  const { root, read, files } = workbook();
  const { ino } = fs.statSync(join(root, FILE));
  vi.stubEnv("PATH", "");
  writeWhole(FILE, "new", root);
  expect([read(FILE), files()]).toEqual(["new", ["a.ts", ".gitignore"]]);
  expect(fs.statSync(join(root, FILE)).ino).not.toBe(ino);
});

it("tries again when a rename is refused, as on Windows while another program reads the file", () => {
  const { root, read } = workbook();
  const refuseTwice = `
    const { renameSync } = fs;
    let left = 2;
    fs.renameSync = (from, to) => {
      if (to.endsWith("a.ts") && left-- > 0) throw Object.assign(new Error(), { code: "EPERM" });
      renameSync(from, to);
    };`;
  expect([writeAfter(refuseTwice, root), read(FILE).length]).toEqual(["", 20000]);
});

it.skipIf(process.platform === "win32")("leaves the file alone when a write is cut short", () => {
  const { root, read, files } = workbook();
  expect(writeAfter("", root, "ulimit -f 8")).toContain(`Cannot write ${FILE}: file too large`);
  expect([read(FILE), files()]).toEqual(["old", ["a.ts", ".gitignore"]]);
});

it.runIf(fs.existsSync("/dev/shm"))("writes an exercise that is on another disk", () => {
  const { root } = workbook();
  fs.rmSync(join(root, "exercises"), { recursive: true });
  const elsewhere = fs.mkdtempSync("/dev/shm/offside-");
  onTestFinished(() => fs.rmSync(elsewhere, { recursive: true }));
  fs.symlinkSync(elsewhere, join(root, "exercises"));
  for (const text of ["first", "second"]) writeWhole(FILE, text, root);
  expect(fs.readdirSync(elsewhere)).toEqual(["a.ts"]);
  expect(fs.readFileSync(join(elsewhere, "a.ts"), "utf8")).toBe("second");
});
