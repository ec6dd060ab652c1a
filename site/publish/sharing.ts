// What a site tells search engines and link previews, once it knows its own address.
import { UserError } from "../../tools/terminal/command.ts";
import { printable } from "../../tools/terminal/whitespace.ts";
import { HOME, href } from "../generator/addresses.ts";
import { type Html, html } from "../shared/html.ts";

type Summary = Record<"address" | "title" | "description", string>;

export const CARD = "assets/card.png";
export const SITEMAP = "sitemap.xml";

/** The site's root, ending in a slash. No text, or an empty one, gives undefined. */
export function readSiteUrl(text: string = ""): URL | undefined {
  if (text.trim() === "") return undefined;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === url.origin + url.pathname) {
    url.pathname = url.pathname.replace(/(?:\/index\.html|\/*)$/, "/");
    return url;
  }
  // A password in the address is not to be repeated in a log.
  const found = url?.password ? "one with a password" : `"${printable(text)}"`;
  throw new UserError(
    `SITE_URL must be a plain web address, such as https://example.org/offside/, not ${found}.`,
  );
}

function urlOf(address: string, site: URL): string {
  return address === HOME ? site.href : new URL(href(HOME, address), site).href;
}

export function sharingTags({ address, title, description }: Summary, site: URL): Html {
  return html`<link rel="canonical" href="${urlOf(address, site)}">
<meta property="og:type" content="website">
<meta property="og:url" content="${urlOf(address, site)}">
<meta property="og:title" content="${title}">
<meta property="og:description" content="${description}">
<meta property="og:image" content="${urlOf(CARD, site)}">
<meta property="og:image:alt" content="Offside, a TypeScript workbook, beside a branching tree">
<meta name="twitter:card" content="summary_large_image">`;
}

export function sitemap(addresses: string[], site: URL): string {
  return html`<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
${addresses.map((address) => html`<url><loc>${urlOf(address, site)}</loc></url>\n`)}</urlset>
`.markup;
}
