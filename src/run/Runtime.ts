import type { Context } from "node:vm";
import { CachedScript } from "../util/CachedScript.js";
import { distFile } from "../util/packageFiles.js";

/** The exports of a module. */
export type Exports = Record<string, any>;

/** One instance of the runtime, with no state from any other. It takes names such as "flash/display/Sprite". */
export type Runtime = (module: string) => Exports;

let script: CachedScript | undefined;

export function createRuntime(context?: Context): Runtime {
  script ??= new CachedScript(distFile("runtime.script"), "run");
  const { modules } = script.instantiate<{ modules: Record<string, () => Exports> }>(context);
  return (module) => {
    if (!Object.hasOwn(modules, module)) throw new Error(`The runtime has no module named ${module}.`);
    return modules[module]();
  };
}

export function saveRuntimeCache(): void {
  script?.saveCache();
}
