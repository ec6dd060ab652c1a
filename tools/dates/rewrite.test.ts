import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { checkOptions } from "../../library/dates/options.ts";
import { type CellRepair, rewrite } from "./rewrite.ts";

async function* pieces(bytes: Buffer, size: number) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

async function run(input: Buffer | string, columns = ["due"], size = 2 ** 14, hasHeader = true) {
  const written: Buffer[] = [];
  const repairs: CellRepair[] = [];
  for await (const batch of rewrite(
    pieces(Buffer.from(input), size),
    { columns, hasHeader },
    checkOptions({}),
  )) {
    written.push(batch.bytes);
    repairs.push(...batch.repairs);
  }
  const bytes = Buffer.concat(written);
  return { bytes, text: bytes.toString(), repairs };
}

const BAD = "2041-04-31";
const GOOD = "2041-04-30";

const ENCODINGS: Record<string, (text: string) => Buffer> = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a BOM": (text) => Buffer.from(`\ufeff${text}`),
  cp1252: (text) => Buffer.from(text, "latin1"),
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16 with no BOM": (text) => Buffer.from(text, "utf16le"),
  "big-endian UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
};

describe("a CSV file", () => {
  // In each, @ marks a date to repair. Every other byte must come back.
  it.each([
    ["no final line end", "id,due\n1,@"],
    ["mixed line ends", 'id,due\r\n1,@\n2,"@"\r\n3,@\r4,@\r'],
    ["needless quotes", '"id","due"\n"1","@" \n"","@"\n'],
    ["a date inside another cell", `note,due\n"a ""b"",\n${BAD}",@\n5" nail,@\n`],
    ["a JSON object on a line of a cell", 'due,note\n@,"as sent:\n{}\n"\n'],
    ["semicolons, with commas in the cells", "sum, net;due\n1,5;@\n"],
    ["blank, short and long rows", "id,due\n\n,\n1\n2,@,,\n3, \n"],
    ["a title", "Due\nPrinted,2041-01-01\n\nid,due,note\n1,@,due\n"],
    ["a title as wide as the header", "Due,2041-01-01\n\nid,due\n40120456,@\n"],
    ["a header with a date in it", "due,2041-01-01\n@,5\n"],
    ["a title padded with delimiters", "due;;\n;;\nid;due;note\n1;@;\n"],
    ["a sep= line", "sep=:\r\nid:due\r\n1:@\r\n"],
    ["one name twice", "Due,id, DUE \n@,1,@\n"],
    ["one column", "Leases\ndue\n@\n"],
    ["a NUL in a cell", "id,due\na\0,@\n"],
    ["a second byte-order mark", `id,due\n${"1,@\n\ufeff".repeat(9000)}`],
    ["a header alone", "id,due"],
  ])("with %s", async (_, form) => {
    expect((await run(form.replaceAll("@", BAD))).text).toBe(form.replaceAll("@", GOOD));
  });

  it.each(Object.keys(ENCODINGS))("in %s has its header and cells read", async (name) => {
    const encode = ENCODINGS[name];
    const file = encode(`id\tÉchéance\nà\t${BAD}\u00a09:30\nb\tdéjà\n`);
    const { bytes, repairs } = await run(file, ["échéance"], 3);
    expect(bytes).toEqual(encode(`id\tÉchéance\nà\t${GOOD}\u00a09:30\nb\tdéjà\n`));
    expect(repairs[1]).toMatchObject({ row: 3, column: "Échéance", old: "déjà" });
  });

  it("keeps a byte that is not UTF-8, however late it comes", async () => {
    const file = (date: string) =>
      Buffer.concat([
        Buffer.from(`id,due\n${"é,\n".repeat(20_000)}`),
        Buffer.from(`\x81\xe9,${date}`, "latin1"),
      ]);
    expect((await run(file(BAD))).bytes.equals(file(GOOD))).toBe(true);
  });

  it("has null as an empty cell, and loses no row to it", async () => {
    expect((await run('id,due\n1,9900-00-00\n2,"9900-00-00"')).text).toBe('id,due\n1,\n2,""');
    expect((await run("due\r\n9900-00-00\r\n")).text).toBe('due\r\n""\r\n');
  });

  it("has its rows counted as a spreadsheet counts them", async () => {
    const { repairs } = await run(`sep=,\nTitle\ndue,note\n${BAD},"a\nb"\n${BAD},c\n`);
    expect(repairs.map(({ row }) => row)).toEqual([3, 4]);
  });

  it.each([
    ["Leases, 2041\nid;kind;ends\n1;a, b, c, d;\n2;e;\n", 'row 2 are "id", "kind", "ends".'],
    [`id,kind,ends\n1,due,${BAD}\n`, 'There is no column "due".'],
    ["\n\n", "no header"],
    [`id,due\n1,${BAD}\n"2,${BAD}\n3,${BAD}\n`, "Row 3: a quote is never closed"],
    [`id,due\n"1,${BAD}\n"2",${BAD}\n`, "Row 2: a quote is not closed at the end of its cell"],
    ["PK\x03\x04\n\0", "a spreadsheet's own format"],
    ["id\0\0\0\0", "binary"],
  ])("such as %j is refused", async (file, message) => {
    await expect(run(file)).rejects.toThrow(message);
  });

  it("whose header is not UTF-8 is said to be so, if a column is missing", async () => {
    await expect(run(iconv.encode("№;Срок\n", "cp1251"), ["срок"])).rejects.toThrow("not UTF-8");
    await expect(run("№;Срок\n")).rejects.not.toThrow("not UTF-8");
  });

  it("is refused once an open quote has drawn in too much", async () => {
    await expect(run(`id,due\n"${"x\n".repeat(2 ** 23 + 1)}`)).rejects.toThrow("Row 2 is longer");
  });

  it("is refused if it is UTF-16 cut short", async () => {
    await expect(run(ENCODINGS["UTF-16"]("due\n1").subarray(0, -1))).rejects.toThrow("cut short");
  });

  it("changes only in its dates, in any form and however it is cut into pieces", async () => {
    const text = (...units: string[]) =>
      fc.string({ unit: fc.constantFrom(...units), maxLength: 6 });
    const cell = fc.oneof(
      text("a", "é", " ", 'x"'),
      text("a", '""', ",", ";", "\n", "\r").map((inner) => `"${inner}"`),
    );
    const row = fc.tuple(cell, fc.constantFrom("@", '"@"'), fc.constantFrom("\n", "\r\n", "\r"));
    const property = fc.asyncProperty(
      fc.array(row, { minLength: 1, maxLength: 10 }),
      fc.constantFrom(",", ";", "\t"),
      fc.constantFrom(...Object.values(ENCODINGS)),
      fc.integer({ min: 1, max: 40 }),
      async (rows, delimiter, encode, size) => {
        const body = rows.map(([other, date, end]) => [date, other, date].join(delimiter) + end);
        // The blank rows put the body past the head, which is read in one piece.
        const form = `due${delimiter}note${delimiter}ends${"\n".repeat(110)}${body.join("")}`;
        const { bytes } = await run(encode(form.replaceAll("@", BAD)), ["due", "ends"], size);
        expect(bytes.toString("latin1")).toBe(
          encode(form.replaceAll("@", GOOD)).toString("latin1"),
        );
      },
    );
    await fc.assert(property, { seed: 15, numRuns: 300 });
  });
});

describe("a CSV file with no header", () => {
  const byNumber = (file: string, ...columns: string[]) => run(file, columns, 7, false);

  it.each([
    ['1,"@",2\n2,@,3\n', ["2"]],
    ["1,5;@;a, b, c\n2,5;@;d, e, f\n", ["2"]],
    ["@\t\\N\t@\n@\n", ["1", "3"]],
    ["@", ["1"]],
    ["", ["3"]],
  ])("such as %j has its columns %j repaired", async (form, columns) => {
    const { text } = await byNumber(form.replaceAll("@", BAD), ...columns);
    expect(text).toBe(form.replaceAll("@", GOOD));
  });

  it("is refused if it lacks the column", async () => {
    await expect(byNumber(`1,${BAD}\n`, "3")).rejects.toThrow("The last is column 2.");
  });

  it.each(["1", "2"])("that starts with %s is not taken to have one", async (cell) => {
    await expect(run(`${cell},${BAD}\n`, ["2"])).rejects.toThrow("--no-header --column 2");
  });
});

describe("JSON Lines", () => {
  it.each([
    ['{ "id" : 12345678901234567890.0, "Due" : "@" }\r\n\r\n{"id":2}\n{"due":null}', ["due"]],
    [`{"note":"\\"due\\":\\"${BAD}\\\\","o":{"due":"${BAD}"},"a":["due"],"due":"@"}`, ["due"]],
    [
      '{"index":{}}\n{"o":{"a":[],"due":["@",null,"@"]},"l":[{"é":"@"},{"\\u00e9":"@"}]}',
      ["o.due", "l.é"],
    ],
    ['{"a": NaN, "b": [-Infinity,Infinity], "c": ":NaN", "due": "@"}\n{"due": NaN}', ["due"]],
    ['{"due":"@"}\n\ufeff{"due":"@"}\n', ["due"]],
  ])("such as %j change only in their dates", async (form, keys) => {
    for (const encode of [ENCODINGS["UTF-8 with a BOM"], ENCODINGS["UTF-16"]]) {
      const { bytes, repairs } = await run(encode(form.replaceAll("@", BAD)), keys, 5);
      expect(bytes).toEqual(encode(form.replaceAll("@", GOOD)));
      expect(repairs.filter(({ repair }) => repair.status === "unreadable")).toEqual([]);
    }
  });

  it("have null for a blank, and their escapes read", async () => {
    const { text } = await run('{"due":"9900-00-00"}\n{"due":"2041\\/04\\/31"}');
    expect(text).toBe(`{"due":null}\n{"due":"${GOOD}"}`);
  });

  it("are found below a comment, and a line in Shift JIS is named as such", async () => {
    const file = (date: string) => iconv.encode(`# Leases\n{"a":"表"}\n{"due":"${date}"}`, "cp932");
    const { bytes, repairs } = await run(file(BAD));
    expect(bytes).toEqual(file(GOOD));
    expect(repairs[1].repair.reason).toContain("not UTF-8");
  });

  it("keep and name a value that is no string, and a line that is no object", async () => {
    const file = `{"due":20410431}\n{"due":{"due":"${BAD}"}}\n{"due":"${BAD}\n`;
    const { text, repairs } = await run(file);
    expect(text).toBe(file);
    expect(repairs.map(({ row, repair }) => `${row}: ${repair.reason}`)).toEqual([
      "1: it is not a string",
      expect.stringContaining("2: it is an object. Name a key in it"),
      "3: it is not a whole JSON object",
    ]);
  });

  it("may be nested a thousand deep, and no deeper", async () => {
    const nested = (depth: number) =>
      `{"due":"${BAD}","a":${'{"a":'.repeat(depth - 1)}1${"}".repeat(depth)}`;
    expect((await run(nested(1000))).text).toContain(GOOD);
    await expect(run(nested(1001))).rejects.toThrow(
      "Row 1 is nested deeper than the limit of 1000",
    );
  });

  it.each([
    ['{"id":1,"o":{"due":""}}', 'The keys are "id", "o", "o.due".'],
    ['{\n  "due": ""\n}', "not JSON Lines"],
    ['[{"due":""}]', "not JSON Lines"],
  ])("such as %j are refused", async (file, message) => {
    await expect(run(file)).rejects.toThrow(message);
  });
});

describe("one date a line", () => {
  it.each(Object.keys(ENCODINGS))("comes back in %s with its line ends", async (name) => {
    const encode = ENCODINGS[name];
    const { bytes, repairs } = await run(encode(`${BAD}\r\n\r\n9900-00-00\n"é,\r${BAD}`), [], 1);
    expect(bytes).toEqual(encode(`${GOOD}\r\n\r\n\n"é,\r${GOOD}`));
    expect(repairs.map(({ row }) => row)).toEqual([1, 2, 3, 4, 5]);
  });

  it("keeps a last line that is blanked", async () => {
    expect((await run(`${BAD}\r\n9900-00-00`, [])).text).toBe(`${GOOD}\r\n\r\n`);
  });

  it("may be empty", async () => {
    expect(await run("", [])).toMatchObject({ text: "", repairs: [] });
  });
});

it("keeps its place when a piece starts with a byte-order mark, as joined files have", async () => {
  const file = (date: string) => `\ufeffid,due\n${`\ufeffa,${date}\n`.repeat(150)}`;
  const { bytes } = await run(Buffer.from(file(BAD), "utf16le"), ["due"], 8);
  expect(bytes.toString("utf16le")).toBe(file(GOOD));
});
