// Generated Pen programs for each step. None has an error, even in code that never runs, and none
// runs more than a few thousand statements.
import * as fc from "fast-check";

const NUMBERS = ["10", "90", "-35", "0", "2.5", "(1 + 2) * 4", "100 / 8 - 1"];
const REPEATS = [
  "repeat 2:",
  "repeat 3:",
  "repeat 1 + 1.5 :",
  "repeat 0:",
  "repeat(1):",
  "repeat\t2\t:",
];

function moves(values: string[]): string[] {
  return values.flatMap((value) => [
    `forward ${value}`,
    `turn  ${value}`,
    `jump (${value})`,
    `turn(${value})`,
    `forward\t${value}`,
  ]);
}

/** A few lines at `margin`, with blocks nested up to `deepest`, indented by uneven amounts. */
function block(margin: string, simple: string[], headers: string[], deepest: number) {
  const line = fc.record({
    opens: fc.boolean(),
    header: fc.constantFrom("", ...headers),
    unit: fc.constantFrom("  ", " ", "    ", "           "),
    code: fc.oneof(fc.constantFrom("forward 10", "turn 90"), fc.constantFrom(...simple)),
    closes: fc.constantFrom(0, 0, 1, 2, 3),
    above: fc.constantFrom("", "", "", "\n", "# a:\n", "   \n       # b\n", "\t\n\t# to\n"),
    comment: fc.constantFrom("", "", "", "  # c # c", "#d:", " ", "\t", "\r", " # (e, f)\r"),
  });
  return fc.array(line, { minLength: 1, maxLength: 3 + deepest }).map((lines) => {
    const units = [margin];
    const written = lines.map(({ opens, header, unit, code, closes, above, comment }, at) => {
      const start = above + units.join("");
      if (opens && header && units.length <= deepest && at < lines.length - 1) {
        units.push(unit);
        return `${start}${header}${comment}\n`;
      }
      units.length = Math.max(units.length - closes, 1);
      return `${start}${code}${comment}\n`;
    });
    return written.join("");
  });
}

const under = (header: string, body: fc.Arbitrary<string>) => body.map((text) => header + text);
const joined = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((all) => all.join(""));

export const lines: fc.Arbitrary<string> = block("", moves(NUMBERS), [], 3);

export const loops: fc.Arbitrary<string> = block("", moves(NUMBERS), REPEATS, 4);

export const procedures: fc.Arbitrary<string> = joined(
  under("to a(n):\n", block("  ", moves(["n", "n / 2"]), REPEATS, 1)),
  block("", ["a(20)", "b(30, 7)", "b (1+1,(5))", "a( (2) * (3) )", "b(-1,\t2 > 1)"], REPEATS, 1),
  under("to b(m, n):\n", block("    ", ["a(m)", "a(n + m)", "forward n", "turn m"], REPEATS, 1)),
  fc.constant("b(45, 10)"),
);

export const recursions: fc.Arbitrary<string> = joined(
  under(
    "to r(n, m):\n if n > 0:\n",
    block("  ", ["r(n - 1, m / 2)", "r(n - 1, n)", "forward m"], ["if n - 2:", "if m < 9:"], 1),
  ),
  fc.constant(" forward n + m\nr(3, 40)\n"),
  block(
    "",
    ["r(1, 8)", "r(2, 16)"],
    ["if 0:", "if -1:", "if 2 == 2:", "if(0.5):", "if 1>=2 :", "repeat 2:"],
    1,
  ),
);

/** Each has one error, on a line that runs. None is what an addition to Pen would look like. */
const SLIPS = [
  "turn 1\n   turn 2",
  "repeat 1:\n    turn 1\n  turn 2",
  "if 1:\nturn 1",
  "repeat 1:\n  if 1:\n  # no block",
  "if 1:\n  turn 1\n  \tturn 2",
  "repeat 2:\n  walk 10",
  "turn 1 +",
  "repeat (2:\n  turn 1",
  "repeat 2: 3\n  turn 1",
  "if 1:\n  repeat 2\n    turn 1",
  "b(1,)",
  "a(1) 1",
  "a(n)",
  "a(1 / 0)",
  "repeat 1 / 0:\n  turn 1",
  "A(1)",
  "TURN(1)",
  "b()",
  "if 1:\n  c()",
  "to c(k):\n  forward n\nc(1)",
  "a(1, 2)",
  "repeat 2:\n  jump 1 / 0",
  "to a(n):\n  turn n",
];

/** One generator for each slip, so that every one of them is tried. */
export const withOneError: fc.Arbitrary<string>[] = SLIPS.map((slip) =>
  joined(
    procedures,
    fc.constantFrom("\n", "\n\n# next\n"),
    fc.constant(slip),
    fc.constantFrom("", "\n", "\n\nforward 1\n"),
  ),
);
