import type { Evaluate } from "../../../../tools/book/loader.ts";

declare function importScripts(address: string): void;

type Body = ReturnType<Evaluate>;

/** A browser tells the line of a syntax error only to those who listen for uncaught errors. */
function lineOf(error: unknown): number | undefined {
  let line: number | undefined;
  const listen = (event: ErrorEvent): void => {
    line = event.lineno || undefined;
    event.preventDefault();
  };
  addEventListener("error", listen, { once: true });
  reportError(error);
  return line;
}

const wrap = (code: string): string => `((require, module, exports) => {${code}\n})`;

function byEval(code: string, path: string): Body {
  try {
    // biome-ignore lint/security/noGlobalEval: running the learner's code is the worker's job.
    return globalThis.eval(`${wrap(code)}\n//# sourceURL=${path}`);
  } catch (error) {
    throw Object.assign(error as Error, { loc: { line: lineOf(error) } });
  }
}

/** Not from a blob, which WebKit's workers cannot load on a page from file://. */
function byScript(code: string, path: string): Body {
  const script = encodeURIComponent(`globalThis.offsideModule = ${wrap(code)}`);
  const address = `data:text/javascript,/*${path}*/${script}`;
  try {
    importScripts(address);
    return Reflect.get(globalThis, "offsideModule");
  } catch (error) {
    const { line, sourceURL } = error as { line?: number; sourceURL?: string };
    throw Object.assign(error as Error, {
      loc: { line: sourceURL?.startsWith("data:") ? line : undefined },
    });
  }
}

/** WebKit's stack traces give no place within code that `eval` has made. */
const evalKeepsLines = String(byEval("return new Error().stack", "probe.ts")()).includes(
  "probe.ts:1",
);

/** As the loader's own, but every error in an exercise gets its line. */
export const evaluate: Evaluate = (code, path) =>
  evalKeepsLines || !path.startsWith("exercises/") ? byEval(code, path) : byScript(code, path);
