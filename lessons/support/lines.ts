export interface Line {
  text: string;
  start: number;
  end: number;
}

/** The lines that hold something, without the whitespace around them, and where each lies. */
export function linesOf(input: string): Line[] {
  return Array.from(input.matchAll(/\S(?:.*\S)?/g), ({ 0: text, index: start }) => ({
    text,
    start,
    end: start + text.length,
  }));
}
