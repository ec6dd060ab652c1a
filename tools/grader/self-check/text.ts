// What the lesson's text promises, its code and its tests keep.
import * as fastCheck from "fast-check";
import * as generated from "../../../lessons/generated.ts";
import type { Frame, Row } from "../../../lessons/kit.ts";
import { readAnswers } from "../../book/answers.ts";
import { findLessons } from "../../book/catalogue.ts";
import { DIRECTIVES } from "../../book/directives.ts";
import { ROOT } from "../../book/files.ts";
import type { Exports } from "../../book/loader.ts";
import { findQuestions } from "../../book/questions.ts";
import { aroundCalls } from "../run/exports.ts";
import { collectTests } from "../run/suite.ts";
import { inBrief, loaderFor, read, type Subject, solutionOf } from "./subject.ts";

const CALLS_BLOCK = /^<!-- calls(.*) -->\n```.*\n([\s\S]*?)^```$/gm;

export async function asksAndShows(subject: Subject): Promise<string[]> {
  const text = read(subject, subject.lesson.paths.text);
  const questions = findQuestions(text).length;
  readAnswers(subject.lesson);
  return [
    ...(questions < 2 || questions > 3 ? [`${questions} questions, not two or three`] : []),
    ...(/^<!-- figure (?!map |agreement )/m.test(text) ? [] : ["no figure of its own"]),
  ];
}

/** The same exports, but each call to one is added to `calls`. */
function noting(exports: Exports, calls: Set<string>): Exports {
  return aroundCalls(exports, ({ name, args }, proceed) => {
    calls.add(`${name}(${JSON.stringify(args).slice(1, -1)})`);
    return proceed();
  });
}

function callsOfExamples(subject: Subject): Set<string> {
  const { lesson } = subject;
  const calls = new Set<string>();
  const plain = loaderFor(subject);
  const load = (path: string): Exports =>
    path === lesson.paths.solution ? noting(plain(path), calls) : plain(path);
  const setting = { root: ROOT, lessons: findLessons(), lesson, load, input: undefined };
  for (const [, words, body] of read(subject, lesson.paths.text).matchAll(CALLS_BLOCK)) {
    DIRECTIVES.calls({ ...setting, args: words.split(" ").filter(Boolean), body });
  }
  return calls;
}

function callsOfTests(subject: Subject): Set<string> {
  const { exercise, tests } = subject.lesson.paths;
  const calls = new Set<string>();
  const intercept = (exports: Exports, path: string): Exports =>
    path === exercise ? noting(exports, calls) : exports;
  // An example that a generated input happens to match is no test of it.
  const byHand = { ...generated, forAll: (): void => undefined };
  const packages = { "fast-check": fastCheck, "lessons/generated.ts": byHand };
  const collected = collectTests((vitest) => {
    loaderFor(subject, { packages: { ...packages, vitest }, intercept })(tests);
  });
  for (const { body } of collected) body?.();
  return calls;
}

export async function examplesAreTests(subject: Subject): Promise<string[]> {
  const tested = callsOfTests(subject);
  const untested = [...callsOfExamples(subject)].filter((call) => !tested.has(call));
  return untested.map((call) => `the text shows ${call}, and no test makes that call`);
}

export async function stepRuns(subject: Subject): Promise<string[]> {
  const { paths } = subject.lesson;
  const text = read(subject, paths.sample);
  const overrides = { ...subject.overrides, [paths.exercise]: solutionOf(subject) };
  const job = { module: paths.run, args: [text], overrides };
  const rows = await subject.sandbox.call<Row[]>({ ...job, name: "run" });
  if (!rows.ok) return [inBrief(rows.failure)];
  const frames = await subject.sandbox.call<Frame[]>({ ...job, name: "frames" });
  if (!frames.ok) return [inBrief(frames.failure)];
  if (rows.value.length === 0 || frames.value.length === 0) return ["the sample shows nothing"];
  return frames.value
    .filter(({ start, end }) => !(start >= 0 && start <= end && end <= text.length))
    .map(({ start, end }) => `the frame ${start}-${end} is outside the sample`);
}
