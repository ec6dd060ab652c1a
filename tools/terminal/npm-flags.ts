// With no "--" before them, npm keeps a script's flags, and passes them on as its own settings.
import { existsSync } from "node:fs";
import type { ParseArgsConfig } from "node:util";

export interface KeptFlags {
  /** Those that can be put back as they were typed. */
  flags: string[];
  /** One that has been parted from its value. */
  broken?: string;
}

/** npm has a --yes of its own, which people set for good. It must not answer our questions. */
const NEVER_ADOPTED = ["yes", "help"];

function settingFor(name: string): string | undefined {
  const setting = (key: string): string | undefined =>
    process.env[`npm_config_${key.replaceAll("-", "_")}`];
  if (name.startsWith("no-")) return setting(name.slice(3)) === "" ? "true" : undefined;
  return setting(name);
}

/** Whoever types one of these expects nothing to be written, so a verb must not go on without it. */
const DRY_RUN_FLAGS = ["dry-run", "check", "dif"];

/** The flags among `options` that npm kept from this process. */
export function flagsKeptByNpm(
  args: string[],
  options: NonNullable<ParseArgsConfig["options"]>,
): KeptFlags {
  const flags: string[] = [];
  if (process.env.OFFSIDE_NPM_SCRIPT !== String(process.pid)) return { flags };
  if (process.env.npm_lifecycle_script?.includes("tools/launch.js")) {
    const typed = DRY_RUN_FLAGS.filter((name) => !(name in options) && settingFor(name));
    flags.push(...typed.map((name) => `--${name}`));
  }
  for (const [name, { type }] of Object.entries(options)) {
    const flag = `--${name}`;
    if (NEVER_ADOPTED.includes(name) || args.some((arg) => arg.split("=")[0] === flag)) continue;
    const setting = settingFor(name);
    // npm takes --format for its own --format-package-lock, and leaves only the value.
    const orphaned =
      name === "format" &&
      args.some((arg) => /^(?:text|json|github|svg)$/.test(arg) && !existsSync(arg));
    if (orphaned) return { flags, broken: flag };
    // npm takes the value of --policy=null for no value at all.
    if (type === "string" && setting === "") return { flags, broken: flag };
    if (!setting) continue;
    if ((type === "boolean") !== (setting === "true")) return { flags, broken: flag };
    if (type === "boolean") flags.push(flag);
    else flags.push(...setting.split("\n\n").map((value) => `${flag}=${value}`));
  }
  return { flags };
}
