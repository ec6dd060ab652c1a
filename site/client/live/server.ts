// The page's end of server/requests.ts.
import {
  type Change,
  type ExerciseFiles,
  LIVE_EXERCISES,
  SECRET_HEADER,
} from "../../shared/live.ts";
import type { Vitest } from "../workbench/work/browser-work.ts";

/** A browser finishes a request after its page has closed only if it is under 64 KB. */
const KEEPALIVE_CHARACTERS = 20_000;
const SAVE_PATIENCE_MS = 10_000;
const VITEST_PATIENCE_MS = 60_000;

const STOPPED = "The server does not answer. Run npm start again.";

/** Changes a lesson's file, or only reads them all. It rejects with a sentence for the learner. */
export type Ask = (
  folder?: string,
  change?: Change,
) => Promise<{ isMade: boolean; files: ExerciseFiles }>;

async function request(folder: string, secret: string, options: RequestInit): Promise<Response> {
  const url = LIVE_EXERCISES + (folder && `/${encodeURIComponent(folder)}`);
  const headers = { [SECRET_HEADER]: secret };
  const response = await fetch(url, { ...options, headers }).catch(() => Response.error());
  const { ok, status } = response;
  if (ok || status === 409) return response;
  // Any other answer is from a proxy, or from whatever has taken the port since.
  throw new Error(status === 403 || status === 500 ? await response.text() : STOPPED);
}

/** `secret` gives that of the server's present run. */
export function askServer(secret: () => string): Ask {
  return async (folder = "", change = undefined) => {
    const body = change && JSON.stringify(change);
    const response = await request(folder, secret(), {
      ...(body && { method: "PUT", body, keepalive: body.length < KEEPALIVE_CHARACTERS }),
      signal: AbortSignal.timeout(SAVE_PATIENCE_MS),
    });
    return { isMade: response.ok, files: await response.json() };
  };
}

/** Runs go one at a time, so that they leave the browser's other connections free for saves. */
export function serverVitest(secret: () => string): Vitest {
  let queue: Promise<unknown> = Promise.resolve();
  return {
    asked: new Set(),
    verdictOn(folder, submission, signal) {
      const verdict = queue.then(async () => {
        signal?.throwIfAborted();
        const response = await request(folder, secret(), {
          method: "POST",
          body: JSON.stringify(submission),
          signal: AbortSignal.timeout(VITEST_PATIENCE_MS),
        });
        return response.json();
      });
      queue = verdict.catch(() => undefined);
      return verdict;
    },
  };
}
