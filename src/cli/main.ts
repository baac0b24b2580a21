import { type Actions, runCommandLine } from "./commandLine.js";

/** A command's module loads only when that command is called. */
const ACTIONS: Actions = {
  run: async () => (await import("./run.js")).runCommand,
  build: async () => (await import("./build.js")).buildCommand,
  check: async () => (await import("./check.js")).checkCommand,
  migrate: async () => (await import("./migrate.js")).migrateCommand,
  serve: async () => (await import("./serve.js")).serveCommand,
  port: async () => (await import("./port.js")).portCommand,
  types: async () => (await import("./types.js")).typesCommand,
};

export function main(args: readonly string[]): Promise<number> {
  return runCommandLine(args, ACTIONS);
}
