import { describe, expect, it } from "vitest";
import { findVariants, keepVariant } from "./variants.ts";

const block = (medium: string, text: string) =>
  `<!-- in-${medium} -->\n\n${text}\n\n<!-- /in-${medium} -->`;
const TEXT = `Before\n\n${block("terminal", "Type")}\n\n${block("browser", "Press")}\n\nAfter\n`;

describe("the variants of a passage", () => {
  it("keeps one, drops the other, and leaves no gap", () => {
    expect(keepVariant(TEXT, "terminal")).toBe("Before\n\nType\n\nAfter\n");
    expect(keepVariant(TEXT, "browser")).toBe("Before\n\nPress\n\nAfter\n");
  });

  it("leaves a comment alone that a listing shows", () => {
    const listing = `\`\`\`markdown\n${block("browser", "Press")}\n\`\`\`\n`;
    expect(keepVariant(listing, "terminal")).toBe(listing);
  });

  it.each([
    ["a\n<!-- in-browser -->\nb", 2, "this has no <!-- /in-browser -->."],
    ["<!-- in-browser -->\n<!-- /in-terminal -->", 1, "this has no <!-- /in-browser -->."],
    [`<!-- in-browser -->\n${block("terminal", "x")}`, 1, "this has no <!-- /in-browser -->."],
    ["a\n\n<!-- /in-terminal -->", 3, "no <!-- in-terminal --> opens this."],
  ])("refuses %j", (text, line, message) => {
    expect(() => findVariants(text)).toThrow(expect.objectContaining({ line, message }));
  });
});
