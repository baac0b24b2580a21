import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { EmittedModule } from "../emit/emitProgram.js";
import { outsideImportsOf } from "../emit/module/foreign.js";

/** The node_modules folder that has the npm packages which a program imports, if it imports any. */
export function packageFolderOf(modules: readonly EmittedModule[]): string | undefined {
  for (const { unit } of modules) {
    for (const specifier of unit ? outsideImportsOf(unit) : []) {
      const name = /^(?:@[^/]+\/)?[^./][^/]*/.exec(specifier)?.[0];
      for (let folder = dirname(unit!.source.path); name; folder = dirname(folder)) {
        if (existsSync(join(folder, "node_modules", name))) return join(folder, "node_modules");
        if (dirname(folder) === folder) break;
      }
    }
  }
  return undefined;
}
