// The README's first commands, typed into this system's shell in a clone with nothing installed.
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { spawn } from "@lydell/node-pty";
import { beforeAll, expect, it, onTestFinished, vi } from "vitest";
import { readText } from "../../book/files.ts";
import { plainEnvironment } from "../../book/testing/workbook.ts";
import { commitSnapshot, git, run, scratch } from "./testing.ts";

const clone = join(scratch, "my clone");

beforeAll(() => {
  git(scratch, "init", clone);
  commitSnapshot(clone);
});

function shell(): [program: string, args: string[]] {
  if (process.platform === "win32") return ["cmd.exe", []];
  return run(scratch, "zsh", ["--version"]).code === 0 ? ["zsh", ["-f", "-i"]] : ["sh", ["-i"]];
}

/** Types one of the README's blocks, and gives a way to wait for what the screen then shows. */
function type(command: string) {
  expect(readText("README.md")).toContain(`\`\`\`sh\n${command}\n\`\`\``);
  const env = { ...plainEnvironment(), PORT: "0" };
  const terminal = spawn(...shell(), { cwd: clone, env, cols: 120, rows: 40 });
  const ended = new Promise((resolve) => terminal.onExit(resolve));
  let screen = "";
  terminal.onData((data) => {
    screen += data;
  });
  onTestFinished(async () => {
    terminal.write("\x03");
    terminal.kill();
    await ended;
  });
  terminal.write(`${command}\r`);
  return (pattern: RegExp) =>
    vi.waitFor(
      () => {
        const text = stripVTControlCharacters(screen);
        expect(text).toMatch(pattern);
        return pattern.exec(text)?.[0] ?? "";
      },
      { timeout: 300_000 },
    );
}

it("npm start installs the packages, changes no file, and serves the site", async () => {
  const shown = type("npm start");
  await shown(/Installing the workbook's packages first/);
  const address = await shown(/(?<=Offside is at )http:\S+(?=\s)/);
  expect(await (await fetch(address)).text()).toContain("Offside");
  expect(git(clone, "status", "--porcelain")).toBe("");
});

it("npm test -- lesson1 checks the starter", async () => {
  await type("npm test -- lesson1")(/Lesson 1.*not started/is);
});

it("npm run learn opens lesson 1", async () => {
  await type("npm run learn")(/A naive lexer/);
});
