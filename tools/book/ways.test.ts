import { describe, expect, it } from "vitest";
import { findWays, keepWay } from "./ways.ts";

const block = (way: string, text: string) => `<!-- in-${way} -->\n\n${text}\n\n<!-- /in-${way} -->`;
const TEXT = `Before\n\n${block("terminal", "Type")}\n\n${block("browser", "Press")}\n\nAfter\n`;

describe("the two ways to do a thing", () => {
  it("keeps one, drops the other, and leaves no gap", () => {
    expect(keepWay(TEXT, "terminal")).toBe("Before\n\nType\n\nAfter\n");
    expect(keepWay(TEXT, "browser")).toBe("Before\n\nPress\n\nAfter\n");
  });

  it("leaves a comment alone that a listing shows", () => {
    const listing = `\`\`\`markdown\n${block("browser", "Press")}\n\`\`\`\n`;
    expect(keepWay(listing, "terminal")).toBe(listing);
  });

  it.each([
    ["a\n<!-- in-browser -->\nb", 2, "this has no <!-- /in-browser -->."],
    ["<!-- in-browser -->\n<!-- /in-terminal -->", 1, "this has no <!-- /in-browser -->."],
    [`<!-- in-browser -->\n${block("terminal", "x")}`, 1, "this has no <!-- /in-browser -->."],
    ["a\n\n<!-- /in-terminal -->", 3, "no <!-- in-terminal --> opens this."],
  ])("refuses %j", (text, line, message) => {
    expect(() => findWays(text)).toThrow(expect.objectContaining({ line, message }));
  });
});
