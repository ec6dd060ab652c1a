// `npm run build`
import { parseArguments, UserError } from "../tools/terminal/command.ts";
import { FOLDER_HELP, FOLDER_OPTIONS, runScript } from "./command.ts";
import { buildSite } from "./generator/site.ts";
import { readSiteUrl } from "./publish/sharing.ts";

const HELP = `Usage: npm run build -- [--out DIR] [--root DIR]

Writes the site, as static files. Set SITE_URL to the address at which it will be published, to
add canonical links, a sitemap and a card for link previews.

${FOLDER_HELP}`;

await runScript(HELP, async (args) => {
  const { values, positionals } = parseArguments(args, FOLDER_OPTIONS);
  if (positionals.length > 0) throw new UserError(HELP);
  const url = readSiteUrl(process.env.SITE_URL);
  const { addresses, outDir } = await buildSite({ root: values.root, outDir: values.out, url });
  console.log(`Wrote ${addresses.length} pages to ${outDir}`);
});
