// The script that follows TypeScript's own in a worker. Its first message is a Setup.

import type TS from "typescript6";
import type { Modules } from "../assets.ts";
import { type Answers, createService, type Service } from "./service.ts";

declare const ts: typeof TS;

export type Setup = { modules: Modules; exercise: string };
export type TypeQuery = { kind: keyof Answers; text: string; at: number };

let service: Service;

/** Each message has one reply, in order. It is undefined if TypeScript could not answer. */
self.onmessage = ({ data }: MessageEvent<Setup | TypeQuery>): void => {
  try {
    if ("modules" in data) service = createService(ts, data.modules, data.exercise);
    postMessage("modules" in data ? true : service[data.kind](data.text, data.at));
  } catch {
    postMessage(undefined);
  }
};
