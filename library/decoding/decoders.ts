/** Turns bytes into text, and throws if they are not valid in its encoding. */
export type Decoder = (bytes: Uint8Array) => string;

/**
 * Python's codecs that `TextDecoder` reads faithfully. The East Asian ones differ in a few
 * symbols, but never in where a character ends.
 */
const WEB_LABELS: Record<string, string> = {
  big5: "big5",
  cp932: "shift_jis",
  euc_jp: "euc-jp",
  euc_kr: "euc-kr",
  gb2312: "gbk",
  gb18030: "gb18030",
  gbk: "gbk",
  iso2022_jp: "iso-2022-jp",
  koi8_r: "koi8-r",
  koi8_u: "koi8-u",
  mac_cyrillic: "x-mac-cyrillic",
  mac_roman: "macintosh",
  shift_jis: "shift_jis",
  utf_8: "utf-8",
  utf_8_sig: "utf-8",
};

/** What cp1252 has at 0x80 to 0x9F. Some versions of Node read it as Latin-1, so we do it here. */
const CP1252_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const C1_CONTROLS = /[\x80-\x9f]/g;

/** Few enough to pass as arguments. */
const CHUNK = 8192;

export function latin1(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += CHUNK) {
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + CHUNK));
  }
  return text;
}

function cp1252(bytes: Uint8Array): string {
  return latin1(bytes).replace(C1_CONTROLS, (char) => CP1252_EXTRAS[char.charCodeAt(0) - 0x80]);
}

function refusing(pattern: RegExp, decoder: Decoder): Decoder {
  return (bytes) => {
    const text = decoder(bytes);
    if (text.search(pattern) !== -1) throw new RangeError("The encoding has no such character.");
    return text;
  };
}

export const ascii: Decoder = refusing(/[\x80-\xff]/, latin1);

function webDecoder(label: string): Decoder | undefined {
  try {
    const decoder = new TextDecoder(label, { fatal: true, ignoreBOM: true });
    return (bytes) => decoder.decode(bytes);
  } catch {
    // A runtime need not have every encoding of the standard.
    return undefined;
  }
}

/** The decoder for one of Python's codec names, if it takes no library. */
export function builtInDecoder(codec: string): Decoder | undefined {
  if (Object.hasOwn(WEB_LABELS, codec)) return webDecoder(WEB_LABELS[codec]);
  if (codec === "ascii") return ascii;
  if (codec === "latin_1") return latin1;
  // The web reads parts 9 and 11 as their Windows cousins, which Python does not.
  if (/^iso8859_(?!9|11)/.test(codec)) return webDecoder(codec.replace("iso8859_", "iso-8859-"));
  if (!/^cp125\d$/.test(codec)) return undefined;
  // The web fills the gaps in Windows' code pages with controls. Python refuses those bytes.
  const decoder = codec === "cp1252" ? cp1252 : webDecoder(codec);
  return decoder && refusing(C1_CONTROLS, decoder);
}
