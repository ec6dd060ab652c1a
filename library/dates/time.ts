const CLOCK = String.raw`(?:(?:T|,?\s+)\d\d?:\d\d(?::\d\d)?|T\d\d(?:\d\d){0,2})(?:[.,]\d+)?`;
const HALF_DAY = String.raw`(?:\s?[ap]\.?m\.?)?`;
const ZONE = String.raw`(?:\s?[a-z]{1,5})?(?:\s?[+-]\d\d?(?::?\d\d)?)?(?:\[[\w/+-]+\])?`;
const TIME = new RegExp(`^${CLOCK}${HALF_DAY}${ZONE}$`, "i");

/** ISO 8601's basic form has no separators anywhere, and its extended form has them everywhere. */
function extended(time: string): string {
  if (!/^T\d\d(?!:)/i.test(time)) return time;
  return time
    .replace(/^T\d+/i, (clock) => clock.replace(/\d\d(?=\d)/g, "$&:"))
    .replace(/([+-]\d\d)(\d\d)(?=$|\[)/, "$1:$2");
}

/**
 * What follows a date, if it is nothing or a time. It is kept as written, unless the date
 * `wasBasic`: that gains its separators, and so its time must too.
 */
export function readTime(text: string, wasBasic: boolean = false): string | null {
  if (text === "") return text;
  if (!TIME.test(text)) return null;
  return wasBasic ? extended(text) : text;
}
