import { expect, it } from "vitest";
import { draw } from "#earlier/24-make-it-yours";

it.each([
  ["backward 20", 'Write "forward -20".'],
  ["right 90", 'Write "turn 90".'],
  ["Forward 10", 'Write "forward 10".'],
  ["box", 'write "box()".'],
  ["box 10, 2", 'write "box(10, 2)".'],
  ["size += 1", 'Write "size = size + 1".'],
  ["for i in range(4):", 'Write "repeat 10:".'],
  ["reapeat 4:", "such as forward, turn or repeat."],
])("the error for %j ends with what to write", (source, ending) => {
  let message = "";
  try {
    draw(source);
  } catch (error) {
    message = (error as Error).message;
  }
  expect(message.slice(-ending.length)).toBe(ending);
});

it("calls that fill JavaScript's stack give a limit, with its figure", () => {
  const blocks = Array.from(
    { length: 30 },
    (_, at) => `${" ".repeat(at + 1)}if 1:`,
  );
  const source = ["to f():", ...blocks, `${" ".repeat(31)}f()`, "f()"];
  expect(() => draw(source.join("\n"))).toThrow(/room for only \d+ of these/);
});
