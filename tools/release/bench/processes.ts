import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";

export interface Launch {
  cwd?: string;
  /** The exit codes that mean the work was done. The default is 0 alone. */
  codes?: number[];
  /** Stops the clock when this is printed, and not when the program ends. */
  until?: string;
}

/** As in a learner's terminal: nothing says that this is CI. */
export function environment(): NodeJS.ProcessEnv {
  // Extra certificates slow every start of Node alike, which would flatter the ratios.
  const { CI, FORCE_COLOR, NODE_EXTRA_CA_CERTS, ...kept } = process.env;
  return { ...kept, NO_COLOR: "1" };
}

/** Times a program. A crash is quick, so it must never be taken for a result. */
export async function timeProgram(
  program: string,
  args: string[],
  { cwd, codes = [0], until }: Launch = {},
): Promise<number> {
  const start = performance.now();
  const child = spawn(program, args, { cwd, env: environment() });
  child.stdin.end();
  let printed: number | undefined;
  child.stdout.on("data", (chunk: Buffer) => {
    if (until && chunk.includes(until)) printed ??= performance.now();
  });
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, "close")]);
  const command = [program, ...args].join(" ");
  if (!codes.includes(code)) throw new Error(`${command} ended with ${code}:\n${stderr}`);
  if (until && !printed) throw new Error(`${command} never printed "${until}".`);
  return (printed ?? performance.now()) - start;
}

export function timeNode(args: string[], launch?: Launch): Promise<number> {
  return timeProgram(process.execPath, args, launch);
}

/** Under `npm run`, npm names its own script, which starts on every system without a shell. */
export function timeNpm(args: string[], launch: Launch): Promise<number> {
  return timeNode([process.env.npm_execpath ?? "", ...args], launch);
}
