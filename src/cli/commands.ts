import { Command, Option } from "commander";
import { packageVersion } from "../util/packageFiles.js";
import { likelyBugCodes } from "../lint/lint.js";
import { addParameter, projectCommand, wholeNumber, windowSize, withCommonFlags, withSourceFlags } from "./options.js";

/** The commands and their flags, without their actions. */
export function describeCommands(): Command {
  const program = new Command("as3ts")
    .description("Turns ActionScript 3 into TypeScript or JavaScript that behaves as it did in Flash Player.")
    .version(packageVersion())
    .exitOverride();
  const library = ["--library", "compile every file, and look for no document class"] as const;
  const listClasses = ["--list-classes", "print the classes that are included"] as const;
  const watch = ["-w, --watch", "stay, and do it again whenever a file changes"] as const;
  const parameter = ["--param <name=value>", "set a flashvar (repeatable)", addParameter] as const;

  projectCommand(program, "run", "compile a program and run it under Node")
    .option("--frames <count>", "play this many frames on a virtual clock, without waiting", wholeNumber(0))
    .option("--screenshot <file.png>", "save the last frame")
    .option("--input <events.json>", "replay mouse and key events")
    .option("--storage <folder>", "keep SharedObjects there from run to run")
    .option("--viewport <WxH>", "the size of the window that shows the stage", windowSize)
    .option("--choose <file>", "answer FileReference.browse with this file")
    .option("--downloads <folder>", "keep there what FileReference saves")
    .option(...parameter);

  projectCommand(program, "build", "write a module and a source map for each file")
    .requiredOption("-o, --out <dir>", "the folder to write into")
    .addOption(new Option("--target <language>", "the language to write").choices(["ts", "js"]).default("ts"))
    .option(...watch)
    .option("--declarations-only", "write .d.ts files, and nothing else")
    .option(...parameter)
    .option(...listClasses)
    .option(...library);

  projectCommand(program, "check", "report errors and warnings, and write nothing", likelyBugCodes)
    .addOption(new Option("--format <format>", "how to print them").choices(["text", "json"]).default("text"))
    .option("--syntax-only", "parse every .as file under a folder, and resolve no names")
    .option(...watch)
    .option(...listClasses)
    .option(...library);

  projectCommand(program, "migrate", "write a standalone TypeScript project, and a report", likelyBugCodes)
    .requiredOption("-o, --out <dir>", "a new or empty folder, outside the old project")
    .option("--force", "write into a folder that isn't empty, keeping every file that as3ts didn't write")
    .option("--whole-runtime", "copy all of the runtime, not only what the code uses")
    .option(...listClasses)
    .option(...library)
    .option(...parameter);

  projectCommand(program, "serve", "play a program in a browser, rebuilding on change")
    .option("--port <number>", "the port to listen on (default: 8080, or the next that is free)", wholeNumber(0, 65535))
    .option("--host <address>", "the address to listen on", "127.0.0.1")
    .option(...parameter);

  withCommonFlags(
    program
      .command("port")
      .description("turn classes into TypeScript that is edited by hand from then on")
      .argument("<class...>", "a dotted name or a file")
      .option(
        "-p, --project <input>",
        "the entry .as file, FLA or XFL, project file or folder that they belong to",
        ".",
      ),
  ).option(...library);

  withSourceFlags(program.command("types").description("declare the .as files that a bundler project imports, for tsc"))
    .argument("[folder]", "the bundler's root", ".")
    .option("-o, --out <dir>", "the folder to write into (default: .as3ts/types)")
    .option("-q, --quiet", "print errors only");

  return program;
}
