import { rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { workbookFiles } from "../../book/contents.ts";
import { lesson } from "../../book/testing/exercises.ts";
import { copyWorkbook } from "../../book/testing/workbook.ts";
import { takeUpdate } from "./take.ts";
import { smallWorkbook } from "./testing.ts";
import { assertWhole } from "./whole.ts";

const all = workbookFiles();
const ours = new Map(all.map(({ path, content }) => [path, content]));

function taking(path: string, change: (text: string) => string) {
  const incoming = all.map((file) =>
    file.path === path ? { ...file, content: Buffer.from(change(String(file.content))) } : file,
  );
  return () => assertWhole("newer", incoming, ours);
}

describe("a newer version", () => {
  it.each([
    "tools/terminal/",
    "library/",
    "site/styles/",
    "site/styles/print.css",
    "docs/dates.md",
    "tools/learner/update/result.ts",
    "lessons/03-",
    lesson.paths.hints,
    lesson.paths.tests,
  ])("is refused without %s", (start) => {
    const incoming = all.filter(({ path }) => !path.startsWith(start));
    expect(() => assertWhole("newer", incoming, ours)).toThrow(/^newer is not whole.* is missing/);
  });

  it("is refused without a module that we have never had", () => {
    const take = taking("library/index.ts", (text) => `${text}export * from "./new.ts";\n`);
    expect(take).toThrow(/library\/index.ts does not load.*new.ts/);
  });

  describe.each(["docs/dates.md", "tools/dates/csv.ts", "site/styles/text.css"])(
    "with %s",
    (path) => {
      it.each<[string, (text: string) => string]>([
        ["empty", () => ""],
        ["cut at a line end", (text) => text.slice(0, text.indexOf("\n") + 1)],
        ["changed, and then cut", (text) => `\n${text.slice(0, -40)}x`],
      ])("%s is refused", (_, change) => {
        expect(taking(path, change)).toThrow(`${path} is cut short`);
      });
    },
  );

  it("is refused if its code stops before the last line", () => {
    const take = taking("tools/dates/csv.ts", (text) => text.replace(/}\n$/, ""));
    expect(take).toThrow("tools/dates/csv.ts does not load");
  });

  it("may drop a file that nothing needs, and shorten a page", () => {
    const older = new Map([...ours, ["tools/dates/old.ts", Buffer.from("// Old.\n")]]);
    older.set("README.md", Buffer.from(`${ours.get("README.md")}A last line.\n`));
    expect(() => assertWhole("newer", all, older)).not.toThrow();
  });
});

it.each(["package.json", ".gitignore", lesson.paths.solution])(
  "a folder with no %s is refused in plain words",
  (path) => {
    const newer = smallWorkbook();
    newer.write("solutions/given/other.ts", "\n");
    rmSync(join(newer.root, path));
    expect(() => takeUpdate(newer.root, [], smallWorkbook().root)).toThrow(
      /whole.*nothing changed/,
    );
  },
);

it("a half-unpacked folder changes nothing", async () => {
  const [mine, newer] = [copyWorkbook({ site: true }), copyWorkbook({ site: true })];
  newer.write("README.md", "# Newer\n");
  rmSync(join(newer.root, "tools/terminal"), { recursive: true });
  const { code, stderr } = await mine.offside(["update", newer.root]);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/not whole.*tools\/terminal/)]);
  expect(
    workbookFiles(mine.root).filter(({ path, content }) => !ours.get(path)?.equals(content)),
  ).toEqual([]);
});
