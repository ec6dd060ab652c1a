import { expect, it } from "vitest";
import { readText } from "../../tools/book/files.ts";
import { createLoader } from "../../tools/book/loader.ts";
import { overlongLine, PEN_LESSON, titleOf } from "./pen.ts";
import { PEN_EXAMPLES } from "./pen-examples.ts";

/** The solution, with the lowest limits that the lesson allows. It counts calls as blocks. */
function strictest() {
  const path = `solutions/${PEN_LESSON}.ts`;
  const changes = [
    ["STATEMENTS = 50_000", "STATEMENTS = 10_000"],
    ["BLOCKS = 400", "BLOCKS = 50"],
    [/statement\.body, values, open \+ 1/g, "statement.body, values, open"],
  ] as const;
  const source = changes.reduce((text, [old, strict]) => {
    expect(text).toMatch(old);
    return text.replace(old, strict);
  }, readText(path));
  const read = (other: string) => (other === path ? source : readText(other));
  return createLoader({ read })(path).draw as (program: string) => object;
}

it.each(PEN_EXAMPLES.map((program) => [titleOf(program), program]))(
  "any right interpreter can draw %s",
  (_title, program) => {
    expect(Object(strictest()(program)).error).toBeUndefined();
  },
);

it("names a program by its first line", () => {
  expect(["\n## Rose \nturn 1", "turn 1", " \n"].map(titleOf)).toEqual([
    "Rose",
    "turn 1",
    "Untitled",
  ]);
});

it("refuses a huge statement, but not a long comment", () => {
  const huge = `turn 1\nf(${"1,".repeat(100)}1)`;
  expect(overlongLine(huge)).toMatchObject({ error: { kind: "limit", line: 2 } });
  expect(overlongLine(`turn 1 # ${"x".repeat(500)}`)).toBeUndefined();
});
