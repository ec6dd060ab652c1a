// The words of a failure. The terminal and the browser each lay them out in their own way.
import { drawEdges, printable } from "../../terminal/whitespace.ts";
import { adviceText } from "./advice.ts";
import { withBracketFault } from "./brackets.ts";
import { numbered } from "./excerpt.ts";
import { conflictLine, type Exercise, ownDeclaration } from "./exercise.ts";
import type { Call, CodePlace, FailureFacts, TestProblem } from "./failure.ts";
import { messageOf } from "./message.ts";
import { withOwnNames } from "./show.ts";

export interface FailureSection {
  kind: "input" | "expected" | "actual" | "difference" | "error" | "logs";
  label: string;
  /** Safe to print, and meant for a fixed-width font. */
  lines: string[];
}

export interface Explanation {
  /** The failing test, such as "Step 2: the last word is not lost". Absent if none had begun. */
  title?: string;
  /** What went wrong, in a sentence or two. */
  message: string;
  sections: FailureSection[];
  /** A question to think about, to be shown after the sections. */
  advice?: string;
  /** Where to edit. */
  place: CodePlace;
}

const CONFLICT =
  "The file has a merge conflict, so nothing could run. Git has put two versions of some code between the marks <<<<<<<, ======= and >>>>>>>. Keep the code that you want, and delete the rest with the marks.";

function inputSections({ code, texts, long, receiver, cursor }: Call): FailureSection[] {
  const section = (label: string, lines: string[]): FailureSection => ({
    kind: "input",
    label,
    lines,
  });
  return [
    section("Input", [...(receiver?.history ?? []), code]),
    ...texts.map(({ name, text }) => section(name, numbered(text))),
    ...(long ? [section(long.name, long.lines)] : []),
    ...(receiver ? [section("State", [`${receiver.state} before the last call`])] : []),
    ...(cursor ? [section("Cursor", [cursor])] : []),
  ];
}

function problemSections(problem: TestProblem): FailureSection[] {
  if (problem.kind === "changed") {
    const { expected, actual } = problem.comparison;
    return [
      { kind: "expected", label: "Before", lines: [expected] },
      { kind: "actual", label: "After", lines: [actual] },
    ];
  }
  if (problem.kind === "mismatch" && problem.view?.sections) {
    return Object.entries(problem.view.sections).map(([label, lines]) => ({
      kind: label === "Expected" ? "expected" : label === "Actual" ? "actual" : "difference",
      label,
      lines: lines.map(printable),
    }));
  }
  if (problem.kind === "mismatch" && problem.comparison) {
    const { expected, actual, difference: first } = problem.comparison;
    const sections: FailureSection[] = [
      { kind: "expected", label: "Expected", lines: [expected] },
      { kind: "actual", label: "Actual", lines: [actual] },
    ];
    if (!first) return sections;
    const line = `first at ${printable(first.at)}: expected ${first.expected}, got ${first.actual}`;
    return [...sections, { kind: "difference", label: "Differs", lines: [line] }];
  }
  if (!("message" in problem) || problem.kind === "unreadable") return [];
  return [{ kind: "error", label: "Error", lines: problem.message.split("\n").map(printable) }];
}

function quotedLine({ path, line }: CodePlace, exercise: Exercise): FailureSection[] {
  const text = path === exercise.path && line ? exercise.source.split("\n")[line - 1] : undefined;
  if (!text?.trim()) return [];
  return [{ kind: "error", label: `Line ${line}`, lines: [printable(text.trim())] }];
}

/** The step's instruction in the function that was called, or that function. */
function lineToEdit({ test, call }: FailureFacts, exercise: Exercise): number | undefined {
  const lines = exercise.source.split("\n");
  const declared = call ? (ownDeclaration(call, exercise) ?? 0) - 1 : -1;
  const marks = lines.flatMap((line, at) => (line.includes(`// Step ${test?.step}:`) ? [at] : []));
  return (marks.find((at) => at > declared) ?? marks[0] ?? declared) + 1 || undefined;
}

export function logLines(logs: string[]): string[] {
  return logs.flatMap((text) => withOwnNames(text).split(/(?<=\n)/)).map(drawEdges);
}

export function explain(failure: FailureFacts, exercise: Exercise): Explanation {
  const { test, call, logs } = failure;
  const line = conflictLine(failure.problem, exercise);
  if (line) return { message: CONFLICT, sections: [], place: { path: exercise.path, line } };
  const problem = withBracketFault(failure.problem, exercise);
  const known = "place" in problem ? problem.place : undefined;
  const place = known ?? { path: exercise.path, line: lineToEdit(failure, exercise) };
  const written = problem.kind !== "not-written";
  const needsInput =
    problem.kind === "mismatch" ? !problem.view?.hasInput : problem.kind !== "missing-export";
  const sections: FailureSection[] = [
    ...(call && written && needsInput ? inputSections(call) : []),
    ...problemSections(problem),
    ...(known && written ? quotedLine(known, exercise) : []),
  ];
  if (logs.length > 0) sections.push({ kind: "logs", label: "Printed", lines: logLines(logs) });
  const title = test && printable(test.step ? `Step ${test.step}: ${test.name}` : test.name);
  const elsewhere = exercise.path && place.path !== exercise.path ? `In ${place.path}: ` : "";
  const message = printable(elsewhere + messageOf(failure, exercise));
  return { title, message, sections, advice: adviceText(failure, exercise), place };
}
