import { CommanderError } from "commander";
import { ProjectError } from "../project/Project.js";
import { describeCommands } from "./commands.js";
import { EXIT, printFailure } from "./terminal.js";
import { withConfig } from "./withConfig.js";

type Action = (input: any, flags: any, readFlagsAgain: () => any) => number | Promise<number>;

/** By the name of a command, what loads its action. */
export type Actions = Record<string, () => Action | Promise<Action>>;

/** Runs the command line, and gives the exit status. */
export async function runCommandLine(args: readonly string[], actions: Actions): Promise<number> {
  let status: number = EXIT.ok;
  const program = describeCommands();
  for (const command of program.commands) {
    command.action(async (argument: string | string[]) => {
      const input: string = command.opts().project ?? argument;
      const action = await actions[command.name()]();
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
