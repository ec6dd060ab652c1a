import type { Lesson } from "../../book/catalogue.ts";
import { countingOptional, type LessonResult } from "../../grader/check.ts";
import type { StepResult } from "../../grader/step.ts";
import type { Room } from "../report/failure.ts";
import type { Hints } from "../report/hints.ts";

/** What fills the middle of the screen. */
export type Pane =
  | { kind: "tests" | "text" | "solution" | "another" | "reset" }
  | { kind: "hints"; hints: Hints }
  | { kind: "step"; result?: StepResult }
  /** `typed` is the lesson number that is being entered. */
  | { kind: "list"; cursor: number; typed: string };

/** Everything that the screen is drawn from. */
export interface View {
  lessons: Lesson[];
  /** The one that is open. */
  lesson: Lesson;
  results: Map<Lesson, LessonResult>;
  checking: boolean;
  /** Whether the learner has asked to see how the open lesson's optional steps fail. */
  optional: boolean;
  pane: Pane;
  /** How many of the pane's lines lie above the screen. */
  scroll: number;
  /** The size that the pane had when it was last drawn. */
  room: Room;
  /** The last choice made in each question, by the lesson's id and the question's first line. */
  choices: Map<string, number>;
  /** Shown until the next key or edit. */
  notice: string[];
}

/** The open lesson's check, as the learner has asked to see it. */
export function shownResult({ results, lesson, optional }: View): LessonResult | undefined {
  const result = results.get(lesson);
  return result && optional ? countingOptional(result) : result;
}
