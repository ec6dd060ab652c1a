import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";

export interface RunningServer {
  /** Ends with a slash. */
  url: string;
  port: number;
  close(): Promise<void>;
}

const LOOPBACK = "127.0.0.1";
const PORTS_TO_TRY = 20;

/** Another site can point its own name at this computer, but cannot have a browser send ours. */
const LOOPBACK_NAME = /^(?:(?:[\w-]+\.)*localhost\.?|127(?:\.\d+){3}|\[::1\])(?::\d+)?$/i;

export const ALLOW_HOST_ADVICE =
  "In a container or a remote workspace, allow the name in your browser's address bar: npm start -- --allow-host NAME";

/**
 * Listens on loopback: at `port`, or the next that is free. Port 0 lets the system choose.
 * `allowedHosts` are further names, in lower case, under which a proxy or a tunnel offers it.
 */
export async function listen(
  handler: RequestListener,
  port: number,
  allowedHosts: string[] = [],
): Promise<RunningServer> {
  const server = createServer((request, response) => {
    const host = request.headers.host?.toLowerCase() ?? "";
    const isAllowed = allowedHosts.includes(host.replace(/:\d+$/, ""));
    if (isAllowed || LOOPBACK_NAME.test(host)) return handler(request, response);
    response.writeHead(403, { "Content-Type": "text/plain; charset=utf-8" });
    response.end(`This server answers only to localhost and ${LOOPBACK}.\n${ALLOW_HOST_ADVICE}\n`);
  });
  const nearby = Array.from({ length: PORTS_TO_TRY }, (_, index) => port + index);
  for (const candidate of [...nearby.filter((number) => number < 2 ** 16), 0]) {
    try {
      await once(server.listen(candidate, LOOPBACK), "listening");
      break;
    } catch (error) {
      // Windows answers EACCES for a port that it has reserved.
      const { code } = error as NodeJS.ErrnoException;
      if (candidate === 0 || (code !== "EADDRINUSE" && code !== "EACCES")) throw error;
    }
  }
  const taken = (server.address() as AddressInfo).port;
  return {
    url: `http://${LOOPBACK}:${taken}/`,
    port: taken,
    async close(): Promise<void> {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}
