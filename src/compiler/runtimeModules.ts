/** The file below runtime-shim/, without its extension, that "as3ts/<module>" names. */
export function runtimeModuleFile(module: string): string {
  if (module === "runtime") return "as3/index";
  if (module === "embed") return "player/embed/index";
  if (module === "art") return "player/art/index";
  return module === "player" ? "player/index" : module;
}

/** Every module that a program may import, given the runtime's files without their extensions. */
export function importableModules(files: readonly string[]): string[] {
  // Every other folder is an AS3 package.
  return [
    "runtime",
    "player",
    "embed",
    "art",
    "host/node",
    ...files.filter((path) => !/^(as3|player|host)\//.test(path)),
  ];
}
