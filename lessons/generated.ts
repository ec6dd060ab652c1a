export * from "./support/generated.ts";
