// How IPython 9 tidies a pasted cell. A line only ever loses characters from its start.

const FIRST_PROMPT = /^\s*>>>/;
const PYTHON_PROMPT = /^\s*(?:>>>|\.\.\.)[ \t]?/;
const IPYTHON_PROMPT = /^(?:(?:(?:\[nav\]|\[ins\])? )?In \[\d+\]: |\s*\.{3,}: ?)/;

const isWritten = (line: string): boolean => /\S/.test(line);

/** Takes off the indent that all written lines share. A comment counts as one of them. */
function dedented(lines: string[]): string[] {
  const written = lines.filter(isWritten);
  let shared = /^[ \t]*/.exec(written[0] ?? "")?.[0] ?? "";
  for (const line of written) while (!line.startsWith(shared)) shared = shared.slice(0, -1);
  return lines.map((line) => line.slice(shared.length));
}

/**
 * Says of each line whether it is in a string whose prompts are its own, such as a docstring.
 * That is a triple-quoted one which starts its line, and not after a session's second prompt.
 */
function inDocstring(lines: string[]): boolean[] {
  let open: string | undefined;
  let isDocstring = false;
  let inSession = false;
  return lines.map((line) => {
    let inside = isDocstring;
    for (const { 0: quotes, index } of line.matchAll(/(?<!\\)(?:"""|''')/g)) {
      if (open === undefined) {
        const before = line.slice(0, index);
        const startsLine = /^\s*[rubf]*\s*$/i.test(before.replace(PYTHON_PROMPT, ""));
        open = quotes;
        isDocstring = startsLine && !(inSession && PYTHON_PROMPT.test(before));
        inside = isDocstring;
      } else if (open === quotes) [open, isDocstring] = [undefined, false];
    }
    inSession ||= FIRST_PROMPT.test(line);
    return inside;
  });
}

function unprompted(lines: string[]): string[] {
  if (!lines.some((line) => PYTHON_PROMPT.test(line))) return lines;
  return dedented(lines.map((line) => line.replace(PYTHON_PROMPT, "")));
}

/** One `>>>` makes the cell a session. Each stretch between its docstrings is tidied by itself. */
function withoutPythonPrompts(lines: string[]): string[] {
  const kept = inDocstring(lines);
  if (!lines.some((line, at) => !kept[at] && FIRST_PROMPT.test(line))) return lines;
  const starts = [...lines.keys()].filter((at) => kept[at] !== kept[at - 1]);
  return starts.flatMap((start, at) => {
    const stretch = lines.slice(start, starts[at + 1]);
    return kept[start] ? stretch : unprompted(stretch);
  });
}

/** These count only if one of the cell's first two lines has one. */
function withoutIPythonPrompts(lines: string[], first: number): string[] {
  const isSession = lines.slice(first, first + 2).some((line) => IPYTHON_PROMPT.test(line));
  return isSession ? lines.map((line) => line.replace(IPYTHON_PROMPT, "")) : lines;
}

export function tidied(lines: string[]): string[] {
  return withoutIPythonPrompts(withoutPythonPrompts(dedented(lines)), lines.findIndex(isWritten));
}
