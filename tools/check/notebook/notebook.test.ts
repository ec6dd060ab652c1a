import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import * as check from "../check.ts";
import * as fix from "../fix.ts";
import * as outline from "../outline.ts";
import { project, runVerb } from "../testing.ts";

const SLIP = "if a:\n    b\n  c\n    d\n";
const code = (source: string) => ({ cell_type: "code", source: source.split(/(?<=\n)/) });
const notebook = (cells: object[], metadata = {}) =>
  JSON.stringify({ cells, metadata, nbformat: 4 }, null, 1);
const BROKEN = notebook([
  code("a"),
  { cell_type: "markdown", source: "  (" },
  code(`%ls\n${SLIP}`),
]);

async function places(text: string, name = "a.ipynb") {
  project({ [name]: text });
  const [{ diagnostics }] = JSON.parse((await runVerb(check, name, "--format=json")).stdout);
  return diagnostics.map(({ kind, cell, line, column, message }: Record<string, unknown>) =>
    kind === "ReadError" ? message : `${cell}:${line}:${column}`,
  );
}

describe("check", () => {
  it("finds notebooks in folders, and counts every cell and the lines within it", async () => {
    project({ "a.ipynb": BROKEN, ".ipynb_checkpoints/a-checkpoint.ipynb": BROKEN });
    const { code, stdout, stderr } = await runVerb(check, ".");
    expect(stdout).toMatch(/--> a.ipynb:cell 3:4:3\n[\s\S]*4 \| ··c\n/);
    expect(stdout).not.toContain("offside fix");
    expect([code, stderr]).toEqual([1, "Checked 1 file: 1 error in 1 file.\n"]);
    expect((await runVerb(check, ".", "--format=github")).stdout).toMatch(
      /^::error file=a.ipynb,line=1,title=IndentationError::Cell 3, line 4: unindent/,
    );
  });

  it("knows a notebook by what it holds, and a dictionary for Python", async () => {
    expect(await places(`\xef\xbb\xbf${BROKEN}`, "notes.json")).toEqual(["3:4:3"]);
    expect(await places('{"cells": []}\n', "a.py")).toEqual([]);
  });

  it.each([
    "!echo it's (here\nb = 1",
    "for a in b:\n    %time f(a)\n    !ls \\\n  -l\n    c",
    "names, rest = !ls ( \nd['k'] = %pwd '",
    "a = (1\n  % 2\n  != 3)",
    "s = '''\n%one\n  !two '''",
    "%%bash\nif x; then\n      echo '\n  fi",
    "\n%%writefile a.txt\n  (",
    "  a = 1\n  if a:\n      b",
    ">>> if a:\n...     b",
    "In [3]: if a:\n   ...:     b",
    "len?\n?len",
    "else?\ntry??\nif a.b[0]?\nwhile*?",
    "if a: # why?\n    b",
    "# from the manual\n    >>> a = 1\n    >>> b = 2",
    "a = 1\n>>>if a:\n  ...   b",
    ">>>   a\n>>>   b",
    "def f():\n    '''\n    >>> a\n    '''\n    ...",
    "[ins] In [3]: if a:\n         ...:     b",
    'print("loss=%f" %\n      loss)',
    "if f('g(x)=%d' % x):\n    b",
    "a[i + 1] = !echo it's\nb: str = !echo it's",
    "#@title Set up\n%%bash\nif x; then\n  echo it's\n    fi",
    "# @title Time it\n%%time\n  a\n  b",
    "    # a note\nif a:\n    b",
    "# from the manual\n>>> if a:\n...     b",
    "%sql\nSELECT a\n  FROM b",
    "cd Zoe's notes\n",
    "",
  ])("accepts what IPython does: %j", async (source) => {
    expect(await places(notebook([code(source)]))).toEqual([]);
  });

  it.each([
    [`%%time\n${SLIP}`, "1:4:3"],
    [`!ls \\\n -l\n${SLIP}`, "1:5:3"],
    ["a = 1\n  %time b", "1:2:3"],
    ["  a\n    b", "1:2:5"],
    [`#@title Go\n%%capture\n${SLIP}`, "1:5:3"],
    ["# a note\n  a", "1:2:3"],
    [" import a\nimport b", "1:1:2"],
    ["    a\n  b", "1:1:5"],
    ["  a\n# a note\n  b", "1:1:3"],
    ["  >>> a\n  >>>   b", "1:2:9"],
    ["a\nb\n   ...: c", "1:3:4"],
    ["try?\n  a", "1:2:3"],
    ["%%python\n  a", "1:2:3"],
    ['if f("n=%d" % n):\nb', "1:2:1"],
    ["if a:\r\n    b\r\n  c", "1:3:3"],
  ])("still finds the slip in %j", async (source, place) => {
    expect(await places(notebook([{ cell_type: "code", source }]))).toEqual([place]);
  });

  it("does not take a damaged notebook for Python, whatever its name", async () => {
    expect(await places(BROKEN.slice(0, -9), "a.json")).toEqual(["the notebook is not valid JSON"]);
  });

  it("does not offer a notebook a coding line", async () => {
    project({ "a.ipynb": notebook([code("caf\xe9")]) });
    expect((await runVerb(check, ".")).stderr).toContain(
      "help: A notebook must be saved as UTF-8.",
    );
  });

  it.each([
    [{ kernelspec: { name: "ir" } }, []],
    [{ language_info: { name: "pyspark" } }, ["1:3:3"]],
  ])("knows the language from %j", async (metadata, found) => {
    expect(await places(notebook([code(SLIP)], metadata))).toEqual(found);
  });

  it("leaves out other languages, and says so", async () => {
    const sql = { ...code(SLIP), metadata: { vscode: { languageId: "sql" } } };
    project({
      "r.ipynb": notebook([code(SLIP)], { kernelspec: { language: "R" } }),
      "s.ipynb": notebook([sql]),
    });
    expect(await runVerb(check, ".")).toMatchObject({
      code: 0,
      stderr: "r.ipynb: left out, as its language is R.\nChecked 1 file: no errors.\n",
    });
  });

  it.each([
    [BROKEN.slice(0, -9), "the notebook is not valid JSON"],
    ["", "the notebook is not valid JSON"],
    [notebook([{ source: SLIP }]), "cell 1 of the notebook is of no known type"],
    ["{}", "the notebook has no list of cells"],
    ['{"worksheets": []}', "the notebook's format is older than version 4"],
    [notebook([{ cell_type: "code", source: [1] }]), "cell 1 of the notebook has no source text"],
  ])("names what is wrong with a damaged one: %#", async (text, message) => {
    expect(await places(text)).toEqual([message]);
  });
});

it("fix leaves a notebook alone, and says so", async () => {
  project({ "a.ipynb": BROKEN });
  const { code, stdout, stderr } = await runVerb(fix, ".");
  expect([code, readFileSync("a.ipynb", "utf8")]).toEqual([1, BROKEN]);
  expect(stdout).toContain("a.ipynb:cell 3:4:3");
  expect(stderr).toContain("fix does not change notebooks");
});

it("outline refuses a notebook that is named, and passes over the others", async () => {
  project({ "a.ipynb": BROKEN, "b.py": "" });
  expect(await runVerb(outline, ".")).toMatchObject({ code: 0, stderr: "" });
  const { code, stderr } = await runVerb(outline, "a.ipynb");
  expect([code, stderr]).toEqual([2, expect.stringContaining("outline does not read notebooks")]);
});
