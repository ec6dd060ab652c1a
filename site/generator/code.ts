import {
  type BundledLanguage,
  createHighlighter,
  type ThemedToken,
  type ThemeRegistration,
} from "shiki";
import { INPUT_LANGUAGES } from "../../tools/book/snippets.ts";
import { bandsOf } from "../shared/bands.ts";
import { codeBlock, drawLine, drawOddities, joinLines, type Painter } from "../shared/drawing.ts";
import { type Html, html } from "../shared/html.ts";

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

/** Languages that another's grammar colours well enough. Each grammar is slow to load. */
const LIKE: Map<string, string> = new Map([
  ["pen", "python"],
  ["js", "ts"],
  ["javascript", "ts"],
]);

/** So many fit beside the editor on the smallest laptop. */
const NARROW_COLUMNS = 56;

/** A theme whose colours are class names. */
const THEME: ThemeRegistration = {
  name: "classes",
  fg: "plain",
  settings: Object.entries(SCOPES).map(([foreground, scope]) => ({
    scope,
    settings: { foreground },
  })),
};

const highlighter = await createHighlighter({
  langs: ["typescript", "python", "shellscript", "json", "yaml"],
  themes: [THEME],
});

function tokenise(code: string, language: string): ThemedToken[][] {
  const known = highlighter.getLoadedLanguages().includes(language);
  const lang = known ? (language as BundledLanguage) : "text";
  // Without a time limit, a busy machine gives the same page as an idle one.
  return highlighter.codeToTokensBase(code, { lang, theme: THEME, tokenizeTimeLimit: 0 });
}

function painter(tokens: ThemedToken[]): Painter {
  return (from, to) => {
    let offset = 0;
    const spans = tokens.map(({ content, color = "plain" }) => {
      const text = content.slice(Math.max(from - offset, 0), Math.max(to - offset, 0));
      offset += content.length;
      if (color === "plain" || text.trim() === "") return drawOddities(text);
      return html`<span class="code-${color}">${drawOddities(text)}</span>`;
    });
    return html`${spans}`;
  };
}

/** A table cannot wrap well, so it tells the style sheet how many columns it has to fit. */
function output(text: string): Html {
  const columns = Math.max(...text.split("\n").map((line) => line.length));
  if (columns <= NARROW_COLUMNS) return codeBlock("output", html`${text}`);
  return codeBlock("output", html`<span class="fit" style="--columns: ${columns}">${text}</span>`);
}

/** A highlighted code block. An input to the lessons' code has its whitespace drawn. */
export function listing(source: string, language: string): Html {
  const code = source.replace(/\n$/, "");
  if (language === "text" || language === "") return output(code);
  const painters = tokenise(code, LIKE.get(language) ?? language).map(painter);
  if (!INPUT_LANGUAGES.includes(language)) {
    return codeBlock("program", joinLines(painters.map((paint) => paint(0, Infinity))));
  }
  const bands = language !== "dates" ? bandsOf(code) : [];
  const lines = code.split("\n").map((line, at) => drawLine(line, bands[at] ?? [], painters[at]));
  return codeBlock("input", joinLines(lines));
}
