// A hint or a lesson for the terminal, with what only a browser can use left out.
import MarkdownIt, { type Token } from "markdown-it";
import { colour, wrap } from "../../terminal/layout.ts";

const parser = new MarkdownIt({ html: true });

/** Links and emphasis lose their marks. Code keeps its own, as nothing else sets it apart. */
function wordsOf({ type, content, markup }: Token): string {
  if (type === "code_inline") return markup + content + markup;
  if (type === "softbreak" || type === "hardbreak") return " ";
  return type === "html_inline" ? "" : content;
}

const textOf = (tokens: Token[]): string[] =>
  tokens.flatMap(({ children }) => children?.map(wordsOf).join("") ?? []);

/** Each block at the top of `tokens`, as its first token and those within it. */
function blocksOf(tokens: Token[]): [Token, Token[]][] {
  const starts = [...tokens.keys()].filter(
    (at) => tokens[at].level === tokens[0].level && tokens[at].nesting !== -1,
  );
  return starts.map((at, nth) => [tokens[at], tokens.slice(at + 1, starts[nth + 1]).slice(0, -1)]);
}

function linesOf([block, inner]: [Token, Token[]], width: number): string[] {
  switch (block.type) {
    case "heading_open":
      return wrap(textOf(inner).join(""), width).map(colour.bold);
    case "paragraph_open":
    case "tr_open":
      return wrap(textOf(inner).join(" | "), width);
    case "fence":
    case "code_block":
      // The loop's screen cuts off a line that is too long, so such a line goes on below.
      return block.content
        .split("\n")
        .slice(0, -1)
        .flatMap((line) => wrap(line, width - 4).map((part) => `    ${colour.cyan(part)}`));
    case "blockquote_open":
      return spaced(inner, width - 2).map((line) => `${colour.dim("│")} ${line}`);
    case "list_item_open": {
      const bullet = `${block.info}${block.markup} `;
      const lines = spaced(inner, width - bullet.length);
      return lines.map((line, at) => (at === 0 ? bullet : " ".repeat(bullet.length)) + line);
    }
    default:
      return blocksOf(inner).flatMap((each) => linesOf(each, width));
  }
}

function spaced(tokens: Token[], width: number): string[] {
  const blocks = blocksOf(tokens).map((block) => linesOf(block, width));
  return blocks.flatMap((lines) => (lines.length > 0 ? ["", ...lines] : [])).slice(1);
}

export function plainMarkdown(markdown: string, width: number): string[] {
  return spaced(parser.parse(markdown, {}), width);
}
