import { tokenize, withBraces } from "../../exercises/16-indent-and-dedent.ts";
import type { Part } from "../figure.ts";
import type { Frame, Row } from "../kit.ts";
import { printedLines } from "../support/frames.ts";
import { lineSpans } from "./spans.ts";

export function run(source: string): Row[] {
  return tokenize(source).map(({ type, line, text }) => ({ type, line, text }));
}

/** First the tokens, and then each line that `withBraces` makes of them. */
export function frames(source: string): Frame[] {
  const spanOf = lineSpans(source);
  const tokens = tokenize(source);
  let open = 0;
  const scanned = tokens.map(({ type, line, text }) => {
    if (type === "INDENT") open += 1;
    if (type === "DEDENT") open -= 1;
    return { ...spanOf(line), state: { token: type, line, text, "open blocks": open } };
  });
  if (tokens.at(-1)?.type === "ERROR") return scanned;
  const origins = tokens
    .filter(({ type }) => type === "CODE" || type === "DEDENT")
    .flatMap(({ line, text }) => text.split("\n").map((_, below) => line + below));
  const printed = printedLines(withBraces(tokens)).map((text, at) => ({
    ...spanOf(origins[at] ?? 0),
    state: { "with braces": text },
  }));
  return [...scanned, ...printed];
}

export function picture(source: string): Part[] {
  const tokens = tokenize(source);
  if (tokens.at(-1)?.type === "ERROR") {
    return [{ kind: "note", text: "A stream with an ERROR has no braces.", tone: "bad" }];
  }
  return [{ kind: "source", label: "with braces", text: withBraces(tokens) }];
}

export const inputs: string[] = [
  "if hot: pour();\nfor cup in cups[1:]:\n  fill(cup)",
  "if a:\n    b\n  c\n",
  "a = (\n",
  "\n",
];
