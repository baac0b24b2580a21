import { CommanderError } from "commander";
import { ProjectError } from "../project/Project.js";
import { describeCommands } from "./commands.js";
import { EXIT, printFailure } from "./terminal.js";
import { withConfig } from "./withConfig.js";

type Action = (input: any, flags: any, readFlagsAgain: () => any) => number | Promise<number>;

/** A command's module loads only when that command is called. */
const ACTIONS: Record<string, () => Promise<Action>> = {
  run: async () => (await import("./run.js")).runCommand,
  build: async () => (await import("./build.js")).buildCommand,
  check: async () => (await import("./check.js")).checkCommand,
  migrate: async () => (await import("./migrate.js")).migrateCommand,
  serve: async () => (await import("./serve.js")).serveCommand,
  port: async () => (await import("./port.js")).portCommand,
  types: async () => (await import("./types.js")).typesCommand,
};

/** Runs the command line, and gives the exit status. */
export async function main(args: readonly string[]): Promise<number> {
  let status: number = EXIT.ok;
  const program = describeCommands();
  for (const command of program.commands) {
    command.action(async (argument: string | string[]) => {
      const input: string = command.opts().project ?? argument;
      const action = await ACTIONS[command.name()]();
      status = await action(argument, withConfig(input, command), () => withConfig(input, command, true));
    });
  }
  try {
    await program.parseAsync(args, { from: "user" });
    return status;
  } catch (error) {
    return reportFailure(error);
  }
}

function reportFailure(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.wrongCall;
  printFailure(error);
  if (error instanceof ProjectError) {
    const isAboutProgram = error.diagnostic.location || error.diagnostic.code === "mxml-not-supported";
    return isAboutProgram ? EXIT.programError : EXIT.wrongCall;
  }
  return error instanceof Error && "syscall" in error ? EXIT.wrongCall : EXIT.programError;
}
