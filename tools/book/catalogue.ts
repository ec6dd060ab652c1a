import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { load as parseYaml } from "js-yaml";
import { STAGES, type Stage } from "./figures/map.ts";
import { ROOT, readText } from "./files.ts";

export interface Step {
  number: number;
  title: string;
  /** An optional step has tests and hints like any other, and no bearing on "done". */
  optional: boolean;
  /** Markdown: a question, the approach, nearly the code. */
  hints: string[];
}

type Prose = "text" | "hints" | "answers";
type Code = "tests" | "run" | "mistakes" | "figures" | "sample" | "exercise" | "solution";

export interface Lesson {
  number: number;
  /** "lesson3" */
  id: string;
  /** "03-first-pass-level" */
  folder: string;
  title: string;
  part: string;
  goal: string;
  /** Its place on the map of the pipeline. */
  stage?: Stage;
  /** The number of the lesson that it leads to, where that is not the next one. */
  next?: number;
  /** The main route passes a side track by, and an encore comes after its end. */
  track?: "side" | "encore";
  /** Whether the short route takes it in. */
  short?: boolean;
  /** An estimate of how long its text and required steps take a junior. */
  minutes?: number;
  steps: Step[];
  /** Each is relative to the workbook's root, with forward slashes. */
  paths: Record<Prose | Code, string> & { challenge?: string; challengeTests?: string };
}

export const FRONT_MATTER: RegExp = /^---\n([\s\S]*?)\n---\n/;
const HINTS_PER_STEP = 3;

const STEP_HEADING = /^## Step (\d+)( \(optional\))?: (.+)$/gm;

type FrontMatter = Pick<Lesson, "part" | "goal" | "stage" | "next" | "track" | "short" | "minutes">;

function frontMatter(path: string, text: string): FrontMatter {
  const yaml = FRONT_MATTER.exec(text)?.[1];
  const read = (yaml ? parseYaml(yaml, { filename: path }) : {}) as Partial<FrontMatter>;
  const { part, goal, stage, next, track, short, minutes } = read;
  const fault = (reason: string): Error => new Error(`${path}:1: ${reason}.`);
  if (typeof part !== "string" || typeof goal !== "string") {
    throw fault('the front matter needs a "part" and a "goal"');
  }
  if (stage !== undefined && !Object.hasOwn(STAGES, stage)) {
    throw fault(`"stage" must be one of ${Object.keys(STAGES).join(", ")}`);
  }
  if (next !== undefined && !Number.isInteger(next)) throw fault('"next" must be a number');
  if (track !== undefined && track !== "side" && track !== "encore") {
    throw fault('"track" can only be "side" or "encore"');
  }
  if (short !== undefined && typeof short !== "boolean") {
    throw fault('"short" must be true or false');
  }
  if (minutes !== undefined && !(Number.isInteger(minutes) && minutes > 0)) {
    throw fault('"minutes" must be a whole number above 0');
  }
  return { part, goal, stage, next, track, short, minutes };
}

function readSteps(paths: Lesson["paths"], text: string, root: string): Step[] {
  const sections = readText(paths.hints, root).split(/^(?=## Step )/m);
  const steps = [...text.matchAll(STEP_HEADING)].map(([, written, optional, title], index) => {
    const number = index + 1;
    if (Number(written) !== number) throw new Error(`${paths.text}: step ${number} is missing.`);
    const section = sections.find((part) => part.startsWith(`## Step ${number}\n`)) ?? "";
    const hints = section.split(/^### .*\n/m).slice(1);
    if (hints.length !== HINTS_PER_STEP) {
      throw new Error(`${paths.hints}: "## Step ${number}" needs ${HINTS_PER_STEP} "###" hints.`);
    }
    return { number, title, optional: Boolean(optional), hints: hints.map((hint) => hint.trim()) };
  });
  if (steps.length === 0) throw new Error(`${paths.text}: there is no "## Step 1: …" heading.`);
  const early = steps.find(
    ({ optional }, at) => optional && (!at || steps[at + 1]?.optional === false),
  );
  if (early) {
    throw new Error(`${paths.text}: optional step ${early.number} must follow the required ones.`);
  }
  return steps;
}

/** Reads one folder of lessons/, and refuses it if a part is missing. */
export function readLesson(folder: string, root: string = ROOT): Lesson {
  const number = Number.parseInt(folder, 10);
  const home = `lessons/${folder}`;
  const sample = readdirSync(join(root, home)).find((name) => /^sample\.\w+$/.test(name));
  const paths: Lesson["paths"] = {
    text: `${home}/README.md`,
    hints: `${home}/hints.md`,
    tests: `${home}/lesson${number}.test.ts`,
    run: `${home}/run.ts`,
    mistakes: `${home}/mistakes.ts`,
    answers: `${home}/answers.md`,
    figures: `${home}/figures.ts`,
    sample: `${home}/${sample ?? "sample.py"}`,
    exercise: `exercises/${folder}.ts`,
    solution: `solutions/${folder}.ts`,
  };
  const challenge = {
    challenge: `${home}/challenge.ts`,
    challengeTests: `${home}/challenge${number}.test.ts`,
  };
  if (Object.values(challenge).some((path) => existsSync(join(root, path)))) {
    Object.assign(paths, challenge);
  }
  // The exercise belongs to the learner, who may have moved it. It can be generated again.
  // A lesson that someone has written for themselves may do without answers and figures.
  const missing = Object.values(paths).filter(
    (path) =>
      ![paths.exercise, paths.answers, paths.figures].includes(path) &&
      !existsSync(join(root, path)),
  );
  if (missing.length > 0) throw new Error(`${home} lacks a part: ${missing.join(", ")}.`);

  const text = readText(paths.text, root);
  const title = /^# (.+)$/m.exec(text.replace(FRONT_MATTER, ""))?.[1];
  if (title === undefined) throw new Error(`${paths.text}: there is no "# Title" heading.`);
  const steps = readSteps(paths, text, root);
  const id = `lesson${number}`;
  return { number, id, folder, title, ...frontMatter(paths.text, text), steps, paths };
}

/** Every numbered folder in lessons/, in order. Nothing else registers a lesson. */
export function findLessons(root: string = ROOT): Lesson[] {
  const lessons = readdirSync(join(root, "lessons"), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && /^\d+-/.test(entry.name))
    .map((entry) => readLesson(entry.name, root))
    .sort((a, b) => a.number - b.number);
  const twin = lessons.find((lesson, index) => lesson.number === lessons[index - 1]?.number);
  if (twin) throw new Error(`Two folders in lessons/ have the number ${twin.number}.`);
  return lessons;
}

/** Whether a lesson's run.ts, of which this is the text, draws as well as tabulates. */
export function hasPicture(run: string): boolean {
  return /^export (?:function |const |\{.*)picture\b/m.test(run);
}
