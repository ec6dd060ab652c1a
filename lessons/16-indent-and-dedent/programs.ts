// Programs with valid indentation, for the tests of lessons 16 and 17.
import * as fc from "fast-check";

const HEADERS = [
  "if a:",
  "for b in c[1:]:",
  "while (a and\n b):",
  "def f(a: int):",
  "else :",
  "try:",
  "match a:",
  "case [b, _]:",
  "except* E:",
  "async with a as b:",
];
const SIMPLE = [
  "a",
  "if a: b",
  "f(1,\n      2)",
  's = """\n  # a:\n\n"""',
  'b = "#:"',
  "c = \\\n1",
];

const line = fc.record({
  /** If there is one, this line opens a block inside the last, indented by `step`. */
  header: fc.option(fc.constantFrom(...HEADERS), { freq: 2 }),
  step: fc.constantFrom("  ", " ", "    ", "\t", "           "),
  code: fc.constantFrom(...SIMPLE),
  closes: fc.constantFrom(0, 0, 0, 1, 2, 9),
  above: fc.constantFrom("", "", "", "\n", "# c \n", "   \n      # d:\n"),
  comment: fc.constantFrom("", "", "", "  # e # e ", "# f:", " "),
});

export const programs: fc.Arbitrary<string> = fc
  .tuple(fc.array(line, { maxLength: 9 }), fc.constantFrom("\n", "", "\n\n", "\n  # z", "\n  "))
  .map(([lines, end]) => {
    const steps: string[] = [];
    const written = lines.map(({ header, step, code, closes, above, comment }, at) => {
      const text = above + steps.join("") + (header ?? code) + comment;
      if (header === null) {
        steps.length = Math.max(steps.length - closes, 0);
        return text;
      }
      steps.push(step);
      return at === lines.length - 1 ? `${text}\n${steps.join("")}${code}` : text;
    });
    return written.join("\n") + end;
  });
