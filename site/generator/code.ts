import { createHighlighter, type ThemedToken } from "shiki";
import { type Band, bandsOf, indentLength } from "../shared/bands.ts";
import { type Html, html } from "./html.ts";

/** Each class has its colours in styles/palette.css. */
const SCOPES: Record<string, string[]> = {
  keyword: ["keyword", "storage", "variable.language"],
  string: ["string"],
  number: ["constant"],
  comment: ["comment", "punctuation.definition.comment"],
  function: ["entity.name.function", "entity.name.command", "support.function"],
  type: ["entity.name.type", "support.type"],
  plain: ["keyword.operator", "string.unquoted.argument", "constant.other.option"],
};

/** Blocks in these languages are inputs to the lessons' code, so their whitespace is drawn. */
const INPUTS = ["python", "dates"];

const highlighter = await createHighlighter({
  langs: ["typescript", "javascript", "python", "shellscript", "json", "yaml", "markdown", "diff"],
  themes: [
    {
      name: "classes",
      fg: "plain",
      settings: Object.entries(SCOPES).map(([name, scope]) => ({
        scope,
        settings: { foreground: name },
      })),
    },
  ],
});

type Piece = Pick<ThemedToken, "content" | "color">;

function tokenise(code: string, language: string): Piece[][] {
  const lang = highlighter.getLoadedLanguages().includes(language) ? language : "text";
  // Without a time limit, a busy machine gives the same page as an idle one.
  const options = { lang: lang as "text", theme: "classes", tokenizeTimeLimit: 0 };
  return highlighter.codeToTokensBase(code, options);
}

/** The marks are painted by CSS over the real characters, so a copy holds none of them. */
function drawn(text: string, spaces: boolean): Html[] {
  return text.split(/( +|[\t\f\u00a0])/).map((run) => {
    const mark = { "\t": "tab", "\f": "form-feed", "\u00a0": "no-break" }[run as "\t"];
    if (typeof mark === "string") return html`<span class="${mark}">${run}</span>`;
    return spaces && run[0] === " " ? html`<span class="spaces">${run}</span>` : html`${run}`;
  });
}

/** The characters of a line from `from` up to `to`, in their colours. */
function coloured(pieces: Piece[], from: number, to: number, input: boolean): Html[] {
  let offset = 0;
  return pieces.map(({ content, color = "plain" }) => {
    const text = content.slice(Math.max(from - offset, 0), Math.max(to - offset, 0));
    offset += content.length;
    const body = input ? drawn(text, false) : text;
    const plain = color === "plain" || text.trim() === "";
    return plain ? html`${body}` : html`<span class="code-${color}">${body}</span>`;
  });
}

function inputLine(pieces: Piece[], bands: Band[]): Html {
  const line = pieces.map(({ content }) => content).join("");
  const start = indentLength(line);
  const end = Math.max(start, line.trimEnd().length);
  return html`${[
    bands.map(
      ({ from, to, tint }) =>
        html`<span class="band band-${tint}">${drawn(line.slice(from, to), true)}</span>`,
    ),
    drawn(line.slice(bands.at(-1)?.to ?? 0, start), true),
    coloured(pieces, start, end, true),
    drawn(line.slice(end), true),
  ]}`;
}

function kindOf(language: string): string {
  if (INPUTS.includes(language)) return "input";
  return language === "text" || language === "" ? "output" : "program";
}

/** A highlighted code block. */
export function listing(source: string, language: string): Html {
  const code = source.replace(/\n$/, "");
  const kind = kindOf(language);
  const bands = language === "python" ? bandsOf(code) : [];
  const lines = tokenise(code, language).map((pieces, index) => {
    const body =
      kind === "input"
        ? html`<span class="line">${inputLine(pieces, bands[index] ?? [])}</span>`
        : coloured(pieces, 0, Infinity, false);
    return html`${index > 0 && "\n"}${body}`;
  });
  return html`<div class="listing ${kind}"><pre tabindex="0"><code>${lines}</code></pre></div>\n`;
}
