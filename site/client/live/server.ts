// The page's end of server/saving.ts.
import {
  type Change,
  type ExerciseFiles,
  LIVE_EXERCISES,
  SECRET_HEADER,
} from "../../shared/live.ts";

/** A browser finishes a request after its page has closed only if it is under 64 KB. */
const KEEPALIVE_CHARACTERS = 20_000;
const PATIENCE_MS = 10_000;

const STOPPED = "The server does not answer. Run npm start again.";

/** Changes a lesson's file, or only reads them all. It rejects with a sentence for the learner. */
export type Ask = (
  folder?: string,
  change?: Change,
) => Promise<{ isMade: boolean; files: ExerciseFiles }>;

/** `secret` gives that of the server's present run. */
export function askServer(secret: () => string): Ask {
  return async (folder, change) => {
    const body = change && JSON.stringify(change);
    const response = await fetch(
      LIVE_EXERCISES + (folder ? `/${encodeURIComponent(folder)}` : ""),
      {
        ...(body && { method: "PUT", body, keepalive: body.length < KEEPALIVE_CHARACTERS }),
        headers: { [SECRET_HEADER]: secret() },
        signal: AbortSignal.timeout(PATIENCE_MS),
      },
    ).catch(() => Response.error());
    const { ok, status } = response;
    if (ok || status === 409) return { isMade: ok, files: await response.json() };
    // Any other answer is from a proxy, or from whatever has taken the port since.
    throw new Error(status === 403 || status === 500 ? await response.text() : STOPPED);
  };
}
