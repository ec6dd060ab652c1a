import { describe, expect, it } from "vitest";
import { applied, edited, imported, NO_WORK } from "./changes.ts";
import type { LessonWork } from "./format.ts";
import { KEY_PREFIX, WorkStore } from "./store.ts";

const LESSON = "01-first";
const texts = ({ draft, backups }: LessonWork) => [draft?.text, ...backups.map((old) => old.text)];
const typed = (text: string) => edited(NO_WORK, "", text);

/** Two tabs on one storage, whose items are its own properties, as in a browser. */
function browser(items: Record<string, string> = {}) {
  const limits = { full: false };
  const storage = Object.setPrototypeOf(items, {
    getItem: (key: string) => items[key] ?? null,
    removeItem: (key: string) => delete items[key],
    setItem(key: string, value: string) {
      if (limits.full) throw new DOMException("full", "QuotaExceededError");
      items[key] = value;
    },
  });
  return { items, limits, tab: new WorkStore(() => storage), other: new WorkStore(() => storage) };
}

describe("changes", () => {
  it("undo a reset, and keep what was typed since", () => {
    const reset = applied(typed("a"), { kind: "reset" });
    const undone = applied(edited(reset, "starter", "b"), { kind: "undo" });
    expect(texts(undone)).toEqual(["a", "a", "b"]);
  });

  it("back up another tab's draft before typing over it", () => {
    expect(texts(edited(typed("theirs"), "starter", "mine"))).toEqual(["mine", "theirs"]);
  });

  it("import without losing a draft, and twice as once", () => {
    const incoming = applied(typed("old"), { kind: "restore", text: "new" });
    const once = imported(typed("mine"), incoming);
    expect(texts(once)).toEqual(["new", "old", "mine"]);
    expect(imported(once, incoming)).toEqual(once);
    expect(texts(imported(typed("mine"), NO_WORK))).toEqual(["mine"]);
  });
});

describe("the store", () => {
  it("writes a versioned record that another tab reads", () => {
    const { items, tab, other } = browser();
    tab.update(LESSON, () => typed("a"));
    expect(JSON.parse(items[KEY_PREFIX + LESSON]).version).toBe(1);
    expect(other.all()).toEqual({ [LESSON]: typed("a") });
  });

  it("holds work in memory while storage is full, and then loses neither tab's draft", () => {
    const { limits, tab, other } = browser();
    limits.full = true;
    tab.update(LESSON, () => typed("mine"));
    expect(tab.warnings).toEqual([expect.stringContaining("full")]);
    expect(tab.all()).toEqual({ [LESSON]: typed("mine") });
    limits.full = false;
    other.update(LESSON, () => typed("theirs"));
    tab.update(LESSON, (work) => edited(work, "mine", "mine!"));
    expect(texts(other.get(LESSON))).toEqual(["mine!", "theirs"]);
    expect([tab.warnings, tab.hasUnsaved]).toEqual([[], false]);
  });

  it.each(["{", "", "null", '{"version":1}', '{"version":1,"draft":7,"backups":[]}'])(
    "sets the damaged record %j aside",
    (record) => {
      const { items, tab } = browser({ [KEY_PREFIX + LESSON]: record });
      tab.update(LESSON, () => typed("a"));
      expect(Object.values(items)).toEqual([record, expect.stringContaining('"a"')]);
      expect(tab.warnings).toEqual([expect.stringContaining("set aside")]);
    },
  );

  it.each([
    ["a newer record", '{"version":2}', false],
    ["a damaged record that there is no room to set aside", "{", true],
  ])("never replaces %s", (_, record, full) => {
    const { items, limits, tab } = browser({ [KEY_PREFIX + LESSON]: record });
    limits.full = full;
    tab.update(LESSON, () => typed("a"));
    expect(Object.values(items)).toEqual([record]);
    expect([texts(tab.get(LESSON)), tab.warnings.length]).toEqual([["a"], 1]);
  });
});
