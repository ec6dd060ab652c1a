// Signs that more than the indents was damaged. Moving lines would then only hide the damage.
import { defines } from "./evidence.ts";
import { hasRunOnWords } from "./names.ts";
import type { Placement, Text } from "./placement.ts";
import type { Statement } from "./statements.ts";

const HEADER = String.raw`(?:(?:async|class|def|elif|except|for|if|while|with)\b.*|try|else|finally):\s*(?:#|$)`;

/** A comment that is a header and no more. */
export const OLD_HEADER = new RegExp(String.raw`^#+\s*${HEADER}`);

/** The end of a comment, and then a header that still has its indent. */
const JOINED_HEADER = new RegExp(String.raw`[^\s#](?: {2,80}|\t{1,20})${HEADER}`);

/** What a piece of a statement looks like, or a line that is no Python. */
const FRAGMENTS = [
  // It starts with an operator, a patch's mark or a Markdown fence.
  /^(?:[-+=,%&|^<>/`?!$:]|@@|\*+ |\.[^.\d]|(?:and|or|in|is|as)\b)/,
  // It ends where more must follow. Python 2's `print` may end in a comma.
  /(?:[-+=%&|^<>/]|[a-z)]\.|(?:^|\s)(?:and|or|not|in|is|as|if|else|import))$/,
  /^(?!print\b).*,$/s,
  /^from [\w.]+$/,
  // It is the rest of an expression: a condition, a loop, arguments or an index.
  /^(?:if|for)\b[^:]*$/,
  /^[([][^()[\]]*[)\]]$/,
];

const LONE_WORD = /^(?!(?:pass|break|continue|return|raise|yield|print)$)\w+$/;

/** A sketch, such as `if a:` over `b`, has lone words everywhere. A program has hardly any. */
const SKETCH = 1 / 10;

/** Gives a test for what cannot be a whole statement of this file. */
export function fragmentTest(statements: Statement[]): (statement: Statement) => boolean {
  const words = statements.filter(({ text }) => LONE_WORD.test(text)).length;
  const isSketch = words > statements.length * SKETCH;
  return ({ text }) =>
    FRAGMENTS.some((shape) => shape.test(text)) ||
    hasRunOnWords(text) ||
    (!isSketch && LONE_WORD.test(text));
}

/** Help for a statement that would lose a level or more, if a comment above it holds its header. */
function headerInComment(
  { rows, statements, style }: Text,
  { index, by }: Placement,
): string | null {
  if (by > -style.unit) return null;
  const above = statements[index - 1]?.endLine ?? 1;
  for (let line = statements[index].line - 1; line >= above; line--) {
    const text = /#.{0,300}/.exec(rows[line - 1].text)?.[0] ?? "";
    if (OLD_HEADER.test(text)) {
      return `Is its header missing? The one on line ${line} is a comment.`;
    }
    if (JOINED_HEADER.test(text)) {
      return `A line break seems to be missing on line ${line}, where a comment ends in a header.`;
    }
  }
  return null;
}

/** Would two lines in a row, and no others, take each other's width? */
function tradeWidths({ style }: Text, moved: Placement[]): boolean {
  if (moved.length !== 2) return false;
  const [upper, lower] = moved;
  const gap = style.widths[lower.index] - style.widths[upper.index];
  return lower.index === upper.index + 1 && upper.by === gap && lower.by === -gap;
}

/** Does it bind a name too late for the statement above, or decorate nothing, below a definition? */
function comesLate(it: Statement | undefined, above: Statement | undefined): boolean {
  if (it === undefined || above === undefined) return false;
  return it.bindsLate || (it.text.startsWith("@") && !defines(it) && defines(above));
}

/** Help for two lines that seem to be in the wrong order, if one of them would be moved. */
function exchange(text: Text, moved: Placement[]): string | null {
  const { statements } = text;
  const lower = tradeWidths(text, moved)
    ? moved[1].index
    : moved
        .flatMap(({ index }) => [index, index + 1])
        .find((index) => comesLate(statements[index], statements[index - 1]));
  if (lower === undefined) return null;
  return `Have lines ${statements[lower - 1].line} and ${statements[lower].line} changed places?`;
}

/** Help that names the damage, if there is some at or beside the statements that would be moved. */
export function damageAt(
  text: Text,
  moved: Placement[],
  isFragment: (statement: Statement) => boolean,
): string | null {
  if (moved.length === 0) return null;
  const [first, last] = [moved[0], moved[moved.length - 1]];
  const fragment = text.statements
    .slice(Math.max(first.index - 1, 0), last.index + 2)
    .find(isFragment);
  if (fragment === undefined) return headerInComment(text, first) ?? exchange(text, moved);
  return (
    `Line ${fragment.line} does not look like a whole statement. Was a line broken in two, or ` +
    "other text pasted in, such as the '+' of a patch?"
  );
}
