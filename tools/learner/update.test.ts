import { existsSync, renameSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { EXERCISE, lesson, solved } from "../book/testing/exercises.ts";
import { copyWorkbook, emptyWorkbook } from "../book/testing/workbook.ts";
import { takeUpdate } from "./update/take.ts";

const UNTOUCHED = "exercises/02-whitespace-aware-lexer.ts";
const NEWS = "// A newer version.\n";
const work = `// My own.\r\n${solved}`;

describe("with no git", () => {
  it("takes a folder, and keeps work, notes and a copy of all that it replaces", async () => {
    const [mine, newer] = [copyWorkbook({ site: true }), copyWorkbook({ site: true })];
    for (const file of [EXERCISE, UNTOUCHED].map((path) =>
      path.replace("exercises", "solutions"),
    )) {
      newer.write(file, `${newer.read(file)}${NEWS}`);
    }
    newer.write(UNTOUCHED, "// Somebody else's work.");
    newer.write("tools/.env", "THEIRS=1");
    const [before, after] = ["lessons/06-tabs", "lessons/06-renamed"];
    renameSync(join(newer.root, before), join(newer.root, after));
    newer.write("solutions/06-renamed.ts", newer.read("solutions/06-tabs.ts"));
    mine.write(EXERCISE, work);
    mine.write("lessons/01-naive-lexer/notes.md", "Mine.");
    mine.write(`${before}/.hidden`, "Mine.");
    mine.write("tools/.env", "MINE=1");
    mine.write("tools/dropped.ts", "// Old.");
    mine.write("library/mending/dropped.test.ts", "// Old.");
    mine.write("solutions/index.ts", "// Old.");
    mine.write("solutions/given/mine.ts", "// Mine.");

    const { stdout, stderr } = await mine.offside(["update", newer.root]);
    expect(stderr).toBe("");
    expect(stdout).toContain(`updated from ${newer.root}`);
    expect(stdout).toContain("lesson1 has a new starter");
    expect([EXERCISE, `.offside/backups/0001/${EXERCISE}`].map(mine.read)).toEqual([work, work]);
    expect(mine.read(UNTOUCHED)).toContain(NEWS);
    expect(mine.read(lesson.paths.solution)).toContain(NEWS);
    expect(mine.read("lessons/01-naive-lexer/notes.md")).toBe("Mine.");
    expect(mine.read("tools/.env")).toBe("MINE=1");
    expect(mine.read(".offside/backups/0001/tools/dropped.ts")).toBe("// Old.");
    const present = [
      before,
      after,
      "tools/dropped.ts",
      "library/mending/dropped.test.ts",
      "solutions/index.ts",
      "solutions/given/mine.ts",
    ].map((path) => existsSync(join(mine.root, path)));
    expect(present).toEqual([false, true, false, false, false, true]);
  });

  it("says where the newer version must come from", async () => {
    const { code, stderr } = await copyWorkbook().offside(["update"]);
    expect([code, stderr]).toEqual([2, expect.stringMatching(/say where the newer.*unpack it/s)]);
  });

  it.each([
    ["lessons", "is not an Offside workbook"],
    ["absent.tgz", "There is no file or folder"],
    ["offside-main.zip", "Unpack it"],
  ])("refuses the source %s", (source, message) => {
    expect(() => takeUpdate(source, [], emptyWorkbook().root)).toThrow(message);
  });
});
