import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { ROOT } from "../book/files.ts";
import { run } from "./dates.ts";

const COMMAND = [join(ROOT, "tools/launch.js"), "dates"];
const LEASES = "id,Due\n1,2041-4-3\n2,2041-04-31\n3,9900-00-00\n4,\n5,2041/4/31 9:30\n";
const REPAIRED = "id,Due\n1,2041-04-03\n2,2041-04-30\n3,\n4,\n5,2041-04-30 9:30\n";
const onWindows = process.platform === "win32";

let folder: string;
const at = (name: string) => join(folder, name);
const read = (name: string) => fs.readFileSync(at(name), "utf8");

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), "offside dates "));
  fs.writeFileSync(at("in.csv"), LEASES);
});

afterEach(() => {
  vi.restoreAllMocks();
  fs.rmSync(folder, { recursive: true });
});

/** Runs the verb in this process, from in.csv to out.csv unless `args` say otherwise. */
async function dates(...args: string[]) {
  let said = "";
  vi.spyOn(process.stderr, "write").mockImplementation((text, done) => {
    said += text;
    (done as unknown as () => void)();
    return true;
  });
  const code = await run([at("in.csv"), "--column", "due", "--output", at("out.csv"), ...args]);
  return { code, said };
}

describe("offside dates", () => {
  it("repairs, sums up and reports each change", async () => {
    const said = "1 valid, 2 repaired, 1 blanked, 0 unreadable, 1 empty\n";
    expect(await dates("--report", at("report.csv"))).toEqual({ code: 0, said });
    expect([read("in.csv"), read("out.csv")]).toEqual([LEASES, REPAIRED]);
    expect(read("report.csv").split("\n")).toEqual([
      "row,column,old,new,reason",
      "2,Due,2041-4-3,2041-04-03,normalised",
      "3,Due,2041-04-31,2041-04-30,clamped: that month has only 30 days",
      "4,Due,9900-00-00,,a placeholder: there is no month 0",
      "6,Due,2041/4/31 9:30,2041-04-30 9:30,clamped: that month has only 30 days",
      "",
    ]);
    expect(fs.readdirSync(folder)).toEqual(["in.csv", "out.csv", "report.csv"]);
  });

  it.each([
    ["9900-00-00", "--policy rollover --placeholder-year none", "9899-11-30"],
    ["2041-04-31", "--policy null", ""],
    ["2041-04-31", "--placeholder-year 2041", ""],
    ["31/04/2041", "--order dmy", "2041-04-30"],
    ["2050-18-01", "--swap", "2050-01-18"],
    ["2041-04-03", "--max-years-ahead 1 --today 2040-04-02", ""],
    ["2041-04-03", "--max-years-ahead 1 --today 2040-04-03", "2041-04-03"],
  ])("takes %s with %s to %j", async (date, flags, result) => {
    fs.writeFileSync(at("in.csv"), `id,due\n1,${date}\n`);
    await dates(...flags.split(" "));
    expect(read("out.csv")).toBe(`id,due\n1,${result}\n`);
  });

  it("tallies, with every spelling of a date together", async () => {
    await dates("--tally");
    expect(read("out.csv")).toMatch(/^count +value\n.*\n +2 +2041-04-31\n +1 +9900-00-00\n$/);
  });

  it("keeps the file's text from acting as a formula or steering the terminal", async () => {
    fs.writeFileSync(at("in.csv"), "due,=1+1\n\x1b[2J,\t2041-04-31\n");
    const { said } = await dates("--column", "=1+1", "--report", at("report.csv"));
    expect(said).toContain('Row 2, due: cannot read "␛[2J"');
    expect(read("report.csv")).toContain(`2,"'=1+1","'\t2041-04-31",2041-04-30,`);
  });

  it("leaves an earlier output whole when the input is faulty", async () => {
    fs.writeFileSync(at("out.csv"), "earlier");
    fs.appendFileSync(at("in.csv"), '"open');
    await expect(dates("--report", at("report.csv"))).rejects.toThrow("Row 7: a quote");
    expect(read("out.csv")).toBe("earlier");
    expect(fs.readdirSync(folder)).toEqual(["in.csv", "out.csv"]);
  });

  it.each(["--output", "--report"])("refuses %s on the input, under any name", async (flag) => {
    fs.linkSync(at("in.csv"), at("hard.csv"));
    fs.symlinkSync(folder, at("alias"), "junction");
    for (const name of ["in.csv", "hard.csv", "alias/in.csv"]) {
      await expect(dates(flag, at(name))).rejects.toThrow("is the input file");
    }
    expect(read("in.csv")).toBe(LEASES);
  });

  it.skipIf(onWindows)("writes through a link, and keeps the file's permissions", async () => {
    fs.writeFileSync(at("private.csv"), "", { mode: 0o600 });
    fs.symlinkSync(at("private.csv"), at("out.csv"));
    await dates();
    expect(read("private.csv")).toBe(REPAIRED);
    expect(fs.statSync(at("private.csv")).mode & 0o777).toBe(0o600);
  });

  it.skipIf(onWindows)("writes through a link to a file that is not there yet", async () => {
    fs.symlinkSync("later.csv", at("out.csv"));
    await dates();
    expect(read("later.csv")).toBe(REPAIRED);
  });

  it("counts the rows in which a date may have been missed", async () => {
    fs.writeFileSync(at("in.csv"), "id,due,note\n1,2041-04-30\n\n3;2041-04-31;a\n4\n");
    const { code, said } = await dates();
    expect([code, said]).toEqual([0, expect.stringMatching(/^Row 4 and 1 more have too few/)]);
  });

  it.each([
    ["name,from,due\nLee, A,2041-02-30,2041-04-31\n", 2],
    ["name,from,due\nLee, A,,2041-04-31\n", 2],
    ["name,from,due,,\nLee,,,,\nLee, A,2041-02-30,2041-04-31,,\n", 3],
  ])("never edits the row with too many cells in %j", async (file, row) => {
    fs.writeFileSync(at("in.csv"), file);
    const { code, said } = await dates("--policy", "clamp");
    expect([code, read("out.csv")]).toEqual([1, file]);
    expect(said).toMatch(new RegExp(`^Row ${row}, due: .*too many cells`));
  });

  it("edits a row whose extra cells are empty, or under an unnamed column", async () => {
    fs.writeFileSync(at("in.csv"), "id,due,\n1,2041-04-31,,,\n2,2041-04-31,a note\n");
    expect((await dates()).code).toBe(0);
    expect(read("out.csv")).toBe("id,due,\n1,2041-04-30,,,\n2,2041-04-30,a note\n");
  });

  it("leaves and names each date in doubt, unless a policy is named", async () => {
    fs.writeFileSync(at("in.csv"), "due\n2041-30-04\n1399/06/31\n2041-04-31\n");
    const { code, said } = await dates("--report", at("report.csv"));
    expect([code, read("out.csv")]).toEqual([1, "due\n2041-30-04\n1399/06/31\n2041-04-30\n"]);
    expect(said).toMatch(/^Row 2, due: left .*--order ydm.*\nRow 3, .*Persian.*\n.*2 in doubt\n$/);
    expect(read("report.csv")).toMatch(/^row.*\n4,.*\n$/);
    expect((await dates("--policy", "clamp")).code).toBe(0);
    expect(read("out.csv")).toBe("due\n2041-12-04\n1399-06-30\n2041-04-30\n");
  });

  it("tallies just what its summary counts as repaired, blanked or in doubt", async () => {
    const listed = ["2041-04-31", "2090-01-01", "00.00.0000", "2041-30-04"];
    fs.writeFileSync(at("in.csv"), ["due", ...listed, "2041-4-3", "soon", "NA"].join("\n"));
    const { said } = await dates("--tally", "--max-years-ahead", "1", "--today", "2041-01-01");
    expect(read("out.csv").match(/(?<=1 +)\S+/g)).toEqual(listed);
    expect(said).toContain("1 would be repaired, 2 would be blanked, 1 unreadable, 1 in doubt");
  });

  it.runIf(process.getuid?.() === 0)("keeps the owner of an earlier output", async () => {
    fs.writeFileSync(at("out.csv"), "earlier");
    fs.chownSync(at("out.csv"), 1234, 5678);
    await dates();
    expect(fs.statSync(at("out.csv"))).toMatchObject({ uid: 1234, gid: 5678 });
  });

  it("names a file that it cannot use", async () => {
    await expect(run([at("absent.csv")])).rejects.toThrow(/Cannot read .*absent.csv: no such file/);
    await expect(dates("--report", at("no/r.csv"))).rejects.toThrow(
      /Cannot write .*r.csv: no such/,
    );
    await expect(dates("--report", at("out.csv"))).rejects.toThrow("the same file");
  });

  it.each([
    "--policy mend",
    "--order myd",
    "--no-header",
    "--placeholder-year 1e3",
    "--max-years-ahead 99999999999999999999",
    "--today 2030-02-30",
    "--tally --report r.csv",
  ])("refuses %s", async (flags) => {
    await expect(dates(...flags.split(" "))).rejects.toThrow(flags.split(" ")[0]);
  });
});

describe("offside dates, as a process", () => {
  it("filters standard input, leaves what it cannot read, and exits 1", () => {
    const input = "2041-04-31\n03/04/2020\n";
    const { status, stdout, stderr } = spawnSync(process.execPath, COMMAND, {
      input,
      encoding: "utf8",
    });
    expect([status, stdout]).toEqual([1, "2041-04-30\n03/04/2020\n"]);
    expect(stderr).toMatch(/^Row 2: cannot read "03\/04\/2020": .*order is unknown/);
  });

  it("says that the report is lost, and leaves nothing behind, when its reader goes away", async () => {
    fs.writeFileSync(at("in.csv"), "2041-04-30\n".repeat(200_000));
    const child = spawn(process.execPath, [...COMMAND, at("in.csv"), "--report", at("r.csv")]);
    const said = child.stderr.toArray();
    child.stdout.once("data", () => child.stdout.destroy());
    expect(await once(child, "close")).toEqual([2, null]);
    expect(String(await said)).toContain("the report was not written");
    expect(fs.readdirSync(folder)).toEqual(["in.csv"]);
  });

  it.skipIf(onWindows)("streams, and leaves nothing behind when interrupted", async () => {
    const child = spawn(process.execPath, [...COMMAND, "--report", at("r.csv")]);
    child.stdin.write("2041-04-31\n");
    expect(String(await once(child.stdout, "data"))).toBe("2041-04-30\n");
    child.kill("SIGINT");
    expect(await once(child, "exit")).toEqual([130, null]);
    expect(fs.readdirSync(folder)).toEqual(["in.csv"]);
  });
});
