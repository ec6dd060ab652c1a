import { drive } from "#given/drive";
import { faultOf, firstFault, type State, start, step } from "../../exercises/06-tabs.ts";
import type { Part } from "../figure.ts";
import type { Frame, Row } from "../kit.ts";
import { characterFrames } from "../support/frames.ts";
import { markUp } from "./mark-up.ts";

export function run(text: string): Row[] {
  const finding = firstFault(text);
  if (finding === null) return [{ fault: "none" }];
  const { line, fault, count, level } = finding;
  return [{ line, fault, count, level }];
}

function show(state: State): Frame["state"] {
  const { line, indent, indentChar, level, count, indentOn, verdict } = state;
  const fault = verdict === null ? null : faultOf(state);
  return { line, indent, indentChar, level, count, indentOn, fault };
}

export function frames(text: string): Frame[] {
  const all = characterFrames(drive(text, start(text), step), show);
  const faulty = all.findIndex((frame) => frame.state.fault !== null);
  return faulty === -1 ? all : all.slice(0, faulty + 1);
}

const MOST_LINES = 200;

export function picture(text: string): Part[] {
  return markUp(text, { start, step, faultOf }, MOST_LINES);
}

export const inputs: string[] = [
  "if a:\n  b\t= c\n  d\n",
  "if a:\n\t\n  b\n  c\n",
  "if a:\n\tb\n\t\tc\n\t d\n",
  "if a:\n \tb\n",
];
