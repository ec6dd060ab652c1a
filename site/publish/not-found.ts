// A host shows 404.html at whatever address was missed, so the page can use no relative link.
import { Html, html } from "../shared/html.ts";

export const NOT_FOUND = "404.html";

/** Climbs from the missing address to the folder that holds this site's assets. */
const FIND_HOME = new Html(`<script>
(async () => {
  for (let folder = new URL(".", location); ; folder = new URL("..", folder)) {
    const { ok } = await fetch(new URL("assets/workbench.css", folder), { method: "HEAD" });
    if (ok) document.querySelector("a").href = folder;
    if (ok || folder.pathname === "/") return;
  }
})().catch(() => {});
</script>`);

/** `home` is the site's root. Without it, the page looks for the root itself. */
export function notFoundPage(home?: string): string {
  return html`<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>No such page · Offside</title>
<link rel="icon" href="data:,">
<style>
:root { color-scheme: light dark; background: light-dark(#f7f4ed, #181715); }
main { max-width: 32rem; margin: 20vh auto; padding: 0 1.5rem; font: 1.2rem/1.5 Charter, Georgia, serif; }
a { color: light-dark(#a23c1e, #f0a07c); }
</style>
</head>
<body>
<main>
<h1>No such page</h1>
<p>This address does not line up with any page of the workbook.</p>
<p><a href="${home ?? "/"}">Go to the contents</a></p>
</main>
${home === undefined && FIND_HOME}
</body>
</html>
`.markup;
}
