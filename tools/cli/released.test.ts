import { expect, it } from "vitest";
import { ROOT } from "../book/files.ts";
import { runNode } from "../book/testing/workbook.ts";
import { LATEST, pinned } from "../release/pinned/release.ts";
import { STANDALONE_VERBS, WORKBOOK_VERBS } from "./verbs.ts";

const VERBS = { ...STANDALONE_VERBS, ...WORKBOOK_VERBS };

it.each(Object.entries(pinned(LATEST, "flags")))("%s knows its flags", async (verb, flags) => {
  // The first unknown option is named, and stops the verb before it does anything.
  const args = [...flags.map((flag) => `${flag}=1`), "--unheard-of"];
  const { run } = await VERBS[verb].load();
  await expect(run(args)).rejects.toThrow("Unknown option --unheard-of");
});

it.each(pinned(LATEST, "json"))("$command prints what it did (%#)", async (call) => {
  const args = ["tools/launch.js", ...call.command.split(" ")];
  const { code, stdout } = await runNode(args, ROOT, call.input);
  expect({ code, output: JSON.parse(stdout) }).toMatchObject({
    code: call.code,
    output: call.output,
  });
});

function keysOf(value: unknown, prefix = ""): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => keysOf(item, prefix));
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => [
    prefix + key,
    ...keysOf(inner, `${prefix}${key}.`),
  ]);
}

it.each(Object.entries(pinned(LATEST, "keys")))("%s keeps its keys", async (command, keys) => {
  const { stdout } = await runNode(["tools/launch.js", ...command.split(" ")], ROOT);
  expect(keysOf(JSON.parse(stdout))).toEqual(expect.arrayContaining(keys));
});
