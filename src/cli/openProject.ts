import { resolve } from "node:path";
import { Compiler } from "../compiler/Compiler.js";
import { classesOf } from "../options/ClassSelection.js";
import { loadProject } from "../project/loadProject.js";
import type { ProjectOptions } from "../project/Project.js";
import { projectOptionsOf, type CommonFlags } from "./options.js";
import { printNote, printOutput } from "./terminal.js";

/** Makes the compiler that a command's flags ask for, and says what was chosen. */
export function openProject(input: string, flags: CommonFlags, overrides: ProjectOptions = {}): Compiler {
  const project = loadProject(input, { ...projectOptionsOf(flags), ...overrides });
  const { quiet, ...options } = flags;
  if (!quiet) project.choices.forEach(printNote);
  return new Compiler(project, { ...options, lints: flags.lint });
}

export type Reopen<Flags> = (flags: Flags) => Compiler;

/** Opens a project that is watched. After the first time, it reads the config file again and says nothing. */
export function reopener<Flags extends CommonFlags>(
  first: Flags,
  readFlags: () => Flags,
  open: Reopen<Flags>,
): () => Compiler {
  let isFirst = true;
  return () => {
    const flags = isFirst ? first : { ...readFlags(), quiet: true };
    isFirst = false;
    return open({ ...flags, incremental: true });
  };
}

/** A config file that a flag names may lie outside the project. */
export function configFiles({ config }: CommonFlags): string[] {
  return typeof config === "string" ? [resolve(config)] : [];
}

export function printClasses(compiler: Compiler, { listClasses }: CommonFlags): void {
  if (listClasses) classesOf(compiler.check().program).forEach(printOutput);
}
