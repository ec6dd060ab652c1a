import { writeFileSync } from "node:fs";
import type { Reply } from "../../run/events.ts";
import { REPLY_FD } from "../protocol.ts";

/** Synchronous, so that an endless loop on the next line cannot hold it back. */
export function reply(message: Reply): void {
  writeFileSync(REPLY_FD, `${JSON.stringify(message)}\n`);
}
