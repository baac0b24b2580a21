import type { Command } from "commander";
import { findConfig, readConfig } from "../config/config.js";
import { displayPath } from "../util/paths.js";
import { printNote } from "./terminal.js";

/** The options whose flags have another name, since they are given one at a time. */
const FLAG_NAMES: Record<string, string> = {
  sourcePaths: "sourcePath",
  defines: "define",
  parameters: "param",
  lints: "lint",
};

/** A command's flags, laid over the config file. Lists and tables add to the file's; any other flag replaces it. */
export function withConfig(input: string, command: Command, silently = false): object {
  const flags = { ...command.opts() };
  const path = flags.config === false ? undefined : (flags.config ?? findConfig(input));
  if (path === undefined) return flags;
  for (const [option, value] of Object.entries(readConfig(path))) {
    const name = FLAG_NAMES[option] ?? option;
    if (command.getOptionValueSource(name) !== "cli") flags[name] = value;
    else if (name === "lint" || typeof value !== "object") continue;
    else flags[name] = Array.isArray(value) ? [...value, ...flags[name]] : { ...value, ...flags[name] };
  }
  if (!flags.quiet && !silently) printNote(`Options: ${displayPath(path)}`);
  return flags;
}
