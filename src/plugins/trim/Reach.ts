import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { typeScriptReader } from "../../port/reader.js";
import type { Link, Method, ModuleOutline, References } from "../../port/typescript/outlineModule.js";
import { portableRelative } from "../../project/paths.js";
import { addTo } from "../../util/maps.js";

/** The folders of the classes that AS3 sees. */
const API_MODULE = /^(flash|as3\/toplevel)\//;
/** Internals, and what JavaScript calls without naming it. */
const ALWAYS_KEPT = /^(\$|(toString|toLocaleString|valueOf|toJSON|next|return)$)/;

export interface RuntimeModule extends ModuleOutline {
  readonly path: string;
  readonly code: string;
  /** The variables, functions and imports that running code may get to. */
  readonly reached: Set<string>;
  isLoaded: boolean;
}

/** Follows a program into the runtime's JavaScript. A method counts once any reached code has its name as a word. */
export class Reach {
  readonly modules = new Map<string, RuntimeModule>();
  readonly reachedMethods = new Set<Method>();
  private readonly folder: string;
  private readonly isNamed: (name: string) => boolean;
  private readonly words = new Set<string>();
  private readonly waiting = new Map<string, [RuntimeModule, Method][]>();
  private readonly pending: [RuntimeModule, References][] = [];

  /** `isNamed` says whether the program itself may name a member. */
  constructor(folder: string, isNamed: (name: string) => boolean) {
    this.folder = folder;
    this.isNamed = isNamed;
  }

  /** `name` is an export, or "*". */
  add(path: string, name: string): void {
    this.reachExport(this.moduleAt(path), name);
    for (let next = this.pending.pop(); next; next = this.pending.pop()) {
      const [module, { variables, words }] = next;
      for (const variable of variables) this.reachVariable(module, variable);
      for (const word of words) this.reachWord(word);
    }
  }

  /** Saved data may hold XML, but that alone is no reason to bring E4X to a program that never uses it. */
  isOptional(module: RuntimeModule, { name }: Link): boolean {
    return name === "XML" && portableRelative(this.folder, module.path).startsWith("as3/amf/");
  }

  /** Undefined for an npm package. */
  target(from: RuntimeModule, specifier: string): RuntimeModule | undefined {
    return specifier.startsWith(".") ? this.moduleAt(join(dirname(from.path), specifier)) : undefined;
  }

  private moduleAt(path: string): RuntimeModule {
    let module = this.modules.get(path);
    if (module) return module;
    const code = readFileSync(path, "utf8");
    const isApi = API_MODULE.test(portableRelative(this.folder, path));
    const outline = typeScriptReader().outlineModule(code, (name) => isApi && !ALWAYS_KEPT.test(name));
    this.modules.set(path, (module = { ...outline, path, code, reached: new Set(), isLoaded: false }));
    return module;
  }

  private reachExport(module: RuntimeModule | undefined, name: string): void {
    if (!module) return;
    const exported = name === "*" ? [...module.exports.values()] : [module.exports.get(name) ?? []].flat();
    for (const each of exported) {
      if (typeof each === "string") this.pending.push([module, { variables: new Set([each]), words: new Set() }]);
      else this.reachExport(this.target(module, each.specifier), each.name);
    }
    if (name !== "*" && exported.length > 0) return;
    for (const specifier of module.passedOn) this.reachExport(this.target(module, specifier), name);
  }

  private reachVariable(module: RuntimeModule, name: string): void {
    if (module.reached.has(name)) return;
    module.reached.add(name);
    const link = module.imports.get(name);
    if (link && !this.isOptional(module, link)) this.reachExport(this.target(module, link.specifier), link.name);
    if (link) return;
    const references = module.functions.get(name);
    if (references) this.pending.push([module, references]);
    this.load(module);
  }

  private load(module: RuntimeModule): void {
    if (module.isLoaded) return;
    module.isLoaded = true;
    this.pending.push([module, module.rest]);
    for (const specifier of module.loaded) this.reachExport(this.target(module, specifier), "*");
    for (const method of module.methods) {
      if (this.words.has(method.name) || this.isNamed(method.name)) this.reachMethod(module, method);
      else addTo(this.waiting, method.name, [module, method]);
    }
  }

  private reachWord(word: string): void {
    this.words.add(word);
    for (const [module, method] of this.waiting.get(word) ?? []) this.reachMethod(module, method);
    this.waiting.delete(word);
  }

  private reachMethod(module: RuntimeModule, method: Method): void {
    this.reachedMethods.add(method);
    this.pending.push([module, method]);
  }
}
