/**
 * A bundler keeps every method of a class, and so LZMA for any ByteArray and Perlin noise for any BitmapData. This takes
 * out what nothing names. Whatever of it AS3 could still get to by a name from elsewhere throws in its place.
 */
import { dirname, relative, sep } from "node:path";
import ts from "typescript";
import { applyEdits, removing, replacing, type Edit } from "./edits.js";
import { useOfClass } from "./keptClasses.js";
import { classesOf, Modules, type Module, type Runtime } from "./Modules.js";
import { hasModifier, outlineModule, type ClassOutline, type Member, type Part } from "./outline.js";
import { Reach } from "./Reach.js";
import { propertyWords, renamings, shortNames } from "./shortNames.js";

const HELPERS = "as3/errors/leftOut";
const CATALOGUE = "as3/errors/catalogue";
/** The runtime calls the methods of these by names that it puts together. */
const BUILT_INS = "as3/toplevel/";
const PUBLIC_METHOD = /^"method\(/;
const IMPORT = /(?:\bimport\s*(?:type\s*)?\{([^}]*)\}\s*from\s*)?["']([#\w/]+)["']/g;
const COMPUTED_CALL = /\b(callProperty|methodOf)\((?!.*, "\w+")/;
const DOC_COMMENT = /^[ \t]*\/\*\*[^]*?\*\//gm;
/** The first or last words of a name that is put together, as in `bytes["read" + type]`. */
const NAME_START = /["'`](\w+)(?:["'`]\s*\+|\$\{)/g;
const NAME_END = /(?:\+\s*["'`]|\})([A-Z_]\w*)["'`]/g;

export interface Program<Key> {
  /** The modules that were compiled from AS3, by any key. Their methods are trimmed too. */
  readonly compiled: ReadonlyMap<Key, string>;
  /** The project's other scripts and pages, and its data. Every word in them counts. */
  readonly texts: readonly string[];
  /** Set if code that isn't given, such as an npm package's, may call the program's methods. */
  readonly isOpen: boolean;
}

export class Trimmer<Key> {
  private readonly modules: Modules;
  private readonly compiled = new Map<Key, Module>();
  private readonly reach: Reach;
  private readonly visible: Set<ClassOutline>;
  /** The parts that stay, with those that nothing names but that cost little. */
  private readonly kept: Map<Part, Module>;
  private readonly names: Map<string, string>;

  constructor(runtime: Runtime, program: Program<Key>) {
    const modules = (this.modules = new Modules(runtime));
    const everything = [...program.compiled.values(), ...program.texts].join("\n").replace(DOC_COMMENT, "");
    const reach = (this.reach = new Reach(modules, piecesIn(everything)));
    reach.isOpen = program.isOpen;
    for (const [key, code] of program.compiled) this.compiled.set(key, outlineModule(code));
    for (const module of this.compiled.values()) reach.addProgramModule(module);
    for (const text of program.texts.map((each) => each.replace(DOC_COMMENT, ""))) {
      reach.addText(text);
      reach.isOpen ||= COMPUTED_CALL.test(text);
      for (const [, names = "*", specifier] of text.matchAll(IMPORT))
        for (const name of names.split(","))
          reach.reachExport(modules.target(undefined, specifier), name.trim().split(/\s/)[0]);
    }
    reach.finish();

    this.visible = modules.visibleClasses(modules.all());
    this.kept = new Map(reach.parts);
    for (const [module, member] of [...reach.waiting.values()].flat()) {
      // Data can name a property, as a tween's does, far more easily than it can call a method.
      const mayBeUsed = reach.isOpen || ts.isAccessor(member.node) || module.name?.startsWith(BUILT_INS);
      if (mayBeUsed && this.isVisible(module, member)) this.keepIfCheap(module, member);
    }
    const taken = [...[...this.compiled.values()].flatMap(propertyWords), ...program.texts].join(" ");
    this.names = shortNames(modules.all(), this.visible, new Set(taken.match(/[\w$]+/g)));
  }

  /** The new code of one of the compiled modules. */
  compiledCode(key: Key): string | undefined {
    const module = this.compiled.get(key);
    if (!module) return undefined;
    // A class that only a trimmed method used can still be looked up by name.
    const used = new Set([...this.kept].flatMap(([part, home]) => (home === module ? [...part.variables] : [])));
    const unused = this.modules.classesImportedBy(module).filter(([local]) => !used.has(local));
    const code = this.edited(module, this.modules.runtime.helpers, []);
    return code + unused.map(([local, { name }]) => useOfClass(local, name)).join("");
  }

  /** The new code of a file of the runtime. Every one that goes into the bundle must come from here. */
  runtimeCode(path: string): string | undefined {
    const module = this.modules.at(path);
    if (!module) return undefined;
    const helpers = relative(dirname(path), this.modules.pathOf(HELPERS)).replaceAll(sep, "/");
    const edits = [...renamings(module, this.names), ...(module.name === CATALOGUE ? this.unusedErrors(module) : [])];
    return this.edited(module, `./${helpers}`, edits);
  }

  private edited(module: Module, helpers: string, edits: Edit[]): string {
    const reachedClasses = new Set([...this.reach.parts.keys()].flatMap(({ classes }) => classes));
    const added: string[] = [];
    for (const type of classesOf(module).filter((each) => reachedClasses.has(each))) {
      const gone = type.members.filter(({ part }) => !this.kept.has(part));
      edits.push(...gone.map(({ node }) => replacing(node, ";")));
      const goneNames = new Set(gone.map(({ name }) => name));
      for (const entry of type.descriptions)
        if (goneNames.has(entry.name.getText()) && PUBLIC_METHOD.test(entry.initializer.getText()))
          edits.push(removing(entry));
      const stubs = stubsFor(gone.filter((member) => this.isVisible(module, member)));
      if (stubs)
        edits.push({ start: type.node.members.pos - 1, end: type.node.members.pos, text: `{ static { ${stubs} }` });
    }
    for (const [local, link] of module.imports) {
      if (!this.reach.isCut(module, link)) continue;
      edits.push(replacing(link.node, `${link.name} as as3ts$${local}`));
      added.push(`function ${local}() { as3ts$leftOut("${link.name}"); }`);
    }
    const code = applyEdits(module.file.text, edits);
    if (added.length === 0 && !code.includes("as3ts$leaveOut")) return code;
    const imports = `import { leftOut as as3ts$leftOut, leaveOut as as3ts$leaveOut } from ${JSON.stringify(helpers)};`;
    return [code, imports, ...added].join("\n");
  }

  private isVisible(module: Module, { name, owner }: Member): boolean {
    return !module.name || (this.visible.has(owner) && !name.startsWith("$"));
  }

  /** A member is cheap if it needs no more than internal members of the classes that stay. */
  private keepIfCheap(module: Module, { part }: Member): void {
    if (this.kept.has(part)) return;
    const needed = new Map([[part, module]]);
    const called: [Module, Member][] = [];
    for (const [{ variables, words }, home] of needed) {
      if ([...variables].some((variable) => this.reach.isUnreached(home, variable))) return;
      for (const named of [...words].flatMap((word) => this.reach.waiting.get(word) ?? [])) {
        if (this.isVisible(...named)) called.push(named);
        else needed.set(named[1].part, named[0]);
      }
    }
    for (const entry of needed) this.kept.set(...entry);
    for (const named of called) this.keepIfCheap(...named);
  }

  /** Takes out the errors whose numbers stand in no code that stays. */
  private unusedErrors(catalogue: Module): Edit[] {
    const { reach } = this;
    if (reach.isOpen || reach.isAsked("getErrorMessage") || reach.isAsked("throwError")) return [];
    const used = new Set([...this.kept].flatMap(([{ numbers }, module]) => (module === catalogue ? [] : [...numbers])));
    const edits: Edit[] = [];
    const visit = (node: ts.Node): void => {
      if (!ts.isNumericLiteral(node) || used.has(Number(node.text))) return void ts.forEachChild(node, visit);
      edits.push(removing(ts.isPropertyAssignment(node.parent) ? node.parent : node));
    };
    visit(catalogue.file);
    return edits;
  }
}

function piecesIn(code: string): (name: string) => boolean {
  const [starts, ends] = [NAME_START, NAME_END].map(
    (pattern) => new Set([...code.matchAll(pattern)].map(([, piece]) => piece)),
  );
  return (name) =>
    [...name.matchAll(/[A-Z\d_]/g)].some(
      ({ index }) =>
        index > 0 &&
        (starts.has(name.slice(0, index)) ||
          (starts.has(name.slice(0, index + 1)) && name[index] === "_") ||
          ends.has(name.slice(index))),
    );
}

/** The calls that put stand-ins for members on a class and its prototype. */
function stubsFor(members: readonly Member[]): string {
  const entryOf = ({ name, node }: Member): string => {
    const count = node.parameters.filter(({ dotDotDotToken }) => !dotDotDotToken).length;
    return `${name}:${ts.isGetAccessor(node) ? "get" : ts.isSetAccessor(node) ? "set" : count}`;
  };
  const [own, statics] = [false, true].map((isStatic) =>
    members
      .filter(({ node }) => hasModifier(node, ts.SyntaxKind.StaticKeyword) === isStatic)
      .map(entryOf)
      .join(" "),
  );
  return (own && `as3ts$leaveOut(this.prototype, "${own}");`) + (statics && `as3ts$leaveOut(this, "${statics}");`);
}
