import { expect, it } from "vitest";
import { compareVerdicts } from "./compare.ts";

const error = { kind: "IndentationError", line: 2, message: "unexpected indent" };

it.each([
  [null, null, "agree"],
  [error, { ...error, help: "More than Python says." }, "agree"],
  [null, error, "disagree"],
  [error, null, "disagree"],
  [error, { ...error, kind: "TabError" }, "disagree"],
  [error, { ...error, line: 3 }, "disagree"],
  [error, { ...error, message: "unexpected unindent" }, "disagree"],
  [{ ...error, kind: "SyntaxError" }, null, "not judged"],
])("Python's %j and an analyser's %j: %s", (python, analyser, expected) => {
  expect(compareVerdicts(python, analyser)).toBe(expected);
});
