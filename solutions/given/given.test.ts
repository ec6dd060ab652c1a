import * as fc from "fast-check";
import { expect, it } from "vitest";
import { Lexer } from "../07-lexer-class.ts";
import { readIndent, readLine } from "../09-logical-lines.ts";
import { keywordOf } from "./headers.ts";

const fragments = [..."([{}])'\"\\\n #\tfx:", '"""', "\\\n", "f'{"];
const sources = fc.string({
  unit: fc.constantFrom(...fragments),
  maxLength: 14,
  size: "max",
});
const forAll = (claim: (source: string) => void) =>
  fc.assert(fc.property(sources, claim), { seed: 1, numRuns: 2000 });

it("keywordOf takes only a whole word, and looks past one async", () => {
  const texts = [
    "if(a):",
    "iffy:",
    "if_",
    "if2",
    "ifé",
    "async \\\n for",
    "async async def",
  ];
  expect(texts.map(keywordOf)).toEqual(["if", "", "", "", "", "for", ""]);
  expect(keywordOf("except *E:")).toBe("except*");
});

// After one charAt past the end, V8 stops inlining it, and the analyser takes three times as long.
it("reading lines never peeks past the end of the source", () => {
  class Strict extends Lexer {
    peek(ahead = 0) {
      expect(this.offset + ahead).toBeLessThan(this.source.length);
      return super.peek(ahead);
    }
  }
  forAll((source) => {
    const lexer = new Strict(source);
    for (; readIndent(lexer) !== null; lexer.advance()) readLine(lexer, "");
  });
});
