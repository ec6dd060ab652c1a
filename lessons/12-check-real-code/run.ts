import { type LogicalLine, logicalLines } from "#earlier/09-logical-lines";
import { MARGIN, measure } from "#earlier/10-indent-stack";
import { checkLine, firstError } from "../../exercises/12-check-real-code.ts";
import type { Frame, Row } from "../kit.ts";
import { lineFrames } from "../support/frames.ts";

export function run(source: string): Row[] {
  const error = firstError(source);
  if (error !== null) return [{ line: error.line, kind: error.kind, message: error.message }];
  const stop = Array.from(logicalLines(source)).find(({ problem }) => problem !== null);
  if (stop === undefined) return [{ message: "no indentation error" }];
  return [{ line: stop.line, message: `no verdict past this problem: ${stop.problem?.kind}` }];
}

export function frames(source: string): Frame[] {
  const all: Frame[][] = [];
  const stack = [MARGIN];
  let previous: LogicalLine | null = null;
  for (const logical of logicalLines(source)) {
    const error = checkLine(stack, previous, measure(logical.indent))?.message ?? null;
    all.push(lineFrames(logical, { error, "indent stack": stack.map(({ wide }) => wide) }));
    if (error !== null || logical.problem !== null) break;
    previous = logical;
  }
  const found = firstError(source);
  const error = found && `line ${found.line}: ${found.message}`;
  const state = { "logical line": "", error, "indent stack": [0] };
  return [...all.flat(), { start: source.length, end: source.length, state }];
}

export const inputs: string[] = [
  "class Bed:\npass\n",
  "async def weed(\n  bed):\npass\n",
  "while(undef ):\npass\n",
  'if dry: water()\n@tidy\ndef weed():\n  mail("a@b")\nrest()\n',
  "if a:\n  if b:\n    @tidy\nrest()\n",
  "if a:\n    try:\n  rest()\n",
  "if a:\n  if b:\n",
  "a\n  b\n",
];
