/** Bytes that Python would not accept as source code. The message names the cause. */
export class DecodingError extends Error {
  override readonly name = "DecodingError";
  /** The line at fault, counted from 1. It is 1 where the whole file is at fault. */
  readonly line: number;
  /** How to mend it. */
  readonly help: string;

  constructor(message: string, help: string, line = 1) {
    super(message);
    this.help = help;
    this.line = line;
  }
}
