/** The file below runtime-shim/, without its extension, that "as3ts/<module>" names. */
export function runtimeModuleFile(module: string): string {
  if (module === "runtime") return "as3/index";
  if (module === "embed") return "player/embed/index";
  if (module === "art") return "player/art/index";
  return module === "player" ? "player/index" : module;
}
