import type { EmittedModule } from "../emit/emitProgram.js";
import { stemOf } from "../project/SourcePath.js";
import type { Project } from "../project/Project.js";
import type { Exports, Runtime } from "./Runtime.js";

/**
 * The name of a document class that has neither a base nor a constructor, and so nothing to play. Flash refuses any
 * document class that isn't a Sprite; we run the others, and those that Flash Professional gave a timeline.
 */
export function emptyDocumentOf(project: Project, modules: readonly EmittedModule[]): string | undefined {
  if (project.art.length > 0 || project.fla) return undefined;
  const { unit } = modules.find((module) => module.unit?.source.path === project.entry) ?? {};
  const type = unit?.definitions.find(({ home, name }) => home === "package" && name === stemOf(project.entry ?? ""));
  return type?.kind === "class" && type.base?.tag === "Object" && !type.construct ? type.name : undefined;
}

/** Does what Flash does with such a class: starts it, then logs error #2023 among the traces. */
export function refuseDocument(name: string, program: Exports, runtime: Runtime): Exports {
  const { startClass, trace, flashError } = runtime("runtime");
  startClass(program.documentClass);
  trace(flashError(2023, `${name}$`));
  return {};
}
