import { spawnSync } from "node:child_process";
import { chmodSync, rmSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterEach, describe, expect, it, vi } from "vitest";
import { ROOT, readText } from "../book/files.ts";
import { copyWorkbook, emptyWorkbook, plainEnvironment } from "../book/testing/workbook.ts";
import { parseArguments } from "../terminal/command.ts";

const { scripts }: { scripts: Record<string, string> } = JSON.parse(readText("package.json"));

function node(cwd: string, args: string[], settings = {}) {
  const env = { ...plainEnvironment(), NODE_PATH: "", NODE_ENV: "", ...settings };
  return spawnSync(process.execPath, args, { cwd, env, encoding: "utf8" });
}

it("every script starts with one of the two files that need no package", () => {
  const guarded = /^node tools\/(?:launch|cli\/ready)\.js(?: |$)/;
  expect(Object.values(scripts).filter((script) => !guarded.test(script))).toEqual([]);
});

describe("with no packages,", () => {
  /** A workbook, and a stand-in for npm that prints its arguments and links the real packages. */
  function freshClone(works = true) {
    const { root, write } = copyWorkbook({ site: true });
    const packages = join(root, "node_modules");
    rmSync(packages);
    const link = `fs.rmSync("node_modules", { recursive: true, force: true });
      fs.symlinkSync(${JSON.stringify(join(ROOT, "node_modules"))}, "node_modules", "junction");`;
    write(
      "bin/npm.cjs",
      `const fs = require("node:fs");
      console.log("npm", ...process.argv.slice(2));
      ${works ? link : "process.exit(1);"}`,
    );
    write("bin/npm.cmd", '@node "%~dp0npm.cjs" %*');
    write("bin/npm", '#!/bin/sh\nexec node "$0.cjs" "$@"');
    chmodSync(join(root, "bin/npm"), 0o755);
    vi.stubEnv("PATH", join(root, "bin") + delimiter + process.env.PATH);
    const run = (name: string, agent = "npm/11") =>
      node(root, [...scripts[name].split(" ").slice(1), "--help"], {
        INIT_CWD: root,
        npm_lifecycle_event: name,
        npm_lifecycle_script: scripts[name],
        npm_config_user_agent: agent,
      });
    return { run, write };
  }

  it.each(["start", "test", "learn"])("npm's %s installs the locked ones, once", (name) => {
    const { run } = freshClone();
    const ran = { status: 0, stdout: expect.stringMatching(/^Usage: /) };
    const stderr = expect.stringMatching(/^Installing .*\nnpm ci --include=dev /);
    expect(run(name)).toMatchObject({ ...ran, stderr });
    expect(run(name)).toMatchObject({ ...ran, stderr: "" });
  });

  it("an install that was cut short is finished, and keeps what is there", () => {
    const { run, write } = freshClone();
    write("node_modules/ignore/package.json", "{}");
    const stderr = expect.stringContaining("\nnpm install --no-save --include=dev ");
    expect(run("test")).toMatchObject({ status: 0, stderr });
  });

  it("an install that fails stops the script", () => {
    const stderr = expect.stringMatching(/could not be installed, so nothing was run.\n$/);
    expect(freshClone(false).run("start")).toMatchObject({ status: 2, stdout: "", stderr });
  });

  it.each([
    ["test", "pnpm/11"],
    ["prepare", "npm/11"],
  ])("%s under %s says what to run, and installs nothing", (name, agent) => {
    const stderr = expect.stringMatching(/^This workbook lacks .*\n\n {2}npm install/);
    expect(freshClone().run(name, agent)).toMatchObject({ status: 2, stderr });
  });
});

it.each([
  ["18.20.8", false],
  ["20.18.3", false],
  ["20.19.0", true],
  ["21.7.3", false],
  ["22.11.0", false],
  ["22.12.0", true],
  ["24.0.0", true],
])("Node %s is taken: %s", (version, taken) => {
  const { root, write } = emptyWorkbook();
  write("as.cjs", `Object.defineProperty(process.versions, "node", { value: "${version}" });`);
  const stderr = `Offside needs Node 20.19, or 22.12 or later, and this is Node ${version}.\n`;
  expect(node(root, ["--require", "./as.cjs", join(ROOT, "tools/cli/ready.js")])).toMatchObject(
    taken ? { status: 0, stderr: "" } : { status: 2, stderr },
  );
});

// A link that Node is told to preserve stands in for a small drive letter.
it("loads the tools by their real path, whichever path started it", () => {
  const { root, write } = copyWorkbook();
  write("tools/offside.ts", "console.log(import.meta.url);");
  const alias = join(emptyWorkbook().root, "alias");
  symlinkSync(root, alias, "junction");
  const flags = ["--preserve-symlinks", "--preserve-symlinks-main"];
  const { stdout } = node(alias, [...flags, join(alias, "tools/launch.js")]);
  expect(stdout).toBe(`${pathToFileURL(join(root, "tools/offside.ts"))}\n`);
});

it("each package manager's call reaches the verb", () => {
  const { root, write } = copyWorkbook();
  write("a.py", "def f(): 1\n");
  const script = {
    INIT_CWD: root,
    npm_lifecycle_script: scripts.offside,
    npm_lifecycle_event: "offside",
  };
  const pnpm = { ...script, npm_config_user_agent: "pnpm/11" };
  expect(node(root, ["tools/launch.js", "--", "outline", "a.py"], pnpm).stdout).toContain("def f");
  const npm = { ...script, npm_config_user_agent: "npm/11", npm_config_rule: "true" };
  const { status, stderr } = node(root, ["tools/launch.js", "check", "article", "a.py"], npm);
  expect([status, stderr]).toEqual([2, expect.stringContaining("npm run offside -- ")]);
});

describe("a flag that npm kept", () => {
  afterEach(() => vi.unstubAllEnvs());

  function parse(settings: Record<string, string>, args: string[] = [], pid = process.pid) {
    vi.stubEnv("OFFSIDE_NPM_SCRIPT", String(pid));
    for (const [name, value] of Object.entries(settings)) vi.stubEnv(`npm_config_${name}`, value);
    const [flag, text] = [{ type: "boolean" }, { type: "string" }] as const;
    const options = { diff: flag, yes: flag, "no-header": flag, port: text, format: text };
    return { ...parseArguments(args, options).values };
  }

  it.each([
    [{ diff: "true" }, [], { diff: true }],
    [{ header: "" }, [], { "no-header": true }],
    [{ port: "80" }, [], { port: "80" }],
    [{ port: "true" }, ["--port=1"], { port: "1" }],
    [{ yes: "true" }, [], {}],
    [{}, ["--format", "json"], { format: "json" }],
  ])("as %j, with %j, gives %j", (settings, args, values) => {
    expect(parse(settings, args)).toEqual(values);
  });

  it.each([
    [{ port: "true" }, ["80"], "--port"],
    [{ diff: "a.py" }, [], "--diff"],
    [{}, ["json"], "--format"],
    [{}, ["svg"], "--format"],
    [{ port: "" }, [], "--port"],
  ])("as %j, with %j, is refused", (settings, args, flag) => {
    expect(() => parse(settings, args)).toThrow(`npm kept ${flag} for itself`);
  });

  it("stops a verb if it asks for a dry run, but not what npm pack --dry-run runs", () => {
    vi.stubEnv("npm_lifecycle_script", "node tools/launch.js");
    expect(() => parse({ dry_run: "true" })).toThrow("Unknown option --dry-run");
    vi.stubEnv("npm_lifecycle_script", "node tools/release/package/build.ts");
    expect(parse({ dry_run: "true" })).toEqual({});
  });

  it("is not meant for a process that the script starts", () => {
    expect(parse({ diff: "true" }, [], process.ppid)).toEqual({});
  });
});
