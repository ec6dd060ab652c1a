import { expect, it } from "vitest";
import { eventsOf, paths } from "../run/testing.ts";
import { verdictOf } from "../run/verdict.ts";
import { explain } from "./explain.ts";

const older = `import { todo } from "#given/todo";
export function f() {
  todo(2);
}
export function g() {
  todo(3);
}`;

async function told(starter: string) {
  const events = await eventsOf(
    older,
    'it("f", () => f());',
    'it("g", () => g());',
    'it("f", () => f());',
  );
  const verdict = verdictOf(events, paths.exercise);
  const exercise = { path: paths.exercise, source: older, starter };
  return { verdict, failures: verdict.failures.map((failure) => explain(failure, exercise)) };
}

it("takes the step from the first test that needs it, and names the todo() as it stands", async () => {
  const { verdict, failures } = await told(older.replace("(2)", "(1)").replace("(3)", "(2)"));
  expect(verdict.status).toBe("not-started");
  expect(
    failures.map(({ message }) => /Step (\d).*todo\((\d)/.exec(message)?.slice(1).join()),
  ).toEqual(["1,2", "2,3", "1,2"]);
});

it("shows a function that is now given, with what it needs and the file lacks", async () => {
  const given = [
    'import { drive } from "#given/drive";',
    "const SIZE = 2;",
    "export function g() {",
    "  return drive(f(), SIZE);",
    "}",
  ];
  const { failures } = await told(
    [...given, "const OTHER = 1;", "export function f() { todo(1); }"].join("\n"),
  );
  expect(failures[1]).toMatchObject({
    message: expect.stringContaining("g is now given"),
    sections: [{ lines: given }],
    place: { line: 6 },
  });
});

it("does not call a file old because an early step calls a later step's function", async () => {
  const { failures } = await told(older);
  expect(failures[0].message).toMatch(
    /^Step 1's tests have come to f, which is not written until step 2/,
  );
});
