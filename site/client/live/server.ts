// The page's end of server/saving.ts.
import {
  BACK_UP_HEADER,
  type ExerciseFiles,
  LIVE_EXERCISES,
  SECRET_HEADER,
  VERSION_HEADER,
} from "../../shared/live.ts";

/** A browser finishes a request after its page has closed only if it is under 64 KB. */
const KEEPALIVE_CHARACTERS = 20_000;
const PATIENCE_MS = 10_000;

const STOPPED = "The server does not answer. Run npm start again.";

/** Each call rejects with a sentence for the learner. */
export interface FileServer {
  read(): Promise<ExerciseFiles>;
  /** Gives the lesson's file as it now is. It is not `saved` unless it was still at `version`. */
  write(
    folder: string,
    save: { text: string; version: string; replaces: boolean },
  ): Promise<{ saved: boolean; files: ExerciseFiles }>;
}

export function fileServer(secret: string): FileServer {
  async function ask(path: string, init: RequestInit = {}): Promise<Response> {
    const headers = { ...init.headers, [SECRET_HEADER]: secret };
    const signal = AbortSignal.timeout(PATIENCE_MS);
    const response = await fetch(LIVE_EXERCISES + path, { ...init, headers, signal }).catch(() => {
      throw new Error(STOPPED);
    });
    if (response.ok || response.status === 409) return response;
    // Any other answer is from a proxy, or from whatever has taken the port since.
    throw new Error([403, 500].includes(response.status) ? await response.text() : STOPPED);
  }
  return {
    read: async () => (await ask("")).json(),
    async write(folder, { text, version, replaces }) {
      const response = await ask(`/${encodeURIComponent(folder)}`, {
        method: "PUT",
        body: text,
        headers: { [VERSION_HEADER]: version, ...(replaces && { [BACK_UP_HEADER]: "yes" }) },
        keepalive: text.length < KEEPALIVE_CHARACTERS,
      });
      return { saved: response.ok, files: await response.json() };
    },
  };
}
