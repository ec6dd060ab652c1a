// `npm run build`: writes the site.
import { parseArguments, UserError } from "../tools/cli/command.ts";
import { buildSite } from "./generator/site.ts";

const HELP = `Usage: npm run build -- [--out DIR] [--root DIR]

Writes the site, as static files.

  --out DIR    where to write it, instead of site/dist/: a new or empty folder, or an earlier build
  --root DIR   the workbook to read, instead of this one`;

try {
  const { values, positionals } = parseArguments(process.argv.slice(2), {
    out: { type: "string" },
    root: { type: "string" },
    help: { type: "boolean", short: "h" },
  });
  if (positionals.length > 0) throw new UserError(HELP);
  if (values.help) console.log(HELP);
  else {
    const { addresses, outDir } = await buildSite({ root: values.root, outDir: values.out });
    console.log(`Wrote ${addresses.length} pages to ${outDir}`);
  }
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = error instanceof UserError ? 2 : 1;
}
