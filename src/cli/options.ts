import { InvalidArgumentError, type Command } from "commander";
import { likelyBugCodes, lintCodes } from "../lint/lint.js";
import type { ProgramOptions } from "../options/ProgramOptions.js";
import type { ProjectOptions } from "../project/Project.js";
import type { Area } from "../run/runProgram.js";

/** The flags that every command takes. */
export interface CommonFlags extends ProgramOptions {
  sourcePath?: string[];
  define?: Record<string, string>;
  art?: string[];
  main?: string;
  library?: boolean;
  encoding?: string;
  strict?: boolean;
  checks?: boolean;
  lint?: string[];
  warningsAsErrors?: boolean;
  listClasses?: boolean;
  quiet?: boolean;
  config?: string | false;
}

export function projectOptionsOf(flags: CommonFlags): ProjectOptions {
  const { sourcePath: sourcePaths, define: defines, art, main, library, encoding, strict } = flags;
  return { sourcePaths, defines, art, main, library, encoding, strict };
}

const append = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function addDefine(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const match = /^([^\s:=,]+::[^\s:=,]+)[=,](.+)$/s.exec(text);
  if (!match) throw new InvalidArgumentError("Write it as NS::name=value, such as CONFIG::debug=true.");
  return { ...earlier, [match[1]]: match[2] };
}

/** Takes a list such as "all,no-missing-type", whose words apply from left to right. */
function switchLints(text: string, earlier: readonly string[] = []): readonly string[] {
  return text.split(",").reduce((codes, word) => {
    if (word === "none") return [];
    if (word === "all") return lintCodes;
    if (word === "likely") return [...codes, ...likelyBugCodes];
    const code = word.replace(/^no-/, "");
    if (!lintCodes.includes(code)) throw new InvalidArgumentError(`The lints are ${lintCodes.join(", ")}.`);
    return code === word ? [...codes, code] : codes.filter((other) => other !== code);
  }, earlier);
}

export function addParameter(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const match = /^([^=]+)=(.*)$/s.exec(text);
  if (!match) throw new InvalidArgumentError("Write it as name=value.");
  return { ...earlier, [match[1]]: match[2] };
}

function addRedirect(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const match = /^([^\s=]+)=([^\s=]+)$/.exec(text);
  if (!match) throw new InvalidArgumentError("Write it as function=handler, such as trace=tools.Log.write.");
  return { ...earlier, [match[1]]: match[2] };
}

export function wholeNumber(least: number, most: number = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    const range = most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`It should be a whole number ${range}.`);
  };
}

export function windowSize(text: string): Area {
  const [, width, height] = /^([1-9]\d{0,3})x([1-9]\d{0,3})$/.exec(text) ?? [];
  if (!width) throw new InvalidArgumentError("It should be a width and a height in pixels, such as 800x600.");
  return { width: Number(width), height: Number(height), pixelRatio: 1 };
}

/** Adds a command that takes an input and the common flags. `lints` are on unless a flag says otherwise. */
export function projectCommand(
  program: Command,
  name: string,
  description: string,
  lints?: readonly string[],
): Command {
  const command = program.command(name).description(description);
  return withCommonFlags(
    command.argument("<input>", "an entry .as file, a FLA or XFL, a project file, or a folder"),
    lints,
  );
}

export function withSourceFlags(command: Command): Command {
  return command
    .option("-I, --source-path <dir>", "add a source path (repeatable)", append)
    .option("--define <NS::name=value>", "set a conditional compilation constant (repeatable)", addDefine);
}

export function withCommonFlags(command: Command, lints?: readonly string[]): Command {
  return withSourceFlags(command)
    .option("--art <file>", "take symbols and timelines from a SWF, or a library from a SWC (repeatable)", append)
    .option("--main <class>", "the document class of a folder or project: a dotted name or a file")
    .option("--static-main <method>", "start at this static method of the entry class, not at its constructor")
    .option(
      "--include <class>",
      "compile a class, or a package as pkg.*, even if nothing names it (repeatable)",
      append,
    )
    .option("--exclude <class>", "leave out a class, or a package as pkg.* (repeatable)", append)
    .option("--strip-calls <function>", "leave out a function's calls, arguments and all (repeatable)", append)
    .option("--redirect-calls <function=handler>", "send a function's calls to one of yours (repeatable)", addRedirect)
    .option("--on-enter <hook>", "call a function of yours when any function starts")
    .option("--on-leave <hook>", "call a function of yours when any function ends")
    .option("--config <file>", "read options from this file (default: as3ts.config.json, at the input)")
    .option("--no-config", "read no config file")
    .option("--encoding <name>", "the encoding of files that aren't UTF-8 or UTF-16")
    .option("--strict", "report type errors when compiling (the default)")
    .option("--no-strict", "leave type errors to run time, as mxmlc -strict=false does")
    .option("--checks", "keep every run-time check that Flash made")
    .option("--no-checks", "drop the run-time checks that a correct program never meets")
    .option("--lint <codes>", 'switch lints: "all", "likely", "none", a code, or "no-" and a code', switchLints, lints)
    .option("--warnings-as-errors", "fail on any warning")
    .option("-q, --quiet", "print errors only");
}
