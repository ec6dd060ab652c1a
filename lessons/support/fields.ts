import { expect } from "vitest";

/** For a result that is a record or null. A field that the lesson does not ask for is no fault. */
export function expectFields(actual: unknown, expected: object | null): void {
  if (expected === null) expect(actual).toBe(null);
  else expect(actual).toMatchObject(expected);
}
