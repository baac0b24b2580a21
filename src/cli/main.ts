import { CommanderError } from "commander";
import { ProjectError } from "../project/Project.js";
import { describeCommands } from "./commands.js";
import { EXIT, printDiagnostics, printNote } from "./terminal.js";
import { withConfig } from "./withConfig.js";

type Action = (input: string, flags: any) => number | Promise<number>;

/** A command's module loads only when that command is called. */
const ACTIONS: Record<string, () => Promise<Action>> = {
  run: async () => (await import("./run.js")).runCommand,
  build: async () => (await import("./build.js")).buildCommand,
  check: async () => (await import("./check.js")).checkCommand,
  migrate: async () => (await import("./migrate.js")).migrateCommand,
  serve: async () => (await import("./serve.js")).serveCommand,
};

/** Runs the command line, and gives the exit status. */
export async function main(args: readonly string[]): Promise<number> {
  let status: number = EXIT.ok;
  const program = describeCommands();
  for (const command of program.commands) {
    command.action(async (input: string) => {
      const action = await ACTIONS[command.name()]();
      status = await action(input, withConfig(input, command));
    });
  }
  try {
    await program.parseAsync(args, { from: "user" });
    return status;
  } catch (error) {
    return report(error);
  }
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.wrongCall;
  if (error instanceof ProjectError) {
    printDiagnostics([error.diagnostic]);
    const isAboutProgram = error.diagnostic.location || error.diagnostic.code === "mxml-not-supported";
    return isAboutProgram ? EXIT.programError : EXIT.wrongCall;
  }
  if (error instanceof Error && "syscall" in error) {
    printNote(`error: ${error.message}`);
    return EXIT.wrongCall;
  }
  printNote(`as3ts failed, which is a bug in as3ts:\n${error instanceof Error ? error.stack : String(error)}`);
  return EXIT.programError;
}
