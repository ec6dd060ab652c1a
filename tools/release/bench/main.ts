// `npm run bench`: how long a user waits, each time set against another that was taken beside it.
import { availableParallelism, cpus, loadavg } from "node:os";
import { parseArguments, UserError } from "../../terminal/command.ts";
import { formatRatio, isMet, type Section } from "./result.ts";

const SECTIONS = ["test", "watch", "browser", "check", "growth", "dates"];

const HELP = `Usage: npm run bench -- [SECTION]...

Measures the sections named, or all of them, in temporary copies of the workbook.
The sections are ${SECTIONS.join(", ")}.

Exit code: 0 every target was met, 1 one was missed, 2 a section could not run.`;

/** A section that fails says why, and the others still run. */
async function runSection(name: string): Promise<number> {
  console.log(`\n${name}`);
  let code = 0;
  try {
    const section: Section = await import(`./sections/${name}.ts`);
    for await (const line of section.measure()) {
      console.log(`  ${typeof line === "string" ? line : formatRatio(line)}`);
      if (typeof line !== "string" && !isMet(line)) code = 1;
    }
    return code;
  } catch (error) {
    console.error(`  This section could not run. ${(error as Error).message}`);
    return 2;
  }
}

const { values, positionals } = parseArguments(process.argv.slice(2), {
  help: { type: "boolean", short: "h" },
});
const unknown = positionals.find((name) => !SECTIONS.includes(name));
if (unknown !== undefined) throw new UserError(`There is no section "${unknown}".\n\n${HELP}`);
if (values.help) console.log(HELP);
else {
  const cores = `${availableParallelism()} cores of ${cpus()[0]?.model.trim() ?? process.arch}`;
  console.log(`Node ${process.version}, ${process.platform}, ${cores}, load ${loadavg()[0]}.`);
  const codes = [];
  for (const name of positionals.length > 0 ? positionals : SECTIONS) {
    codes.push(await runSection(name));
  }
  process.exitCode = Math.max(...codes);
}
