import { createHash, randomUUID } from "node:crypto";
import { realpathSync } from "node:fs";
import { readFile } from "node:fs/promises";
import type { IncomingMessage, ServerResponse } from "node:http";
import { join } from "node:path";
import sirv from "sirv";
import { HOME } from "../generator/addresses.ts";
import { bundleText } from "../generator/assets.ts";
import type { BuiltSite } from "../generator/site.ts";
import { notFoundPage } from "../publish/not-found.ts";
import { html } from "../shared/html.ts";
import {
  type ExerciseFiles,
  LIVE_EVENTS,
  LIVE_EXERCISES,
  LIVE_SCRIPT,
  type LiveState,
  SAVED_EVENT,
} from "../shared/live.ts";
import { exerciseFiles } from "./exercises.ts";
import { answer } from "./requests.ts";

/**
 * Serves a built site, and tells its open pages about each new build and each saved exercise.
 * The script that listens is added on the way out, so the files stay fit to publish.
 */
export class LiveSite {
  readonly #listeners = new Set<ServerResponse>();
  readonly #files: ReturnType<typeof sirv>;
  readonly #allowedHosts: string[];
  #site: BuiltSite;
  readonly #state: LiveState;

  constructor(site: BuiltSite, allowedHosts: string[]) {
    this.#allowedHosts = allowedHosts;
    this.#site = site;
    this.#files = sirv(site.outDir, { dev: true, etag: true });
    const workbook = createHash("sha256").update(realpathSync.native(site.book.root)).digest("hex");
    this.#state = { workbook, secret: randomUUID(), build: randomUUID() };
    this.saved();
  }

  rebuilt(site: BuiltSite): void {
    this.#site = site;
    this.#state.build = randomUUID();
    this.#announce();
  }

  /** Reading the files keeps their history, which must not wait for a page to be open. */
  saved(): void {
    this.#readExercises();
    for (const listener of this.#listeners) listener.write(`event: ${SAVED_EVENT}\ndata:\n\n`);
  }

  async handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    // sirv trusts a range, and throws on a wrong one. A server may always send the whole file.
    delete request.headers.range;
    // In another site's frame, a reader could be tricked into editing their files.
    response.setHeader("X-Frame-Options", "SAMEORIGIN");
    if (request.url?.startsWith(LIVE_EXERCISES) || !/^(GET|HEAD)$/.test(request.method ?? "")) {
      const { book } = this.#site;
      return send(
        response,
        ...(await answer(request, book, this.#state.secret, this.#allowedHosts)),
      );
    }
    try {
      const [path] = decodeURI(request.url ?? "/").split("?");
      const name = path.slice(1) || HOME;
      const address = this.#site.addresses.find((one) => one === name || one === `${name}.html`);
      if (path === LIVE_EVENTS) this.#subscribe(response);
      else if (path === LIVE_SCRIPT)
        send(response, 200, "text/javascript", await bundleText("client/live/index.ts"));
      else if (address) send(response, 200, "text/html", await this.#page(address));
      else this.#files(request, response, () => notFound(response));
    } catch {
      // The address is malformed, or its page has just been deleted.
      if (response.headersSent) response.destroy();
      else notFound(response);
    }
  }

  #readExercises(): ExerciseFiles {
    const { lessons, root } = this.#site.book;
    return exerciseFiles(
      lessons.map(({ lesson }) => lesson),
      root,
    );
  }

  /** The secret goes in the page, which no other site can read, and not in a script, which any can run. */
  async #page(address: string): Promise<string> {
    const files = JSON.stringify(this.#readExercises());
    const script = html`<script defer src="${LIVE_SCRIPT}" data-state="${JSON.stringify(this.#state)}" data-files="${files}"></script>`;
    const page = await readFile(join(this.#site.outDir, address), "utf8");
    // It comes first, so that the workbench finds the files when it starts.
    return page.replace("<script", () => `${script.markup}<script`);
  }

  #subscribe(response: ServerResponse): void {
    response.writeHead(200, { "Content-Type": "text/event-stream", "Cache-Control": "no-store" });
    response.on("close", () => this.#listeners.delete(response));
    this.#listeners.add(response);
    this.#announce();
  }

  #announce(): void {
    const state = JSON.stringify(this.#state);
    for (const listener of this.#listeners) listener.write(`data: ${state}\n\n`);
  }
}

function send(response: ServerResponse, status: number, type: string, body: string): void {
  const headers = { "Content-Type": `${type}; charset=utf-8`, "Cache-Control": "no-store" };
  response.writeHead(status, headers).end(body);
}

function notFound(response: ServerResponse): void {
  send(response, 404, "text/html", notFoundPage("/"));
}
