import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome", "chrome.exe"];

function findChromium(): string {
  const { OFFSIDE_CHROMIUM: setting, PATH = "" } = process.env;
  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  const found = (setting ? [setting] : onPath).find((path) => existsSync(path));
  if (found !== undefined) return found;
  if (setting) throw new Error(`OFFSIDE_CHROMIUM names ${setting}, which does not exist.`);
  throw new Error("Chromium is not on PATH. Install it, or set OFFSIDE_CHROMIUM to its program.");
}

/** Starts the system's Chromium, headless. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-gpu", "--disable-quic"],
  });
}
