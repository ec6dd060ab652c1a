// Page addresses, relative to the site's root. People bookmark them, so they never change.
import { posix } from "node:path";
import type { Lesson } from "../../tools/book/catalogue.ts";
import { PEN_PAGE } from "../shared/pen.ts";

export const HOME = "index.html";
export const PLAYGROUND = "playground.html";
export const PEN: string = PEN_PAGE;

export function lessonAddress({ folder }: Lesson): string {
  return `lessons/${folder}.html`;
}

export function docAddress(path: string): string {
  return path.replace(/\.md$/, ".html");
}

/** The way from a page back to the site's root: "./" or "../". */
export function rootFrom(address: string): string {
  return `${posix.relative(posix.dirname(address), ".") || "."}/`;
}

export function href(from: string, to: string): string {
  return rootFrom(from) + to.split("/").map(encodeURIComponent).join("/");
}
