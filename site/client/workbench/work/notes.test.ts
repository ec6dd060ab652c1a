import { expect, it, vi } from "vitest";
import { Note } from "./notes.ts";

function holding(json: string | undefined) {
  const items: Record<string, string | undefined> = { "offside:n": json };
  const setItem = (key: string, value: string) => Object.assign(items, { [key]: value });
  vi.stubGlobal("localStorage", { getItem: (key: string) => items[key], setItem });
  return { items, note: new Note("n", { open: false, steps: [] }) };
}

it.each([undefined, "{", "null", '{"version":1,"steps":7}'])(
  "a note of %j starts afresh",
  (json) => {
    const { items, note } = holding(json);
    note.write({ open: true });
    expect(JSON.parse(items["offside:n"] ?? "")).toEqual({ version: 1, open: true, steps: [] });
  },
);

it("a note from a newer release is left alone, and the page still remembers", () => {
  const { items, note } = holding('{"version":2,"steps":[1]}');
  note.write({ open: true });
  expect([items["offside:n"], note.read()]).toEqual([
    '{"version":2,"steps":[1]}',
    { open: true, steps: [] },
  ]);
});
