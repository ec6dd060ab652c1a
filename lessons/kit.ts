export type * from "./support/kit.ts";
