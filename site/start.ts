// `npm start`
import { parseArguments, UserError } from "../tools/terminal/command.ts";
import { FOLDER_HELP, FOLDER_OPTIONS, runScript } from "./command.ts";
import type { Preview } from "./server/preview.ts";

const DEFAULT_PORT = "4173";

const HELP = `Usage: npm start -- [--port N] [--poll] [--allow-host NAME] [--out DIR] [--root DIR]

Builds the site and serves it, to this computer only. Its editor works on the files in
exercises/. An edit to a lesson reloads its page.

  --port N     the port to try first, instead of PORT or ${DEFAULT_PORT}; 0 takes any
  --poll       look for edits by polling, for WSL and containers
  --allow-host NAME
               answer to this name too, as a container or a remote workspace forwards it.
               Whoever can open the site can change your exercises, so keep that port private
${FOLDER_HELP}`;

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 2 ** 16) return Number(text);
  throw new UserError(`The port must be a number from 0 to 65535, not "${text}".`);
}

/** Takes a whole address too, as it is copied from a browser. */
function readHost(text: string): string {
  const address = text.includes("://") ? text : `http://${text}`;
  const name = URL.canParse(address) ? new URL(address).hostname : "";
  if (/^[\w.-]+$|^\[.+\]$/.test(name)) return name;
  throw new UserError(`--allow-host takes one host's name, such as box.example, not "${text}".`);
}

function welcome({ url, book }: Preview): string {
  const [first] = book.lessons;
  const firstStep = first
    ? [
        `  Read    ${url}${first.address}`,
        `  Edit    ${first.lesson.paths.exercise}, on that page or in your own editor`,
        `  Check   npm test -- ${first.lesson.id}, in another terminal`,
      ]
    : [];
  return [`Offside is at ${url}`, "", ...firstStep, "", "Ctrl+C stops the server."].join("\n");
}

await runScript(HELP, async (args) => {
  const { values, positionals } = parseArguments(args, {
    ...FOLDER_OPTIONS,
    port: { type: "string" },
    poll: { type: "boolean" },
    "allow-host": { type: "string", multiple: true },
  });
  if (positionals.length > 0) throw new UserError(HELP);
  const port = readPort(values.port ?? (process.env.PORT || DEFAULT_PORT));
  const { root, out: outDir, poll } = values;
  const allowedHosts = (values["allow-host"] ?? []).map(readHost);
  // The generator is slow to load, and a wrong call or --help has no need of it.
  const { preview } = await import("./server/preview.ts");
  const running = await preview({ root, outDir, port, poll, allowedHosts, report: console.error });
  if (port !== 0 && running.port !== port) console.error(`Port ${port} is busy.`);
  console.log(welcome(running));
});
