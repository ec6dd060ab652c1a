// A page may write code that will be run, so each such request is checked before it is heard.
import { randomBytes, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { text } from "node:stream/consumers";
import type { Lesson } from "../../tools/book/catalogue.ts";
import { parseObject } from "../../tools/terminal/json.ts";
import { type Change, type ExerciseFiles, LIVE_EXERCISES, SECRET_HEADER } from "../shared/live.ts";
import { changeExercise, exerciseFiles } from "./exercises.ts";
import { ALLOW_HOST_ADVICE } from "./serve.ts";

export const LARGEST_EXERCISE_KB = 256;

export interface Answer {
  status: number;
  type: "text/plain" | "application/json";
  body: string;
}

class Refusal extends Error {}

async function readChange(request: IncomingMessage): Promise<Change> {
  const change = parseObject(await text(request)) ?? {};
  const code = change.kind === "reset" || change.kind === "undo" ? "" : change.text;
  if (typeof code !== "string" || code.includes("\0")) {
    throw new Refusal("An exercise must be text, with no null character.");
  }
  if (Buffer.byteLength(code) <= LARGEST_EXERCISE_KB * 1000) return change as Change;
  throw new Refusal(`An exercise may be up to ${LARGEST_EXERCISE_KB} KB.`);
}

/** Answers the requests for the learner's files. */
export class ExerciseRoutes {
  /** Made for each run, and given only to the site's own pages. */
  readonly secret: string = randomBytes(24).toString("hex");
  readonly #root: string;
  readonly #allowedHosts: string[];

  constructor(root: string, allowedHosts: string[]) {
    this.#root = root;
    this.#allowedHosts = allowedHosts;
  }

  async answer(request: IncomingMessage, lessons: Lesson[]): Promise<Answer> {
    try {
      this.#checkSender(request);
      const [status, files] = await this.#perform(request, lessons);
      return { status, type: "application/json", body: JSON.stringify(files) };
    } catch (error) {
      const status = error instanceof Refusal ? 403 : 500;
      return { status, type: "text/plain", body: (error as Error).message };
    }
  }

  /** A browser names the origin of every request but a GET from the page's own. */
  #checkSender({ method, headers }: IncomingMessage): void {
    const { origin, host = "" } = headers;
    const from = origin && URL.canParse(origin) ? new URL(origin) : undefined;
    // A proxy may put its own name for us in the Host header.
    const isOwn =
      from?.host === host.toLowerCase() || this.#allowedHosts.includes(from?.hostname ?? "");
    if (!isOwn && (origin !== undefined || method !== "GET")) {
      throw new Refusal(`Only this site's own pages may use the exercises. ${ALLOW_HOST_ADVICE}`);
    }
    const [given, secret] = [headers[SECRET_HEADER], this.secret].map((one) =>
      Buffer.from(`${one}`),
    );
    if (given.length !== secret.length || !timingSafeEqual(given, secret)) {
      throw new Refusal(
        "Another workbook now has this address. Stop it, and run npm start in this page's.",
      );
    }
  }

  async #perform(request: IncomingMessage, lessons: Lesson[]): Promise<[number, ExerciseFiles]> {
    const { method, url } = request;
    if (method === "GET" && url === LIVE_EXERCISES)
      return [200, exerciseFiles(lessons, this.#root)];
    const lesson = lessons.find(
      ({ folder }) => url === `${LIVE_EXERCISES}/${encodeURIComponent(folder)}`,
    );
    if (method !== "PUT" || !lesson) {
      throw new Refusal("A page may only read the exercises, or change that of a lesson.");
    }
    const isMade = changeExercise(lesson, await readChange(request), this.#root);
    return [isMade ? 200 : 409, exerciseFiles([lesson], this.#root)];
  }
}
