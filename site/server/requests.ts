// A page may write code that will be run, so each such request is checked before it is heard.
import { timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import type { Lesson } from "../../tools/book/catalogue.ts";
import type * as Grader from "../../tools/grader/check.ts";
import type { TestVerdict } from "../../tools/grader/run/verdict.ts";
import { parseObject } from "../../tools/terminal/json.ts";
import type { Book } from "../generator/book.ts";
import { type Change, LIVE_EXERCISES, SECRET_HEADER, type Submission } from "../shared/live.ts";
import { changeExercise, exerciseFiles } from "./exercises.ts";
import { ALLOW_HOST_ADVICE } from "./serve.ts";

export const LARGEST_EXERCISE_KB = 256;
const GRADER = "tools/grader/check.ts";
const JSON_TYPE = "application/json";
const NEW_RUN = "Another npm start now has this address. If it is another workbook's, stop it.";

class Refusal extends Error {}

/** The body of a request. Only a reset or an undo comes with no text. */
async function readBody<Body extends Change | Submission>(request: IncomingMessage): Promise<Body> {
  const body = parseObject(await text(request)) ?? {};
  const isBare = request.method === "PUT" && (body.kind === "reset" || body.kind === "undo");
  const code = isBare ? "" : body.text;
  if (typeof code !== "string" || code.includes("\0")) {
    throw new Refusal("An exercise must be text, with no null character.");
  }
  if (Buffer.byteLength(code) <= LARGEST_EXERCISE_KB * 1000) return body as Body;
  throw new Refusal(`An exercise may be up to ${LARGEST_EXERCISE_KB} KB.`);
}

/** A grader runs the tests of the workbook that it is part of, and `--root` may name another. */
async function verdictOn(
  lesson: Lesson,
  { text, challenge }: Submission,
  root: string,
): Promise<TestVerdict> {
  const grader: typeof Grader = await import(pathToFileURL(join(root, GRADER)).href);
  const verdict = await grader.vitestVerdict(
    (challenge && grader.asChallenge(lesson)) || lesson,
    text,
  );
  if (verdict) return verdict;
  throw new Error("Vitest cannot run from a path with # or ? in it, so rename that folder.");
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
    if (method === "POST" && lesson) {
      const verdict = await verdictOn(lesson, await readBody(request), book.root);
      return [200, JSON_TYPE, JSON.stringify(verdict)];
    }
    if (method !== "PUT" || !lesson) {
      throw new Refusal("A page may only read the exercises, or change or test that of a lesson.");
    }
    const isMade = changeExercise(lesson, await readBody(request), book.root);
    return [isMade ? 200 : 409, JSON_TYPE, json([lesson])];
  } catch (error) {
    return [error instanceof Refusal ? 403 : 500, "text/plain", (error as Error).message];
  }
}
