import ts from "typescript";
import { featureOf, type Feature } from "./features.js";
import type { Module, Modules } from "./Modules.js";
import { namesIn, type Link, type Member, type Part } from "./outline.js";

/** What JavaScript calls without naming it. */
const CALLED_UNNAMED = new Set([
  "toString",
  "toLocaleString",
  "valueOf",
  "toJSON",
  "next",
  "return",
  "then",
  "handleEvent",
]);
/** Libraries in the runtime, which use the Flash API as a program does. */
const LIBRARY_MODULE = /^(fl|mx)\//;
/** With these a program can list an object's members. */
const REFLECTION = new Set(["describeType", "describeTypeJSON"]);

/** Follows a program into the runtime. A member counts once any reached code has its name as a word. */
export class Reach {
  readonly loaded = new Set<Module>();
  /** Each reached part, and the module that it is in. */
  readonly parts = new Map<Part, Module>();
  /** The members of reached classes that nothing has named yet. */
  readonly waiting = new Map<string, [Module, Member][]>();
  /** Whether the program may call a method whose name stands nowhere in it. */
  isOpen = false;
  private readonly modules: Modules;
  private readonly isPutTogether: (name: string) => boolean;
  private readonly words = new Set(CALLED_UNNAMED);
  /** The words of the program alone. */
  private readonly asked = new Set<string>();
  private readonly variables = new Map<Module, Set<string>>();
  private readonly cutImports: [Module, Link, Feature][] = [];
  private readonly pending: Part[] = [];

  /** `isPutTogether` says whether the program may make a name out of pieces. */
  constructor(modules: Modules, isPutTogether: (name: string) => boolean) {
    this.modules = modules;
    this.isPutTogether = isPutTogether;
  }

  /** Takes the words of any text as names that the program uses. */
  addText(text: string): void {
    for (const word of text.match(/[\w$]+/g) ?? []) {
      this.asked.add(word);
      this.isOpen ||= REFLECTION.has(word);
      this.reachWord(word);
    }
  }

  addProgramModule(module: Module): void {
    for (const name of module.declarations.keys()) this.reachVariable(module, name);
    for (const [local] of this.modules.classesImportedBy(module)) this.reachVariable(module, local);
    for (const name of module.exports.keys()) this.reachExport(module, name);
    for (const specifier of module.passedOn) this.reachExport(this.modules.target(module, specifier), "*");
    this.load(module);
  }

  /** `name` is an export, or "*". */
  reachExport(module: Module | undefined, name: string): void {
    if (!module) return;
    const exported = name === "*" ? [...module.exports.values()] : [module.exports.get(name) ?? []].flat();
    for (const each of exported) {
      if (typeof each === "string") this.reachVariable(module, each);
      else this.reachExport(this.modules.target(module, each.specifier), each.name);
    }
    if (name !== "*" && exported.length > 0) return;
    for (const specifier of module.passedOn) this.reachExport(this.modules.target(module, specifier), name);
  }

  finish(): void {
    do {
      for (let part = this.pending.pop(); part; part = this.pending.pop()) this.follow(part);
      const loaded = [...this.loaded].map(({ name = "" }) => name);
      for (const [module, link, { askedBy, askedInRuntime, broughtBy }] of this.cutImports) {
        const isBrought = !!broughtBy && loaded.some((name) => name.startsWith(broughtBy));
        const isAsked = (name: string): boolean => this.isAsked(name) || (!!askedInRuntime && this.words.has(name));
        if (isBrought || (askedBy !== "" && (this.isOpen || askedBy.split(" ").some(isAsked))))
          this.reachExport(this.modules.target(module, link.specifier), link.name);
      }
      for (const [module, { part }] of this.isOpen ? [...this.waiting.values()].flat() : [])
        if (!module.name) this.reachPart(module, part);
    } while (this.pending.length > 0);
  }

  isAsked(name: string): boolean {
    return this.asked.has(name) || this.isPutTogether(name);
  }

  /** Whether a variable of a module stands for code that the bundle doesn't otherwise need. */
  isUnreached(module: Module, variable: string): boolean {
    if (this.variables.get(module)?.has(variable)) return false;
    const link = module.imports.get(variable);
    return link ? this.isLacking(module, link) : module.declarations.has(variable);
  }

  /** Whether an import is of a feature that nothing asked for. */
  isCut(module: Module, link: Link): boolean {
    return !!module.name && !!featureOf(module.name, link.name) && this.isLacking(module, link);
  }

  private isLacking(module: Module, { specifier, name }: Link): boolean {
    const target = this.modules.target(module, specifier);
    return !target || !this.variables.get(target)?.has(name);
  }

  private follow(part: Part): void {
    const module = this.parts.get(part)!;
    for (const variable of part.variables) this.reachVariable(module, variable);
    if (!module.name || LIBRARY_MODULE.test(module.name)) {
      for (const variable of part.variables) {
        // Of the other variables, only a global such as RegExp says what the program asks for.
        const name = module.imports.get(variable)?.name ?? /^[A-Z].*/.exec(variable)?.[0];
        if (name) this.addText(name);
      }
      this.addText([...part.words].join(" "));
      this.isOpen ||= part.callsAnyName;
    } else {
      for (const word of [...part.words].flatMap(namesIn)) this.reachWord(word);
    }

    for (const member of part.classes.flatMap(({ members }) => members)) {
      const { name, node, owner } = member;
      // Serialisation reads a class's accessors without naming them.
      const isKept = !module.name && (ts.isAccessor(node) || owner.readsOwnByName);
      if (isKept || this.words.has(name) || this.isPutTogether(name)) this.reachPart(module, member.part);
      else this.waiting.set(name, [...(this.waiting.get(name) ?? []), [module, member]]);
    }
  }

  private reachVariable(module: Module, name: string): void {
    const reached = this.variables.get(module) ?? new Set();
    if (reached.has(name)) return;
    this.variables.set(module, reached.add(name));
    const link = module.imports.get(name);
    const feature = link && module.name && featureOf(module.name, link.name);
    if (feature) return void this.cutImports.push([module, link, feature]);
    if (link) return this.reachExport(this.modules.target(module, link.specifier), link.name);
    if (module.declarations.has(name)) this.reachPart(module, module.declarations.get(name)!);
    this.load(module);
  }

  private load(module: Module): void {
    if (this.loaded.has(module)) return;
    this.loaded.add(module);
    this.reachPart(module, module.rest);
    for (const specifier of module.loaded) this.reachExport(this.modules.target(module, specifier), "*");
  }

  private reachWord(word: string): void {
    this.words.add(word);
    for (const [module, { part }] of this.waiting.get(word) ?? []) this.reachPart(module, part);
    this.waiting.delete(word);
  }

  private reachPart(module: Module, part: Part): void {
    if (this.parts.has(part)) return;
    this.parts.set(part, module);
    this.pending.push(part);
  }
}
