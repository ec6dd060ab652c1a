import { randomUUID } from "node:crypto";
import { readFile } from "node:fs/promises";
import type { IncomingMessage, ServerResponse } from "node:http";
import { join } from "node:path";
import sirv from "sirv";
import { HOME } from "../generator/addresses.ts";
import { bundleText } from "../generator/assets.ts";
import type { BuiltSite } from "../generator/site.ts";
import { notFoundPage } from "../publish/not-found.ts";
import { html } from "../shared/html.ts";
import { LIVE_EVENTS, LIVE_SCRIPT, type LiveState } from "../shared/live.ts";

/**
 * Serves a built site, and tells its open pages about each new build. The reload script is added
 * on the way out, so the files stay fit to publish.
 */
export class LiveSite {
  readonly #listeners = new Set<ServerResponse>();
  readonly #files: ReturnType<typeof sirv>;
  #site: BuiltSite;
  #state: LiveState = { build: randomUUID() };

  constructor(site: BuiltSite) {
    this.#site = site;
    this.#files = sirv(site.outDir, { dev: true, etag: true });
  }

  rebuilt(site: BuiltSite): void {
    this.#site = site;
    this.#announce({ build: randomUUID() });
  }

  failed(error: string): void {
    this.#announce({ build: this.#state.build, error });
  }

  async handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    // sirv trusts a range, and throws on a wrong one. A server may always send the whole file.
    delete request.headers.range;
    try {
      const [path] = decodeURI(request.url ?? "/").split("?");
      const address = path.slice(1) || HOME;
      if (path === LIVE_EVENTS) this.#subscribe(response);
      else if (path === LIVE_SCRIPT)
        send(response, 200, "javascript", await bundleText("client/live.ts"));
      else if (this.#site.addresses.includes(address))
        send(response, 200, "html", await this.#page(address));
      else this.#files(request, response, () => notFound(response));
    } catch {
      // The address is malformed, or its page has just been deleted.
      if (response.headersSent) response.destroy();
      else notFound(response);
    }
  }

  async #page(address: string): Promise<string> {
    const script = html`<script defer src="${LIVE_SCRIPT}" data-build="${this.#state.build}"></script>`;
    const page = await readFile(join(this.#site.outDir, address), "utf8");
    return page.replace("</head>", `${script.markup}</head>`);
  }

  #subscribe(response: ServerResponse): void {
    response.writeHead(200, { "Content-Type": "text/event-stream", "Cache-Control": "no-store" });
    response.on("close", () => this.#listeners.delete(response));
    this.#listeners.add(response);
    this.#announce(this.#state);
  }

  #announce(state: LiveState): void {
    this.#state = state;
    for (const listener of this.#listeners) listener.write(`data: ${JSON.stringify(state)}\n\n`);
  }
}

function send(response: ServerResponse, status: number, type: string, body: string): void {
  const headers = { "Content-Type": `text/${type}; charset=utf-8`, "Cache-Control": "no-cache" };
  response.writeHead(status, headers).end(body);
}

function notFound(response: ServerResponse): void {
  send(response, 404, "html", notFoundPage("/"));
}
