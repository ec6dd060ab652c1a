// A page may write code that will be run, so each such request is checked before it is heard.
import { timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { text } from "node:stream/consumers";
import type { Lesson } from "../../tools/book/catalogue.ts";
import { parseObject } from "../../tools/terminal/json.ts";
import type { Book } from "../generator/book.ts";
import { type Change, LIVE_EXERCISES, SECRET_HEADER } from "../shared/live.ts";
import { changeExercise, exerciseFiles } from "./exercises.ts";
import { ALLOW_HOST_ADVICE } from "./serve.ts";

export const LARGEST_EXERCISE_KB = 256;
const JSON_TYPE = "application/json";
const NEW_RUN = "Another npm start now has this address. If it is another workbook's, stop it.";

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

/** A browser names the origin of every request but a GET from the page's own. */
function checkSender(
  { method, headers }: IncomingMessage,
  secret: string,
  allowedHosts: string[],
): void {
  const { origin, host = "" } = headers;
  const from = origin && URL.canParse(origin) ? new URL(origin) : undefined;
  // A proxy may put its own name for us in the Host header.
  const isOwn = from?.host === host.toLowerCase() || allowedHosts.includes(from?.hostname ?? "");
  if (!isOwn && (origin !== undefined || method !== "GET")) {
    throw new Refusal(`Only this site's own pages may use the exercises. ${ALLOW_HOST_ADVICE}`);
  }
  const [given, wanted] = [headers[SECRET_HEADER], secret].map((one) => Buffer.from(`${one}`));
  if (given.length !== wanted.length || !timingSafeEqual(given, wanted)) throw new Refusal(NEW_RUN);
}

/** Answers a request for the learner's files, with a status, a type and a body. */
export async function answer(
  request: IncomingMessage,
  book: Book,
  secret: string,
  allowedHosts: string[],
): Promise<[number, string, string]> {
  const { method, url } = request;
  const lessons = book.lessons.map(({ lesson }) => lesson);
  const json = (some: Lesson[]): string => JSON.stringify(exerciseFiles(some, book.root));
  try {
    checkSender(request, secret, allowedHosts);
    if (method === "GET" && url === LIVE_EXERCISES) return [200, JSON_TYPE, json(lessons)];
    const lesson = lessons.find(
      ({ folder }) => url === `${LIVE_EXERCISES}/${encodeURIComponent(folder)}`,
    );
    if (method !== "PUT" || !lesson) {
      throw new Refusal("A page may only read the exercises, or change that of a lesson.");
    }
    const isMade = changeExercise(lesson, await readChange(request), book.root);
    return [isMade ? 200 : 409, JSON_TYPE, json([lesson])];
  } catch (error) {
    return [error instanceof Refusal ? 403 : 500, "text/plain", (error as Error).message];
  }
}
