import { DecodingError, decodeSource } from "../../../library/decoding/index.ts";

const MEGABYTE = 2 ** 20;

/** The whole text is analysed again after each edit. */
export const MAX_SIZE: number = 2 * MEGABYTE;

export const TOO_LARGE = `The playground takes up to ${MAX_SIZE / MEGABYTE} MB. For more, use offside check.`;

/** Decodes a file as Python does. What it throws is a sentence for the reader. */
export async function readSource(file: File): Promise<string> {
  if (file.size > MAX_SIZE) throw new Error(`${file.name} is too large. ${TOO_LARGE}`);
  try {
    return decodeSource(new Uint8Array(await file.arrayBuffer()));
  } catch (error) {
    const cause =
      error instanceof DecodingError
        ? `${error.message}. ${error.help}`
        : "it is a folder, or it could not be read.";
    throw new Error(`${file.name} was not opened: ${cause}`);
  }
}

/** Calls `open` with a file that is dropped anywhere on the page. */
export function acceptDrops(open: (file: File) => void): void {
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    // Left to itself, the editor would insert the file, decoded its own way.
    event.stopPropagation();
    document.body.classList.toggle("dropping", event.type === "dragover");
    const [file] = event.dataTransfer.files;
    if (event.type === "drop" && file) open(file);
  };
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(type, onDrag, { capture: true });
  }
}
