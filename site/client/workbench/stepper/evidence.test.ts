import { describe, expect, it, vi } from "vitest";
import type { Frame, Mistake, RunnableStep } from "../../../../lessons/kit.ts";
import { findLessons, type Lesson } from "../../../../tools/book/catalogue.ts";
import { readIfPresent, readText } from "../../../../tools/book/files.ts";
import { createLoader } from "../../../../tools/book/loader.ts";
import type { RunEvent } from "../../../../tools/grader/run/events.ts";
import { guarding, guardLoops, TICK } from "../../../../tools/grader/run/loops.ts";
import { runTests } from "../../../../tools/grader/run/run.ts";
import { verdictOf } from "../../../../tools/grader/run/verdict.ts";
import type { Attempt } from "../engine/protocol.ts";
import { compare } from "./comparison.ts";
import { CANNOT_SHOW, findEvidence, stepperOffer } from "./evidence.ts";

/** The page stops an endless loop by the clock. Here its turns are counted. */
const MOST_TURNS = 3_000_000;
let turns = 0;

function tick() {
  if (++turns > MOST_TURNS) throw new Error("The loop was stopped.");
}

function readerWith({ paths }: Lesson, source: string) {
  const [read, guarded] = [guarding(readIfPresent), guardLoops(source, paths.exercise)];
  return (path: string) => (path === paths.exercise ? guarded : read(path));
}

function load<Module>(lesson: Lesson, source: string, path: string) {
  return createLoader({ read: readerWith(lesson, source), unchecked: true })(path) as Module;
}

async function firstFailure(lesson: Lesson, source: string) {
  const events: RunEvent[] = [];
  const enough = new Error("A test has failed.");
  const emit = (event: RunEvent) => {
    events.push(event);
    if (event.type === "start") turns = 0;
    if (event.type === "end" && event.problem) throw enough;
  };
  const run = runTests({ paths: lesson.paths, read: readerWith(lesson, source), emit });
  await expect(run).rejects.toBe(enough);
  const verdict = verdictOf(events);
  return (verdict.withOptional ?? verdict).failures[0];
}

function framesOf(step: RunnableStep, input: string): Attempt<Frame[]> {
  turns = 0;
  try {
    return { ok: true, value: step.frames(input) };
  } catch (error) {
    return { ok: false, problem: String(error) };
  }
}

/** For each listed mistake, what the stepper says once the button of its first failure is pressed. */
async function outcomesOf(lesson: Lesson) {
  const { paths } = lesson;
  const solution = readText(paths.solution);
  const right = load<RunnableStep>(lesson, solution, paths.run);
  const inputs = { sample: readText(paths.sample), inputs: right.inputs ?? [] };
  for (const input of inputs.inputs) expect(framesOf(right, input).ok, input).toBe(true);
  const { mistakes } = load<{ mistakes: Mistake[] }>(lesson, solution, paths.mistakes);
  const outcomes = [];
  for (const { name, find, replace } of mistakes) {
    const source = solution.split(find).join(replace);
    const wrong = load<RunnableStep>(lesson, source, paths.run);
    const both = async (text: string) => [framesOf(wrong, text), framesOf(right, text)] as const;
    const offer = stepperOffer(await firstFailure(lesson, source));
    if (!offer) throw new Error(`Lesson ${lesson.number}: "${name}" does not offer the stepper.`);
    const { input, remark } = await findEvidence(offer.input, inputs, both);
    const [own, theirs] = await both(input);
    const { index, message } = compare(own, theirs, String);
    const reached = index !== undefined && own.ok && own.value.length > 0;
    const told = remark === CANNOT_SHOW || message.includes("the stepper cannot show");
    outcomes.push({ name: `${lesson.number}: ${name}`, reached, told });
  }
  return outcomes;
}

it("leads four in five listed mistakes to a frame that differs, and owns up to the rest", async () => {
  vi.stubGlobal(TICK, tick);
  const outcomes = [];
  for (const lesson of findLessons()) outcomes.push(...(await outcomesOf(lesson)));
  expect(outcomes.filter(({ reached, told }) => reached === told)).toEqual([]);
  const missed = outcomes.filter(({ reached }) => !reached).map(({ name }) => name);
  expect(missed.length / outcomes.length, missed.join("\n")).toBeLessThanOrEqual(1 / 5);
}, 300_000);

describe("the input that is chosen", () => {
  const lesson = { sample: "sample", inputs: ["first", "second"] };
  const run = (value: number): Attempt<Frame[]> => ({
    ok: true,
    value: [{ start: 0, end: 1, state: { value } }],
  });

  it.each([
    ["is the test's, if that shows the fault", "a", ["a", "sample"], "a", undefined],
    ["has the editor's line ends", "a\r\nb\r", ["a\nb\n"], "a\nb\n", undefined],
    ["gives an indent some code", "\t ", ["\t pass", "sample"], "\t pass", "whitespace"],
    ["is next the sample", "a", ["sample", "first"], "sample", "the lesson’s sample"],
    ["is next another of the lesson's", "", ["second"], "second", "another input"],
    ["stays the test's, if none shows it", "a", [], "a", CANNOT_SHOW],
    ["is never blank", "\t", [], "sample", CANNOT_SHOW],
  ])("%s", async (_, tested, faulty: string[], input, words) => {
    const both = async (text: string) => [run(Number(faulty.includes(text))), run(0)] as const;
    const remark = words && expect.stringContaining(words);
    expect(await findEvidence(tested, lesson, both)).toEqual({ input, remark });
  });
});
