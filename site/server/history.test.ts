// The rule: work that is replaced by anything but typing on it goes into the history.
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { readLesson } from "../../tools/book/catalogue.ts";
import { starterOf } from "../../tools/book/starter.ts";
import { resetExercise, undoReset } from "../../tools/learner/store/reset.ts";
import { LATEST, pinned } from "../../tools/release/pinned/release.ts";
import { FileWork } from "../client/live/file-work.ts";
import type { Ask } from "../client/live/server.ts";
import { BrowserWork } from "../client/workbench/work/browser-work.ts";
import { storageOf } from "../testing/storage.ts";
import { smallWorkbook } from "../testing/workbook.ts";
import { changeExercise, exerciseFiles } from "./exercises.ts";

const FOLDER = "01-halve";

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  vi.stubGlobal("navigator", {});
  vi.stubGlobal("localStorage", storageOf());
});
afterEach(() => void vi.useRealTimers());

const settled = () => new Promise(setImmediate);

/** The real server and pages, with a network between them that a test can break. */
function world(folder = FOLDER) {
  const { root, write, addLesson } = smallWorkbook();
  addLesson(folder);
  const lesson = readLesson(folder, root);
  const path = join(root, lesson.paths.exercise);
  const look = () => exerciseFiles([lesson], root);
  const network = { state: "up", late: [] as (() => unknown)[] };
  const ask: Ask = async (_, change) => {
    const deliver = () => !change || changeExercise(lesson, change, root);
    if (network.state === "hung") network.late.push(deliver);
    if (network.state === "loses answers") deliver();
    if (network.state !== "up") throw new Error("No answer.");
    const answer = { isMade: deliver(), files: look() };
    await Promise.resolve();
    return answer;
  };
  return {
    root,
    lesson,
    network,
    look,
    starter: starterOf(lesson, root),
    open: (through = ask) => new FileWork(through, look(), root),
    ask,
    onDisk: () => (existsSync(path) ? readFileSync(path, "utf8") : undefined),
    save: (text: string) => write(lesson.paths.exercise, text),
    remove: () => rmSync(path, { force: true }),
    history: () => look()[folder].history.map(({ text }) => text),
  };
}

const type = (tab: BrowserWork, text: string) => tab.edit(FOLDER, tab.textOf(FOLDER) ?? "", text);

const ACTIONS = [
  ...["type", "type", "type", "pause", "pause", "reload", "reset", "undo", "restore"],
  ...["save outside", "save an old copy", "delete", "reset in a terminal", "undo in a terminal"],
  ...["stopped", "hung", "loses answers", "up", "up"],
];

const stories = fc.array(
  fc.record({
    action: fc.constantFrom(...ACTIONS),
    tab: fc.nat(1),
    pick: fc.nat(9),
    waits: fc.boolean(),
  }),
  { maxLength: 30, size: "max" },
);

type Story = typeof stories extends fc.Arbitrary<infer T> ? T : never;

/** Plays a story under npm start, and gives the texts that it loses. */
async function lostIn(story: Story, hasHistory = true): Promise<string[]> {
  vi.stubGlobal("localStorage", storageOf());
  const { root, lesson, network, look, starter, open, ask, onDisk, save, remove, history } =
    world();
  const tabs: FileWork[] = [];
  const load = (at: number) => {
    // A page that has been closed sends nothing more, and hears nothing more.
    const whileOpen: Ask = async (...request) => {
      const answer = tabs[at] === tab && (await ask(...request));
      return answer && tabs[at] === tab ? answer : new Promise(() => {});
    };
    const tab: FileWork = open(whileOpen);
    tabs[at] = tab;
    void tab.adopt();
  };
  const owed = new Set<string>();
  const copies = [starter];
  let unseen: string | undefined;
  /** Nothing can be owed for a save that came and went while the server was stopped. */
  const watch = () => {
    if (unseen !== undefined && unseen === onDisk()) owed.add(unseen);
    unseen = undefined;
    look();
  };
  const start = () => {
    network.state = "up";
    watch();
    for (const deliver of network.late.splice(0).reverse()) deliver();
  };
  load(0);
  load(1);
  for (const [nth, { action, tab: at, pick, waits }] of story.entries()) {
    const tab = tabs[at];
    const saveOutside = (text: string) => {
      save(text);
      unseen = text;
    };
    if (action === "type") {
      owed.delete(tab.textOf(FOLDER) ?? "");
      type(tab, `typed ${nth}`);
      owed.add(`typed ${nth}`);
      copies.push(`typed ${nth}`);
    } else if (action === "pause") void tab.save();
    else if (action === "reload") network.state === "up" && load(at);
    else if (action === "reset" || action === "undo") tab.replace(FOLDER, { kind: action });
    else if (action === "restore") {
      const earlier = tab.stateOf(FOLDER).history.at(-1 - (pick % 2));
      if (earlier) tab.replace(FOLDER, { kind: "restore", text: earlier.text });
    } else if (action === "save outside") saveOutside(`saved ${nth}`);
    else if (action === "save an old copy") save(copies[pick % copies.length]);
    else if (action === "delete") remove();
    else if (action.endsWith("in a terminal")) {
      const before = onDisk();
      const isDone = action.startsWith("reset")
        ? resetExercise(lesson, "reset", root)
        : undoReset([lesson], root);
      if (isDone && before && before === unseen) owed.add(before);
    } else if (action === "up") start();
    else {
      if (network.state === "stopped") watch();
      network.state = action;
    }
    if (network.state !== "stopped") watch();
    if (waits) await settled();
  }
  start();
  for (const tab of [...tabs, ...tabs]) await tab.adopt();
  expect(tabs.map((tab) => tab.textOf(FOLDER))).toEqual(tabs.map(() => onDisk() ?? starter));
  const found = [onDisk(), ...(hasHistory ? history() : [])];
  return [...owed].filter((text) => !found.includes(text));
}

describe("whatever the learner does", () => {
  const options = { seed: 27, numRuns: 60 };

  it("under npm start, their work is in the file or in its history", async () => {
    const property = fc.asyncProperty(stories, async (story) => {
      expect(await lostIn(story)).toEqual([]);
    });
    await fc.assert(property, options);
  });

  it("which the file alone would not hold", async () => {
    const property = fc.asyncProperty(
      stories,
      async (story) => (await lostIn(story, false)).length === 0,
    );
    const { failed, errorInstance } = await fc.check(property, { ...options, endOnFailure: true });
    expect([failed, String(errorInstance)]).toEqual([
      true,
      expect.stringContaining("returning false"),
    ]);
  });

  it("on a published site, their work is in the draft or in its history", () => {
    const property = fc.property(stories, (story) => {
      vi.stubGlobal("localStorage", storageOf());
      const tabs = [new BrowserWork(), new BrowserWork()];
      const shown = ["", ""];
      const owed = new Set<string>();
      for (const [nth, { action, tab: at, pick, waits }] of story.entries()) {
        const [tab, text] = [tabs[at], `text ${nth}`];
        const earlier = tab.stateOf(FOLDER).history[pick % 2];
        if (action === "type") {
          owed.delete(shown[at]);
          tab.edit(FOLDER, shown[at], text);
        } else if (action === "save outside")
          void tab.import(FOLDER, { draft: { text, score: null }, backups: [] });
        else if (action === "reset" || action === "undo") tab.replace(FOLDER, { kind: action });
        else if (action === "restore" && earlier)
          tab.replace(FOLDER, { kind: "restore", text: earlier.text });
        else tabs[at] = new BrowserWork();
        if (action === "type" || action === "save outside") owed.add(text);
        for (const one of waits ? [0, 1] : [at]) shown[one] = tab.textOf(FOLDER) ?? "";
      }
      const { text, history } = tabs[0].stateOf(FOLDER);
      expect([text, ...history.map((one) => one.text)]).toEqual(expect.arrayContaining([...owed]));
    });
    fc.assert(property, options);
  });
});

describe("the history", () => {
  it("does not fill with typing, in the page or in an editor that only adds lines", async () => {
    const { open, save, look, history } = world();
    for (const text of ["a\n", "a\nb\n", "a\nc\nb\n"]) {
      save(text);
      look();
    }
    const tab = open();
    for (const text of ["x\n", "y\n", "z\n"]) {
      type(tab, text);
      await tab.save();
    }
    expect(history()).toEqual([]);
    for (const text of ["z\nmore\n", "z\nmore\nlines\n", "z\n"]) {
      save(text);
      look();
    }
    expect(history()).toEqual(["z\n", "z\nmore\nlines\n"]);
  });

  it("an edit that arrives twice does not undo a reset", async () => {
    const { root, lesson, open, network, onDisk, starter } = world();
    const tab = open();
    type(tab, "mine");
    network.state = "loses answers";
    await tab.save();
    resetExercise(lesson, "reset", root);
    network.state = "up";
    await open().adopt();
    expect(onDisk()).toBe(starter);
  });

  it("that cannot be kept stops the page from writing", async () => {
    const { root, open, save, onDisk } = world();
    save("mine");
    const tab = open();
    writeFileSync(join(root, ".offside/backups"), "no folder");
    tab.replace(FOLDER, { kind: "restore", text: "other" });
    await tab.save();
    expect([onDisk(), tab.warnings]).toEqual(["mine", [expect.stringContaining(".offside")]]);
  });

  it.each([
    ["// In the file\n", "// Second try\n", ["// First try\n", "// In the file\n"]],
    ["// Other work\n", "// Other work\n", ["// First try\n", "// Second try\n"]],
  ])(
    "takes over a released browser's drafts, where the file holds %j",
    async (before, after, earlier) => {
      vi.stubGlobal("localStorage", storageOf(pinned(LATEST, "site").localStorage));
      const { open, save, onDisk, history } = world("09-logical-lines");
      save(before);
      for (const _ of ["once", "and not again"]) await open().adopt();
      expect([onDisk(), history()]).toEqual([after, earlier]);
    },
  );
});
