export type * from "./support/figure.ts";
