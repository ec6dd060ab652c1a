import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, it, vi } from "vitest";
import { readText } from "../book/files.ts";
import { copyWorkbook, plainEnvironment } from "../book/testing/workbook.ts";
import { parseArguments } from "../terminal/command.ts";

const { scripts }: { scripts: Record<string, string> } = JSON.parse(readText("package.json"));

function node(cwd: string, args: string[], settings = {}) {
  const env = { ...plainEnvironment(), NODE_PATH: "", NODE_ENV: "", ...settings };
  return spawnSync(process.execPath, args, { cwd, env, encoding: "utf8" });
}

describe("before npm install,", () => {
  it("every script starts with one of the two files that need no package", () => {
    const guarded = /^node (?:--import \.\/)?tools\/(?:launch|cli\/ready)\.js(?: |$)/;
    expect(Object.values(scripts).filter((script) => !guarded.test(script))).toEqual([]);
  });

  it("each says what to run", () => {
    const { root, write } = copyWorkbook();
    rmSync(join(root, "node_modules"));
    const advice = (ending: string) => ({
      status: 2,
      stderr: expect.stringMatching(`\n  ${ending}\n$`),
    });
    expect(node(root, ["tools/launch.js", "test"])).toMatchObject(advice("npm install"));
    write("node_modules/ignore/package.json", "{}");
    const start = scripts.start.split(" ").slice(1);
    expect(node(root, start)).toMatchObject(advice("npm install --include=dev"));
  });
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
