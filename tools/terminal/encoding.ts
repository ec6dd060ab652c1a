import { analyse } from "chardet";

const SAMPLE_BYTES = 64;
const LEAST_CONFIDENCE = 50;

/** "UTF-16LE" or "UTF-16BE" for a file that Windows has saved so. No code page is ever guessed. */
export function encodingOf(bytes: Uint8Array): string {
  const wide = analyse(bytes.subarray(0, SAMPLE_BYTES)).find(
    ({ name, confidence }) => name.startsWith("UTF-16") && confidence >= LEAST_CONFIDENCE,
  );
  return wide?.name ?? "UTF-8";
}
