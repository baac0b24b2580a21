/** What the plugins for Vite and webpack have in common. */
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { UnpluginOptions } from "unplugin";
import type { Diagnostic } from "../diagnostics/Diagnostic.js";
import { formatDiagnostic } from "../diagnostics/print.js";
import { isRelative } from "../foreign/loadScript.js";
import { isInside } from "../util/paths.js";
import { portedPath } from "../project/ported.js";
import { SOURCE_FILE } from "../project/SourcePath.js";
import { RUNTIME_FOLDER } from "./trimming.js";
import type { Workspace } from "./Workspace.js";

const MOST_SHOWN = 10;

export function reportOf(diagnostics: readonly Diagnostic[], folder: string): string {
  const shown = diagnostics.slice(0, MOST_SHOWN).map((diagnostic) => formatDiagnostic(diagnostic, { folder }));
  const more = diagnostics.length - shown.length;
  return [...shown, ...(more > 0 ? [`${more} more not shown. "as3ts check" lists them all.`] : [])].join("\n\n");
}

/** The stack would only show the plugin's own code. */
export function errorOf(errors: readonly Diagnostic[], folder: string): Error {
  const { location } = errors[0];
  const loc = location && { file: location.path, line: location.line, column: location.column };
  return Object.assign(new Error(reportOf(errors, folder)), { stack: "", id: location?.path, loc, frame: " " });
}

/** The ported file that answers for an import of a `.as` file which has since been deleted. */
export function portedInPlaceOf(specifier: string, folder: string): string | undefined {
  if (!isRelative(specifier) || !SOURCE_FILE.test(specifier)) return undefined;
  const path = resolve(folder, specifier);
  return !existsSync(path) && existsSync(portedPath(path)) ? portedPath(path) : undefined;
}

/** `fail` reports the errors in the bundler's own way, and may return code to stand in for the module. */
export function sharedHooks<Context>(
  workspace: () => Workspace,
  fail: (context: Context, errors: readonly Diagnostic[]) => string,
): UnpluginOptions {
  return {
    name: "as3ts",
    loadInclude: (id) => workspace().owns(id),
    load(id) {
      // webpack asks `loadInclude` without the query.
      if (!workspace().owns(id)) return;
      // A module's code depends on its whole program, which webpack's cache can't know.
      const native = this.getNativeBuildContext?.();
      if (native?.framework === "webpack") native.loaderContext?.cacheable(false);
      const loaded = workspace().load(id);
      if ("errors" in loaded) return fail(this as Context, loaded.errors);
      const map = loaded.map ? { ...loaded.map } : { version: 3, sources: [], names: [], mappings: "" };
      if (isInside(RUNTIME_FOLDER, id)) return loaded.code;
      // The order in which the classes of an import cycle load must survive tree shaking.
      return { code: loaded.code, map, moduleSideEffects: true };
    },
  };
}
