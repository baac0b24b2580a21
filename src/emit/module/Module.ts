import { factsOf } from "../../plan/facts.js";
import { freeName, isReserved, moduleNamesOf, type ModuleNames } from "../../plan/identifiers.js";
import type { Plan } from "../../plan/planProgram.js";
import type { CoreTypes, Definition, Type, Unit } from "../../semantics/model.js";
import { dottedName } from "../../semantics/types.js";
import type { Span } from "../../syntax/tree.js";
import type { EmitOptions } from "../emitProgram.js";
import { call, js, Level, operand, type Js } from "../js.js";
import { quoted, type Code } from "../text/Code.js";
import { Imports } from "./Imports.js";

const TYPE_TEXT: Partial<Record<Type["tag"], string>> = {
  any: "any",
  null: "any",
  Object: "any",
  Math: "any",
  void: "void",
  Number: "number",
  String: "string",
  Boolean: "boolean",
  Array: "any[]",
};

/** One output module in the making: its names, its imports, and what it must declare at its top. */
export class Module {
  readonly plan: Plan;
  readonly unit: Unit;
  readonly text: string;
  readonly types: CoreTypes;
  readonly options: EmitOptions;
  readonly isTypeScript: boolean;
  readonly names: ModuleNames;
  readonly imports: Imports;
  /** Statements that follow the imports. */
  readonly preamble: Code[] = [];
  globalObjectName: string | undefined;
  private readonly taken: Set<string>;
  private readonly reservedFor = new Map<string, string>();
  private readonly constantNames = new Map<Definition, string>();
  private readonly declaredStandIns = new Set<string>();
  private readonly classNames: Set<string>;

  constructor(plan: Plan, unit: Unit, options: EmitOptions) {
    this.plan = plan;
    this.unit = unit;
    this.text = unit.source.text;
    this.types = plan.program.types;
    this.options = options;
    this.isTypeScript = options.target === "ts";
    this.names = moduleNamesOf(unit);
    this.taken = new Set([...this.names.taken, ...factsOf(unit).localNames]);
    this.classNames = new Set(unit.definitions.filter((each) => each.kind === "class").map((each) => each.name));
    this.imports = new Imports((wanted, alternative) => this.claim(this.isTaken(wanted) ? alternative : wanted));
  }

  private isTaken(name: string): boolean {
    return this.taken.has(name) || isReserved(name);
  }

  /** A name that nothing else in the module has. */
  claim(wanted: string): string {
    const name = freeName(wanted, (each) => this.isTaken(each));
    this.taken.add(name);
    return name;
  }

  /** The module's one name for a kind of generated variable. */
  generatedName(wanted: string): string {
    let name = this.reservedFor.get(wanted);
    if (name === undefined) this.reservedFor.set(wanted, (name = this.claim(wanted)));
    return name;
  }

  /** The name of the module's `const` that holds a class's constant. */
  constantName(constant: Definition): string {
    let name = this.constantNames.get(constant);
    if (name === undefined) this.constantNames.set(constant, (name = this.claim(constant.name)));
    return name;
  }

  /** The same for another file's constant, which is copied as this module loads. */
  borrowedName(constant: Definition): string {
    if (!this.constantNames.has(constant)) {
      const value = `${this.nameOf(constant.owner!)}.${this.plan.keys.of(constant)}`;
      this.preamble.push(`const ${this.constantName(constant)} = ${value};`);
    }
    return this.constantName(constant);
  }

  localName(name: string): string {
    if (name === "") return this.generatedName("rest");
    if (name === "arguments") return this.generatedName("args");
    return isReserved(name) || this.classNames.has(name) ? this.generatedName(name + "_") : name;
  }

  /** The span itself where the source already spells `name`, which keeps its mapping. */
  spelled(at: Span, name: string): Code {
    return at.end - at.start === name.length && this.text.startsWith(name, at.start) ? at : name;
  }

  helper(name: string): string {
    return this.imports.use("runtime", name, true);
  }

  callHelper(name: string, args: readonly Code[], type?: Type): Js {
    return call(this.helper(name), args, type);
  }

  /** How this module refers to a definition of a package or a file. */
  nameOf(definition: Definition, isValue = true): string {
    if (definition.missing) return this.standIn(definition, isValue);
    const { unit, runtime, name, packageName } = definition;
    const qualifier = packageName.slice(packageName.lastIndexOf(".") + 1);
    if (!unit) return runtime?.module ? this.imports.use(runtime.module, name, isValue, qualifier) : name;
    return unit === this.unit
      ? this.names.of(definition)
      : this.imports.use(unit, moduleNamesOf(unit).of(definition), isValue, qualifier);
  }

  /** For a base or an interface, which must have loaded before this module does. */
  nameAtLoad(definition: Definition): string {
    if (definition.unit && definition.unit !== this.unit) this.imports.atLoad.add(definition.unit);
    return this.nameOf(definition);
  }

  private standIn(definition: Definition, isValue: boolean): string {
    const name = this.generatedName(definition.name);
    const key = `${isValue} ${name}`;
    if (!this.declaredStandIns.has(key)) {
      this.declaredStandIns.add(key);
      const flashName = quoted(dottedName(definition.packageName, definition.name));
      this.preamble.push(
        isValue ? `const ${name} = ${this.helper("missingClass")}(${flashName});` : `type ${name} = any;`,
      );
    }
    return name;
  }

  /** Another file's private class has no name here. */
  canName(type: Type): boolean {
    if (type.kind === "special") return true;
    return type.element ? this.canName(type.element) : type.home !== "file" || type.unit === this.unit;
  }

  /** The class as a value; null for `*`. */
  classValue(type: Type): string {
    if (type.kind === "special") return "null";
    return type.element ? `${this.helper("vectorType")}(${this.classValue(type.element)})` : this.nameOf(type);
  }

  typeText(type: Type): string {
    if (!this.canName(type)) return "any";
    if (type.tag === "Object" && this.options.isForPorting) return this.imports.use("runtime", "ASObject", false);
    if (type.kind === "special" || TYPE_TEXT[type.tag]) return TYPE_TEXT[type.tag]!;
    if (type.tag !== "Vector") return this.nameOf(type, false);
    if (this.isPlainVector(type)) return `${this.typeText(type.element!)}[]`;
    return `${this.imports.use("runtime", "Vector", false)}<${this.typeText(type.element ?? this.types.any)}>`;
  }

  /** Whether every value of this type is a plain Array in place of a Vector. */
  isPlainVector(type: Type): boolean {
    return type.tag === "Vector" && this.plan.vectors.isPlain(type);
  }

  annotation(type: Type): string {
    return this.isTypeScript ? ": " + this.typeText(type) : "";
  }

  /** Text that only TypeScript gets. */
  typeScript(text: string): string {
    return this.isTypeScript ? text : "";
  }

  /** Lets TypeScript accept what AS3 leaves to run time. */
  asAny(value: Js): Js {
    return this.isTypeScript ? js([operand(value, Level.Unary), " as any"], Level.Assignment, value.type) : value;
  }

  /** What `this` is in script code, and where undeclared names live. */
  globalObject(): string {
    return (this.globalObjectName ??= this.claim("globalObject"));
  }
}
