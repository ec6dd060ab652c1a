import { PositionEncoding, Workspace } from "@astral-sh/ruff-wasm-nodejs";
import { findPython, makeCorpus } from "../corpus.ts";
import { sideBySide, type Trial, timeCall } from "../measure.ts";
import { peer, runProgram, timeNode } from "../processes.ts";
import type { Ratio } from "../result.ts";
import type { Scratch } from "../scratch.ts";

/** Python takes most of a minute for each. */
const ROUNDS = 3;

/** The least that any reader of the text must do: look at each character once. */
function countLines(source: string): number {
  let lines = 0;
  for (let i = 0; i < source.length; i++) if (source.charCodeAt(i) === 10) lines += 1;
  return lines;
}

export async function* measure(scratch: Scratch): AsyncGenerator<Ratio | string> {
  const built = await scratch.package();
  const python = await findPython();
  const { folder, sources, megabytes } = makeCorpus(scratch, built, python);
  const size = `${sources.length} files, ${megabytes.toFixed(1)} MB`;
  yield python
    ? `The standard library of Python ${python.version}: ${size}.`
    : `No Python was found, so ast.parse and tabnanny are left out. Generated code: ${size}.`;
  yield "ast.parse and Ruff do more work than Offside: they parse all the syntax and build a tree.";
  yield "Ruff runs with no lint rule. Only the whole process pays for starting and for reading files.";

  const ruff = new Workspace(
    { "target-version": "py313", lint: { select: [] } },
    PositionEncoding.Utf16,
  );
  const overSources =
    (work: (source: string) => unknown): Trial =>
    () =>
      timeCall(() => sources.map(work));
  const inPython =
    (tool: string): Trial =>
    async () => {
      if (!python) return Number.NaN;
      return Number((await runProgram(python.program, [peer("parse.py"), tool, folder])).stdout);
    };
  const ms = await sideBySide(ROUNDS, {
    call: overSources((source) => built.library.check(source)),
    whole: () => timeNode([built.command, "check", folder], { codes: [0, 1] }),
    loop: overSources(countLines),
    ruff: overSources((source) => ruff.check(source)),
    ast: inPython("ast"),
    tabnanny: inPython("tabnanny"),
  });

  const unit = "ms";
  if (python) {
    yield {
      label: "ast.parse / library call",
      of: [ms.ast, ms.call],
      unit,
      target: { atLeast: 25 },
    };
    yield {
      label: "ast.parse / whole process",
      of: [ms.ast, ms.whole],
      unit,
      target: { atLeast: 10 },
    };
    yield { label: "tabnanny / library call", of: [ms.tabnanny, ms.call], unit };
    yield { label: "tabnanny / whole process", of: [ms.tabnanny, ms.whole], unit };
  }
  yield { label: "Ruff in WebAssembly / library call", of: [ms.ruff, ms.call], unit };
  yield { label: "library call / bare charCodeAt loop", of: [ms.call, ms.loop], unit };
  const speed = (time: number): string => `${((megabytes * 1000) / time).toFixed(0)} MB/s`;
  yield `The library reads ${speed(ms.call)}, and the whole process ${speed(ms.whole)}.`;
}
