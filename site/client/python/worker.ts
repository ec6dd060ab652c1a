// Holds real CPython, by way of pyodide, away from the page's own thread.
import { createPython, type Python } from "../../../tools/cpython/python.ts";

/** The first result is Python's version. Each later one is the verdicts on a list of sources. */
export type Reply =
  | { type: "progress"; loaded: number; total: number }
  | { type: "result"; value: unknown }
  | { type: "failure"; cause: string };

/** The size in bytes of each large file of pyodide. The build writes it in. */
declare const PYODIDE_SIZES: Record<string, number>;

const HOME = new URL("pyodide/", location.href).href;
const total = Object.values(PYODIDE_SIZES).reduce((sum, size) => sum + size);
let loaded = 0;

function reply(message: Reply): void {
  postMessage(message);
}

function fail(error: unknown): void {
  reply({ type: "failure", cause: error instanceof Error ? error.message : String(error) });
}

async function download(name: string): Promise<[url: string, content: ArrayBuffer]> {
  const { ok, status, body } = await fetch(HOME + name);
  if (!ok) throw new Error(`The server answered ${status} for ${name}`);
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output): void {
      loaded += chunk.length;
      reply({ type: "progress", loaded, total });
      output.enqueue(chunk);
    },
  });
  const content = await new Response(body?.pipeThrough(counter)).arrayBuffer();
  if (content.byteLength !== PYODIDE_SIZES[name]) throw new Error(`${name} arrived damaged`);
  return [HOME + name, content];
}

/** Pyodide reports no progress, and waits for ever after a failed download, so we fetch for it. */
async function boot(): Promise<Python> {
  const files = new Map(await Promise.all(Object.keys(PYODIDE_SIZES).map(download)));
  const network = fetch;
  const headers = { "Content-Type": "application/wasm" };
  globalThis.fetch = async (url, options): Promise<Response> => {
    const content = files.get(String(url));
    return content ? new Response(content, { headers }) : network(url, options);
  };
  const { loadPyodide }: typeof import("pyodide") = await import(`${HOME}pyodide.mjs`);
  const python = createPython(await loadPyodide({ indexURL: HOME }));
  files.clear();
  return python;
}

boot().then((python) => {
  self.onmessage = ({ data: sources }: MessageEvent<string[]>): void => {
    try {
      reply({ type: "result", value: sources.map(python.verdictOf) });
    } catch (error) {
      fail(error);
    }
  };
  reply({ type: "result", value: python.version });
}, fail);
