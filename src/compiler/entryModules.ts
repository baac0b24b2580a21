/** The modules that as3ts adds to a program. No AS3 definition can have a hyphen in its name, so none collides. */
import { specifierOf, type EmittedModule } from "../emit/emitProgram.js";
import type { StageSettings } from "../project/Project.js";

/** Loads the whole program, and exports its `documentClass` and `preloader`. */
export const PROGRAM_MODULE = "as3-program";
/** Runs the program under Node. */
const HEADLESS_MODULE = "as3-headless";

export interface Output {
  readonly target: "ts" | "js";
  /** Of relative imports. */
  readonly extension: string;
  moduleImport?(modulePath: string, fromModulePath: string): string;
}

export interface EntryParts {
  readonly main: EmittedModule;
  /** The static method of `main` that starts the program, where its constructor doesn't. */
  readonly method?: string;
  readonly preloader: EmittedModule | undefined;
  /** Compiled in so that the program can find them by name. */
  readonly included: readonly EmittedModule[];
}

export function generatedModule(modulePath: string, code: string): EmittedModule {
  return { modulePath, importPath: modulePath, code, map: () => undefined };
}

function isClassFile({ unit, exportName }: EmittedModule): boolean {
  return (
    !!exportName && !!unit?.definitions.some((it) => it.kind === "class" && it.home === "package" && !it.isInterface)
  );
}

export function programModule({ main, method, preloader, included }: EntryParts, output: Output): EmittedModule {
  const { target } = output;
  const specifier = ({ importPath }: EmittedModule): string =>
    JSON.stringify(specifierOf(importPath, PROGRAM_MODULE, output));
  const exportAs = (name: string, module: EmittedModule | undefined): string[] => {
    if (module && isClassFile(module)) return [`export { ${module.exportName} as ${name} } from ${specifier(module)};`];
    return [
      ...(module ? [`import ${specifier(module)};`] : []),
      `export const ${name}${target === "ts" ? ": undefined" : ""} = undefined;`,
    ];
  };
  const lines = [
    ...exportAs("preloader", preloader),
    ...(method ? [`import { ${main.exportName} as Entry } from ${specifier(main)};`] : exportAs("documentClass", main)),
    ...new Set(included.map((module) => `import ${specifier(module)};`)),
    ...(method ? [`\nexport class documentClass {\n  constructor() {\n    Entry.${method}();\n  }\n}`] : []),
  ];
  return generatedModule(PROGRAM_MODULE, `${lines.join("\n")}\n`);
}

export function stageLiteral(stage: StageSettings, parameters?: Record<string, string>): string {
  const fields = Object.entries(stage).map(([name, value]) =>
    name === "backgroundColor" ? `${name}: 0x${value.toString(16).padStart(6, "0")}` : `${name}: ${value}`,
  );
  if (parameters) fields.push(`parameters: ${JSON.stringify(parameters)}`);
  return fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}";
}

export function headlessModule(settings: string, hostImport: string, { target, extension }: Output): EmittedModule {
  // Declaring it here spares the user's project from needing Node's types.
  const declaration = target === "ts" ? "declare const process: { exitCode: number };\n\n" : "";
  return generatedModule(
    HEADLESS_MODULE,
    `import { runHeadless } from ${JSON.stringify(hostImport)};

${declaration}process.exitCode = await runHeadless(() => import("./${PROGRAM_MODULE}${extension}"), ${settings});
`,
  );
}
