import { Compiler } from "../compiler/Compiler.js";
import { classesOf } from "../options/ClassSelection.js";
import { loadProject } from "../project/loadProject.js";
import type { ProjectOptions } from "../project/Project.js";
import { projectOptionsOf, type CommonFlags } from "./options.js";
import { printNote, printOutput } from "./terminal.js";

/** Makes the compiler that a command's flags ask for, and says what was chosen. */
export function openProject(input: string, flags: CommonFlags, overrides: ProjectOptions = {}): Compiler {
  const project = loadProject(input, { ...projectOptionsOf(flags), ...overrides });
  if (!flags.quiet) project.choices.forEach(printNote);
  return new Compiler(project, { ...flags, lints: flags.lint });
}

export function printClasses(compiler: Compiler, { listClasses }: CommonFlags): void {
  if (listClasses) classesOf(compiler.check().program).forEach(printOutput);
}
