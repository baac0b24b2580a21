import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import ts from "typescript";
import type { Context } from "../../src/foreign/typescript/readTypes.js";

const TOP_LEVEL = "as3/toplevel";
const PACKAGE_ROOTS = ["flash", "mx", "fl", "adobe", "avmplus", "avm2"];

/** A name as it is declared in a module of the runtime. */
export interface Declared {
  module: RuntimeModule;
  name: string;
}

export interface RuntimeModule {
  /** Below the runtime's folder, without the extension: "flash/geom/Point". */
  path: string;
  file: ts.SourceFile;
}

export interface ModuleContext extends Context {
  sources: RuntimeSources;
  module: RuntimeModule;
}

/** The runtime's TypeScript, read without a type checker. */
export class RuntimeSources {
  private readonly directory: string;
  private readonly modules = new Map<string, RuntimeModule>();

  constructor(directory: string) {
    this.directory = directory;
  }

  /** The paths of the modules that may each define an AS3 name, sorted. */
  publicPaths(): string[] {
    return [TOP_LEVEL, ...PACKAGE_ROOTS]
      .filter((root) => existsSync(join(this.directory, root)))
      .flatMap((root) =>
        readdirSync(join(this.directory, root), { recursive: true, encoding: "utf8" })
          .filter((path) => path.endsWith(".ts"))
          .map((path) => `${root}/${path.replaceAll("\\", "/").slice(0, -".ts".length)}`),
      )
      .sort();
  }

  module(path: string): RuntimeModule {
    let module = this.modules.get(path);
    if (!module) {
      const name = join(this.directory, `${path}.ts`);
      const text = existsSync(name) ? readFileSync(name, "utf8") : "";
      module = { path, file: ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true) };
      this.modules.set(path, module);
    }
    return module;
  }

  /** Follows imports and re-exports to the module that declares the name. Absent for JavaScript's globals. */
  resolve(module: RuntimeModule, name: string): Declared | undefined {
    if (declarationsOf({ module, name }).length > 0) return { module, name };
    for (const statement of module.file.statements) {
      if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) continue;
      const bindings = ts.isImportDeclaration(statement)
        ? statement.importClause?.namedBindings
        : statement.exportClause;
      const element = bindings && "elements" in bindings && bindings.elements.find((each) => each.name.text === name);
      if (!element) continue;
      const original = (element.propertyName ?? element.name).text;
      if (!statement.moduleSpecifier) {
        if (original !== name) return this.resolve(module, original);
        continue;
      }
      const path = posix.join(posix.dirname(module.path), (statement.moduleSpecifier as ts.StringLiteral).text);
      const target = this.module(path.replace(/\.js$/, ""));
      return this.resolve(target, original) ?? { module: target, name: original };
    }
    return undefined;
  }
}

/** Everything that a module's top level declares under one name: a class and its interface, a type and its value. */
export function declarationsOf({ module, name }: Declared): ts.NamedDeclaration[] {
  return module.file.statements
    .flatMap((statement): readonly ts.Node[] =>
      ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement],
    )
    .filter((node): node is ts.NamedDeclaration => (node as { name?: ts.Identifier }).name?.text === name);
}

/** The dotted AS3 name of the definition that a public module is named after. */
export function publicName({ module: { path }, name }: Declared): string | undefined {
  if (posix.basename(path) !== name) return undefined;
  if (posix.dirname(path) === TOP_LEVEL) return name;
  return PACKAGE_ROOTS.includes(path.split("/")[0]) ? path.replaceAll("/", ".") : undefined;
}

/** How the runtime's module spells the Flash API. */
export function contextOf(sources: RuntimeSources, module: RuntimeModule): ModuleContext {
  const typeNamed = (name: string): string | undefined => {
    const declared = sources.resolve(module, name);
    return declared && (publicName(declared) ?? "*");
  };
  return { sources, module, typeNamed, isHidden: (name) => name.startsWith("$") };
}
