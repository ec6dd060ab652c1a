// The library: the finished lessons under stable names.
export * from "./analyser/index.ts";
export * from "./check.ts";
export * from "./dates/index.ts";
export * from "./decoding/index.ts";
export * from "./mending/index.ts";
