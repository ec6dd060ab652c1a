// `TextDecoder` follows the web's standard. These are the places where Python differs from it.

/** Turns bytes into text, and throws if they are not valid in its encoding. */
export type Decoder = (bytes: Uint8Array) => string;

/** The web's names for the codecs that it does not know by Python's. */
const LABELS: Record<string, string> = {
  cp932: "shift_jis",
  iso2022_jp: "iso-2022-jp",
  iso8859_16: "iso-8859-16",
  // Each byte is its own code point. The web's "latin1" is another encoding.
  latin_1: "utf-16le",
  mac_cyrillic: "x-mac-cyrillic",
  mac_roman: "macintosh",
  utf_8_sig: "utf-8",
};

/** Under these names the web has other characters than Python. */
const UNLIKE = ["iso8859_9", "iso8859_11", "tis_620", "cp866"];

/** The decoder for one of Python's codec names, if this runtime has one. */
export function decoderOf(codec: string): Decoder | undefined {
  if (UNLIKE.includes(codec)) return undefined;
  let web: InstanceType<typeof TextDecoder>;
  try {
    web = new TextDecoder(LABELS[codec] ?? codec.replace("_", "-"), {
      fatal: true,
      ignoreBOM: true,
    });
  } catch {
    return undefined;
  }
  if (codec === "latin_1") return (bytes) => web.decode(new Uint16Array(bytes));
  if (!web.encoding.startsWith("windows-")) return (bytes) => web.decode(bytes);
  // The web fills the gaps in ASCII and in Windows' code pages. Python refuses those bytes.
  const gap = codec === "ascii" ? /[^\0-\x7f]/ : /[\x80-\x9f]/;
  return (bytes) => {
    // Unless it is streaming, Node 20 takes cp1252 for Latin-1.
    const text = web.decode(bytes, { stream: true });
    if (gap.test(text)) throw new RangeError("The encoding has no such character.");
    return text;
  };
}
