// How the command starts, and how it ends when a standard stream lets it down.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { ROOT, readText } from "../book/files.ts";
import { emptyWorkbook, runNode } from "../book/testing/workbook.ts";

const LAUNCH = join(ROOT, "tools/launch.js");

function open(path: string, flags: string) {
  const fd = openSync(path, flags);
  onTestFinished(() => closeSync(fd));
  return fd;
}

it.each([
  ["check", "if a:\nb\n", 1],
  ["dates", "03/04/2020\n", 1],
  ["dates", "2020-04-03\n", 0],
])("%s on %j stops with code %i when its reader goes away", async (verb, piece, code) => {
  const { root, write } = emptyWorkbook();
  write("input", piece.repeat(100_000));
  const child = spawn(process.execPath, [LAUNCH, verb, join(root, "input")]);
  const said = child.stderr.toArray();
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await once(child, "close")).toEqual([code, null]);
  const stderr = (await said).join("");
  expect(stderr).not.toContain("EPIPE");
  if (code === 0) expect(stderr).toBe("");
});

describe.skipIf(!existsSync("/dev/full")).each(["check", "outline", "dates"])("%s", (verb) => {
  it("names a full disk", () => {
    const { status, stderr } = spawnSync(process.execPath, [LAUNCH, verb, "-"], {
      input: "def a():\n",
      stdio: ["pipe", open("/dev/full", "w"), "pipe"],
    });
    expect(status).toBe(2);
    expect(String(stderr)).toMatch(/Cannot write to standard output: no space left on device\.\n$/);
  });

  it("refuses a folder as standard input", () => {
    const { status, stderr } = spawnSync(process.execPath, [LAUNCH, verb, "-"], {
      stdio: [open(ROOT, "r"), "pipe", "pipe"],
    });
    expect([status, String(stderr)]).toEqual([2, expect.stringContaining("it is a folder")]);
  });
});

it.skipIf(!existsSync("/dev/full")).each([
  ["a\n", 0],
  ["a\0\n", 2],
])("check on %j exits %i though standard error is lost", (input, code) => {
  const { status } = spawnSync(process.execPath, [LAUNCH, "check", "-"], {
    input,
    stdio: ["pipe", "pipe", open("/dev/full", "w")],
  });
  expect(status).toBe(code);
});

it("takes no notice of a tsconfig.json in the folder where it is run", async () => {
  const { root, write } = emptyWorkbook();
  write("tsconfig.json", '{ "extends": "./missing.json" }');
  expect(await runNode([LAUNCH, "--version"], root)).toMatchObject({ code: 0, stderr: "" });
});

it("gives the source's own lines under OFFSIDE_DEBUG", async () => {
  vi.stubEnv("OFFSIDE_DEBUG", "1");
  const { stderr } = await runNode([LAUNCH, "no-such-verb"], ROOT);
  const line = Number(/cli[/\\]main\.ts:(\d+)/.exec(stderr)?.[1]);
  expect(readText("tools/cli/main.ts").split("\n")[line - 1]).toContain("There is no verb");
});
