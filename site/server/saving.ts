// A page may write code that will be run, so each such request is checked before it is heard.
import { randomBytes, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";
import type { Lesson } from "../../tools/book/catalogue.ts";
import {
  BACK_UP_HEADER,
  type ExerciseFiles,
  LARGEST_EXERCISE_KB,
  LIVE_EXERCISES,
  SECRET_HEADER,
  VERSION_HEADER,
} from "../shared/live.ts";
import { exerciseFile, saveExercise } from "./exercises.ts";
import { ALLOW_HOST_ADVICE } from "./serve.ts";

export interface Answer {
  status: number;
  type: "text/plain" | "application/json";
  body: string;
}

class Refusal extends Error {}

async function readBody(request: IncomingMessage): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  // All of it is read, though not kept: a browser hears no answer until it has finished sending.
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= LARGEST_EXERCISE_KB * 1000) chunks.push(chunk);
  }
  if (size > LARGEST_EXERCISE_KB * 1000) {
    throw new Refusal(`An exercise may be up to ${LARGEST_EXERCISE_KB} KB.`);
  }
  const bytes = Buffer.concat(chunks);
  const text = bytes.toString();
  if (!bytes.includes(0) && bytes.equals(Buffer.from(text))) return text;
  throw new Refusal("An exercise must be UTF-8 text, with no null character.");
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

  files(lessons: Lesson[]): ExerciseFiles {
    return Object.fromEntries(lessons.map((one) => [one.folder, exerciseFile(one, this.#root)]));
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
      throw new Refusal("This page is not from this run of npm start. Reload it.");
    }
  }

  async #perform(request: IncomingMessage, lessons: Lesson[]): Promise<[number, ExerciseFiles]> {
    const { method, url, headers } = request;
    if (method === "GET" && url === LIVE_EXERCISES) return [200, this.files(lessons)];
    const lesson = lessons.find(
      ({ folder }) => url === `${LIVE_EXERCISES}/${encodeURIComponent(folder)}`,
    );
    const version = headers[VERSION_HEADER];
    if (method !== "PUT" || !lesson || typeof version !== "string") {
      throw new Refusal(
        "A page may only read the exercises, or save a lesson's over a known version.",
      );
    }
    const save = { text: await readBody(request), version, replaces: BACK_UP_HEADER in headers };
    if (!saveExercise(lesson, save, this.#root)) return [409, this.files([lesson])];
    return [200, this.files([lesson])];
  }
}
