import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import ts from "typescript";
import { outlineModule, type ClassOutline, type Link, type Outline } from "./outline.js";

/** The folders of the classes that AS3 sees. */
const API_MODULE = /^(flash|fl|mx|avm2|avmplus|as3\/toplevel)\//;

/** Where the runtime is, and how a program imports it. */
export interface Runtime {
  readonly folder: string;
  readonly extension: ".js" | ".ts";
  /** How the program imports the helpers that compiled code calls. */
  readonly helpers: string;
  /** The module that an import names, such as "flash/display/Sprite"; undefined if it isn't the runtime's. */
  moduleOf(specifier: string): string | undefined;
}

export interface Module extends Outline {
  /** Its path in the runtime, without the extension. A module of the program has none. */
  readonly name?: string;
}

/** Reads the runtime's modules as they are asked for. */
export class Modules {
  readonly runtime: Runtime;
  private readonly byName = new Map<string, Module>();

  constructor(runtime: Runtime) {
    this.runtime = runtime;
  }

  all(): Module[] {
    return [...this.byName.values()];
  }

  pathOf(name: string): string {
    return join(this.runtime.folder, name + this.runtime.extension);
  }

  /** Undefined for a file that isn't one of the runtime's modules. */
  at(path: string): Module | undefined {
    const name = relative(this.runtime.folder, path)
      .replaceAll(sep, "/")
      .replace(/\.[jt]s$/, "");
    return name.startsWith("..") ? undefined : this.named(name);
  }

  named(name: string): Module | undefined {
    if (!this.byName.has(name) && existsSync(this.pathOf(name)))
      this.byName.set(name, { ...outlineModule(readFileSync(this.pathOf(name), "utf8")), name });
    return this.byName.get(name);
  }

  /** Undefined for an npm package, and for a module of the program. */
  target(from: Module | undefined, specifier: string): Module | undefined {
    if (from?.name && specifier.startsWith(".")) return this.at(join(dirname(this.pathOf(from.name)), specifier));
    const name = this.runtime.moduleOf(specifier);
    return name === undefined ? undefined : this.named(name);
  }

  /** The imports of a program's module that are classes of the Flash API. */
  classesImportedBy(module: Module): [string, Link][] {
    return [...module.imports].filter(([, { specifier, name }]) => {
      const target = this.runtime.moduleOf(specifier);
      return /^[A-Z]/.test(name) && !!target?.endsWith(`/${name}`);
    });
  }

  /** The classes of some modules whose members AS3 may see: the API's, with their bases and what extends them. */
  visibleClasses(modules: readonly Module[]): Set<ClassOutline> {
    const visible = new Set<ClassOutline>();
    for (const module of modules) {
      for (const each of classesOf(module)) {
        const line = this.ancestry(module, each);
        if (line.some(([home, type]) => !type || API_MODULE.test(home.name!) || isDeclared(type)))
          for (const [, type] of line) if (type) visible.add(type);
      }
    }
    return visible;
  }

  /** A class and its bases. One that can't be found, such as JavaScript's own, is undefined. */
  private ancestry(module: Module, type: ClassOutline | undefined): [Module, ClassOutline | undefined][] {
    const clause = type?.node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
    if (!clause) return [[module, type]];
    const local = clause.types[0].expression.getText();
    const link = module.imports.get(local);
    const home = (link && this.target(module, link.specifier)) ?? module;
    const base = classesOf(home).find(({ node }) => node.name?.text === (link?.name ?? local));
    return [[module, type], ...this.ancestry(home, base)];
  }
}

export function classesOf({ rest, declarations }: Outline): ClassOutline[] {
  const within = (classes: readonly ClassOutline[]): ClassOutline[] =>
    classes.flatMap((each) => [each, ...within(each.members.flatMap(({ part }) => part.classes))]);
  return within([rest, ...declarations.values()].flatMap(({ classes }) => classes));
}

/** A class tells the runtime about itself in a static block. */
function isDeclared({ node }: ClassOutline): boolean {
  return node.members.some(ts.isClassStaticBlockDeclaration);
}
