import { expect, it } from "vitest";
import { repairDate } from "../../library/dates/index.ts";
import { readSpelling } from "../../library/dates/spelling.ts";
import { Tally } from "./tally.ts";

it("past its limit, a tally still counts the values it has, and owns up to the rest", () => {
  const tally = new Tally(1);
  const values = ["2041-04-31", "2042-00-00", "2043-00-00", "2041-04-31", "2041-04-31"];
  tally.add(
    values.map((old) => ({
      row: 1,
      column: "",
      old,
      spelling: readSpelling(old),
      repair: repairDate(old),
    })),
  );
  expect(tally.format()).toMatch(/3 {2}2041-04-31\n +2 {2}\(others\)\n$/);
});
