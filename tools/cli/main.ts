import { readText } from "../book/files.ts";
import { asksForHelp, type ExitCode, UserError } from "../terminal/command.ts";
import { didYouMean } from "../terminal/suggest.ts";
import { printable } from "../terminal/whitespace.ts";
import { STANDALONE_VERBS, type Verb, WORKBOOK_VERBS } from "./verbs.ts";

const VERBS: Record<string, Verb> = { ...STANDALONE_VERBS, ...WORKBOOK_VERBS };

function overview(): string {
  const list = (verbs: Record<string, Verb>): string =>
    Object.entries(verbs)
      .map(([name, verb]) => `  ${name.padEnd(10)}${verb.summary}`)
      .join("\n");
  return [
    "Usage: offside VERB [ARGUMENTS]",
    `Anywhere:\n${list(STANDALONE_VERBS)}`,
    `In a workbook:\n${list(WORKBOOK_VERBS)}`,
    "offside VERB --help describes one verb. offside --version gives the version.",
  ].join("\n\n");
}

async function dispatch([name, ...args]: string[]): Promise<ExitCode> {
  if (name === undefined) throw new UserError(overview());
  if (name === "help" && args.length > 0) return dispatch([args[0], "--help"]);
  if (name === "help" || asksForHelp([name])) {
    console.log(overview());
    return 0;
  }
  if (name === "--version") {
    console.log(JSON.parse(readText("package.json")).version);
    return 0;
  }
  if (!Object.hasOwn(VERBS, name)) {
    const suggestion = didYouMean(name, Object.keys(VERBS));
    throw new UserError(`There is no verb "${printable(name)}".${suggestion}\n\n${overview()}`);
  }
  const command = await VERBS[name].load();
  if (!asksForHelp(args)) return command.run(args);
  console.log(command.help);
  return 0;
}

export async function main(args: string[]): Promise<ExitCode> {
  try {
    return await dispatch(args);
  } catch (error) {
    console.error(error instanceof Error ? error.message : String(error));
    if (process.env.OFFSIDE_DEBUG) console.error(error);
    return 2;
  }
}
