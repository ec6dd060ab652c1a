// For a file that has to stay the same file, which a rename would not leave it.
import * as fs from "node:fs";

/** The write failed, and so did putting the old content back. */
export class HalfWritten extends Error {}

/** Makes `to` hold what `from` does, a piece at a time, and leaves it the same file. */
function pour(from: string, to: number): void {
  const source = fs.openSync(from, "r");
  try {
    const piece = Buffer.allocUnsafe(2 ** 20);
    let done = 0;
    for (;;) {
      const length = fs.readSync(source, piece, 0, piece.length, done);
      if (length === 0) break;
      done += fs.writeSync(to, piece, 0, length, done);
    }
    fs.ftruncateSync(to, done);
    fs.fsyncSync(to);
  } finally {
    fs.closeSync(source);
  }
}

/** Writes into the file itself. If that fails, its old content is put back. */
export function overwrite(path: string, from: string): void {
  const old = from.replace(/\.tmp$/, ".old");
  const fd = fs.openSync(path, "r+");
  let isWhole = true;
  try {
    fs.copyFileSync(path, old, fs.constants.COPYFILE_FICLONE);
    isWhole = false;
    try {
      pour(from, fd);
    } catch (error) {
      pour(old, fd);
      isWhole = true;
      throw error;
    }
    isWhole = true;
  } catch (error) {
    throw isWhole ? error : new HalfWritten(`it is half written, and its old content is in ${old}`);
  } finally {
    fs.closeSync(fd);
    if (isWhole) fs.rmSync(old, { force: true });
  }
}
