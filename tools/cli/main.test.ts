import { afterEach, describe, expect, it, vi } from "vitest";
import { main } from "./main.ts";
import { needsWorkbook, STANDALONE_VERBS, WORKBOOK_VERBS } from "./verbs.ts";

const VERBS = Object.keys({ ...STANDALONE_VERBS, ...WORKBOOK_VERBS });

async function offside(...args: string[]) {
  const [log, error] = (["log", "error"] as const).map((name) =>
    vi.spyOn(console, name).mockImplementation(() => undefined),
  );
  const code = await main(args);
  return { code, stdout: log.mock.calls.join("\n"), stderr: error.mock.calls.join("\n") };
}

afterEach(() => vi.restoreAllMocks());

describe("offside", () => {
  it.each(VERBS)("%s has --help", async (verb) => {
    const stdout = expect.stringMatching(`^Usage: .*${verb}`);
    expect(await offside(verb, "--help")).toEqual({ code: 0, stdout, stderr: "" });
  });

  it("lists every verb", async () => {
    const { code, stdout } = await offside("--help");
    expect([code, stdout.match(/(?<=^ {2})\w+/gm)]).toEqual([0, VERBS]);
  });

  it("gives its version", async () => {
    expect((await offside("--version")).stdout).toMatch(/^\d+\.\d+\.\d+/);
  });

  it.each([
    [[], "Usage: offside VERB"],
    [["chekc"], 'There is no verb "chekc". Did you mean check?'],
    [["constructor"], 'There is no verb "constructor".\n'],
    [["\x1b[2J"], 'There is no verb "␛[2J".'],
    [["check"], "Name a file or a folder."],
    [["check", "a.py", "--fromat"], "Unknown option --fromat. Did you mean --format?"],
    [["check", "a.py", "--format"], "'--format <value>' argument missing"],
    [["outline", "a.py", "--format", "github"], '--format takes text or json, not "github".'],
    [["init"], "Name one folder"],
  ])("refuses %j with exit code 2", async (args, message) => {
    const stderr = expect.stringContaining(message);
    expect(await offside(...args)).toEqual({ code: 2, stdout: "", stderr });
  });
});

it.each([
  ["hint 3", true],
  ["help reset", true],
  ["check . --mine", true],
  ["check --mine --help", false],
  ["check -- --mine", false],
  ["init here", false],
  ["help", false],
])("offside %s needs a workbook: %s", (line, expected) => {
  expect(needsWorkbook(line.split(" "))).toBe(expected);
});
