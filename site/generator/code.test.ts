import { describe, expect, it } from "vitest";
import { listing } from "./code.ts";

function textIn(markup: string) {
  const entities = markup.replace(/<[^>]*>/g, "").replace(/\n$/, "");
  return entities.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
}

describe("a listing", () => {
  const awkward = 'if a < "</pre>&amp;":  \n\n \tb\u00a0= "🫖"\f\n    \n      c # <b>';

  it.each(["python", "dates", "ts", "sh", "text", "", "cobol"])(
    "in %j holds exactly its own characters",
    (language) => {
      expect(textIn(listing(`${awkward}\n`, language).markup)).toBe(awkward);
    },
  );

  it("draws the spaces at a line's ends and every tab, and bands each level", () => {
    const { markup } = listing("if a:\n  if b: \n  \tc = 1", "python");
    expect(markup).toContain(':<span class="spaces"> </span></span>\n');
    expect(markup).toContain(
      '<span class="band band-1"><span class="spaces">  </span></span>' +
        '<span class="band band-2"><span class="tab">\t</span></span>c = ',
    );
  });

  it("colours TypeScript, and leaves its indents undrawn", () => {
    const { markup } = listing("  return 1;", "ts");
    expect(markup).toMatch(/"code-keyword"> *return<.*"code-number">1</);
    expect(markup).not.toContain("spaces");
  });
});
