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
    const fitting = "1,2041-04-30\n\n2,2041-04-30,a,,\n";
    fs.writeFileSync(at("in.csv"), `id,due,note\n${fitting}3;2041-04-31;a\n4,,2041-04-31,a\n`);
    expect((await dates()).said).toMatch(/^Row 5 and 1 more have too few or too many cells/);
  });

  it.each([
    ["2041-30-04 2041-13-01 2041-01-02", [], "ydm"],
    ["04/30/2041 01/13/2041 2041-01-20 2041-01-21", ["--order", "dmy"], "mdy"],
    ["2041-30-04 2041-13-01 2041-01-20 2041-01-21", [], undefined],
    ["2041-30-04 2041-01-02", [], undefined],
  ])("on %s with %j suspects the order %s", async (values, flags, order) => {
    fs.writeFileSync(at("in.csv"), `due\n${values.replaceAll(" ", "\n")}`);
    expect(/another order.*--order (\w+)/.exec((await dates(...flags)).said)?.[1]).toBe(order);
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

describe("another calendar", () => {
  async function said(values: string) {
    fs.writeFileSync(at("in.csv"), `due\n${values.replaceAll(" ", "\n")}\n`);
    return (await dates("--report", at("report.csv"))).said;
  }

  it.each([
    [
      "1403/02/31 1403/04/31 1403/07/15",
      /another calendar.*Persian.*only the Gregorian.*changed 2 /,
    ],
    ["1403/01/05 0000/00/00 0000/00/00", /another calendar.*Persian/],
    ["2567-02-29 2567-03-01", /another calendar.*Thai.*changed 1 /],
    ["2024-01-05 2024-01-06 2567-02-29", /may have Thai Buddhist dates among the others/],
  ])("is suspected of %s", async (values, warning) => {
    expect(await said(values)).toMatch(warning);
  });

  it.each(["2024-02-30 2024-01-05 1403-01-05", "1403-11-31", "2566-02-29", "9999-99-99"])(
    "is not suspected of %s",
    async (values) => {
      expect(await said(values)).not.toContain("calendar");
    },
  );

  it("is named in the report", async () => {
    await said("2567-02-29");
    expect(read("report.csv")).toContain("unless this is a Thai Buddhist date");
  });
});
