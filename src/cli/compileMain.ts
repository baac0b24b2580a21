/** `build` and `check` alone. With no module to load later, their bundle is smaller and starts sooner. */
import { buildCommand } from "./build.js";
import { checkCommand } from "./check.js";
import { runCommandLine } from "./commandLine.js";

export function main(args: readonly string[]): Promise<number> {
  return runCommandLine(args, { build: () => buildCommand, check: () => checkCommand });
}
