import type * as abc from "../../../runtime-shim/player/art/abc/model.js";
import { dottedNameOf } from "../../../runtime-shim/player/art/abc/model.js";
import { hasNestedFunction, readSimpleCode, type Step } from "../../../runtime-shim/player/art/abc/simpleCode.js";
import { splitDottedName } from "../../semantics/types.js";
import { isDottedName, isName } from "../../syntax/isName.js";
import type { KnownClasses } from "../art/ArtSource.js";
import { packageFile, TypeNames } from "../art/classText.js";
import { printLiteral, printStep, throwing } from "./as3Text.js";

export interface SignatureContext {
  readonly pool: abc.Pool;
  /** What messages call the SWF or SWC. */
  readonly file: string;
  /** The dotted names of the namespaces that the file defines, by URI. */
  readonly namespaces: ReadonlyMap<string, string>;
  /** A type that is not among them becomes `*`. */
  readonly classes: KnownClasses;
}

const ACCESS: Partial<Record<abc.Namespace["kind"], string>> = {
  public: "public",
  internal: "internal",
  private: "private",
  protected: "protected",
  staticProtected: "protected",
};
const NUMERIC = ["int", "uint", "Number"];

/**
 * Writes the AS3 file of a definition in bytecode, so that the program is checked against it and compiled with it.
 * Simple code is carried over, and any other throws.
 */
export class Signatures {
  readonly text: string;
  /** The members whose code is lost. */
  readonly lost: string[] = [];
  private readonly name: string;
  private readonly context: SignatureContext;
  private readonly types: TypeNames;
  private keepsOverrides = true;

  /** `traits` has two items for a package's getter and setter. */
  constructor(name: string, traits: readonly abc.Trait[], context: SignatureContext) {
    this.name = name;
    this.context = context;
    this.types = new TypeNames(name);
    const lines = traits.flatMap((trait) =>
      trait.kind === "class"
        ? this.printClass(trait.definition, this.accessOf(trait)!)
        : this.printMember(trait, "", []),
    );
    this.text = packageFile(name, this.types.imports, lines);
  }

  private printClass(definition: abc.AbcClass, access: string): string[] {
    const { isInterface, isDynamic, isFinal, traits, staticTraits } = definition;
    const [, name] = splitDottedName(this.name);
    const interfaces = definition.interfaces.map((each) => this.typeOf(each)).filter((each) => each !== "*");
    if (isInterface) {
      const bases = interfaces.length > 0 ? ` extends ${interfaces.join(", ")}` : "";
      const members = traits.flatMap((trait) =>
        "method" in trait && isName(trait.name.name) ? `\t${this.headOf(trait)};` : [],
      );
      return [`${access} interface ${name}${bases} {`, ...members, "}"];
    }
    const base = this.typeOf(definition.base);
    this.keepsOverrides = base !== "*";
    if (base === "*" && definition.base.name) this.lost.push(`its base ${definition.base.name}`);
    const head = [
      `${access}${isDynamic ? " dynamic" : ""}${isFinal ? " final" : ""} class ${name}`,
      base === "*" || base === "Object" ? "" : ` extends ${base}`,
      interfaces.length > 0 && base !== "*" ? ` implements ${interfaces.join(", ")}` : "",
    ];
    const isSlot = (trait: abc.Trait): boolean => trait.kind === "var" || trait.kind === "const";
    const members = [
      ...this.printStatics(definition),
      ...traits.filter(isSlot).flatMap((trait) => this.printMember(trait, "", traits)),
      ...this.printConstructor(definition, name),
      ...traits.filter((trait) => !isSlot(trait)).flatMap((trait) => this.printMember(trait, "", traits)),
      ...staticTraits
        .filter((trait) => !isSlot(trait))
        .flatMap((trait) => this.printMember(trait, " static", staticTraits)),
    ];
    return [`${head.join("")} {`, ...members.map((line) => line && `\t${line}`), "}"];
  }

  /** A static that the class's start-up computes becomes a getter that throws. */
  private printStatics({ initialise, staticTraits }: abc.AbcClass): string[] {
    const steps = readSimpleCode(initialise, this.context.pool, staticTraits);
    const values = new Map<string | undefined, abc.Constant>();
    for (const step of steps ?? []) {
      if (step.kind === "set" && step.path.length === 0 && step.value.kind === "literal")
        values.set(step.name, step.value);
    }
    const isWhole = values.size === steps?.length;
    return staticTraits.flatMap((trait) => {
      if (trait.kind !== "var" && trait.kind !== "const") return [];
      const value = values.get(trait.name.name) ?? trait.value;
      if (value || isWhole) return this.printMember({ ...trait, value }, " static", []);
      const lost = { name: "", hasRest: false, usesArguments: false, isNative: false };
      const getter = { ...lost, parameters: [], result: trait.type };
      const setter = { ...lost, parameters: [{ type: trait.type }], result: { name: "void", namespaces: [] } };
      return [
        ...this.printMember({ ...trait, kind: "get", method: getter }, " static", []),
        ...(trait.kind === "var" ? this.printMember({ ...trait, kind: "set", method: setter }, " static", []) : []),
      ];
    });
  }

  private printConstructor({ construct, traits, base }: abc.AbcClass, name: string): string[] {
    const steps = this.stepsOf(construct, traits);
    const doesNothing = steps?.every((step) => step.kind === "super" && step.args.length === 0);
    if (doesNothing && construct.parameters.length === 0 && !construct.hasRest) return [];
    const body = this.printBody(construct, steps, "constructor", "this", traits);
    const required = steps ? 0 : this.context.classes.requiredArgumentsOf(dottedNameOf(base) ?? "");
    if (required > 0) body.push(`\tsuper(${Array(required).fill("undefined").join(", ")});`);
    return ["", `public function ${name}(${this.parametersOf(construct)}) {`, ...body, "}"];
  }

  private printMember(trait: abc.Trait, modifier: string, own: readonly abc.Trait[]): string[] {
    const access = this.accessOf(trait);
    const { name } = trait.name;
    if (!access || !isName(name) || trait.kind === "class") return [];
    if (!("method" in trait)) {
      const value = trait.value?.value;
      if (value && typeof value === "object")
        return [`${access}${modifier} namespace ${name} = ${printLiteral(value.uri)};`];
      const type = this.typeOf(trait.type);
      const isPackageValue = this.name.endsWith(name) && own.length === 0 && modifier === "";
      if (isPackageValue && !trait.value) this.lost.push("its value");
      const initial = trait.value ? ` = ${this.valueOf(trait.value, type)}` : "";
      return [`${access}${modifier} ${trait.value ? trait.kind : "var"} ${name}:${type}${initial};`];
    }
    const steps = this.stepsOf(trait.method, own);
    const self = modifier ? splitDottedName(this.name)[1] : "this";
    const body = this.printBody(trait.method, steps, name, self, own);
    const override = trait.isOverride && this.keepsOverrides ? "override " : "";
    return ["", `${override}${access}${modifier} ${this.headOf(trait)} {`, ...body, "}"];
  }

  /** Code that reaches a member which can't be declared is not carried over. */
  private stepsOf(method: abc.Method, own: readonly abc.Trait[]): Step[] | undefined {
    const declared = own.filter((trait) => ACCESS[trait.name.namespaces[0]?.kind] && isName(trait.name.name));
    const steps = readSimpleCode(method, this.context.pool, declared);
    return own.length === 0 && steps?.some(({ kind }) => kind === "call" || kind === "set") ? undefined : steps;
  }

  private printBody(
    method: abc.Method,
    steps: Step[] | undefined,
    name: string,
    self: string,
    own: readonly abc.Trait[],
  ): string[] {
    if (!steps) {
      if (!this.lost.includes(name)) this.lost.push(name);
      return [`\t${throwing(`${this.name}.${name}`, this.context.file)}`];
    }
    const nested = `a function in ${name}`;
    if (hasNestedFunction(steps)) this.lost.push(nested);
    const context = {
      lostCode: throwing(`A function in ${this.name}.${name}`, this.context.file),
      self,
      own: new Set(own.flatMap((trait) => (ACCESS[trait.name.namespaces[0]?.kind] && trait.name.name) || [])),
      parameters: parameterNames(method),
      type: (dotted: string) => this.types.of(dotted),
    };
    return steps.map((step) => `\t${printStep(step, context)}`);
  }

  private headOf({ kind, name, method }: abc.MethodTrait): string {
    const accessor = kind === "get" || kind === "set" ? `${kind} ` : "";
    return `function ${accessor}${name.name}(${this.parametersOf(method)}):${this.typeOf(method.result)}`;
  }

  private parametersOf(method: abc.Method): string {
    const names = parameterNames(method);
    const parameters = method.parameters.map(({ type, defaultValue }, at) => {
      const text = this.typeOf(type);
      return `${names[at]}:${text}${defaultValue ? ` = ${this.valueOf(defaultValue, text)}` : ""}`;
    });
    return [...parameters, ...(method.hasRest ? [names.includes("rest") ? "...$rest" : "...rest"] : [])].join(", ");
  }

  private valueOf({ value }: abc.Constant, type: string): string {
    if (value === null || value === undefined || typeof value === "object") {
      return NUMERIC.includes(type)
        ? "0"
        : type === "Boolean"
          ? "false"
          : value === undefined && type === "*"
            ? "undefined"
            : "null";
    }
    return printLiteral(value);
  }

  private accessOf({ name }: abc.Trait): string | undefined {
    const [namespace] = name.namespaces;
    if (namespace?.kind !== "custom") return ACCESS[namespace?.kind];
    const defined = this.context.namespaces.get(namespace.uri);
    return defined && this.context.classes.has(defined) ? this.types.of(defined).split(".").at(-1) : undefined;
  }

  private typeOf(type: abc.Multiname): string {
    if (type.name === "void") return "void";
    if (type.typeArguments) return `Vector.<${this.typeOf(type.typeArguments[0])}>`;
    const candidates = type.namespaces.map((each) => dottedNameOf({ ...type, namespaces: [each] }));
    const found = candidates.find((name) => isDottedName(name) && this.context.classes.has(name));
    return found ? this.types.of(found) : "*";
  }
}

function parameterNames({ parameters }: abc.Method): string[] {
  const stated = parameters.map(({ name }) => name);
  const areUsable = stated.every(isName) && new Set(stated).size === stated.length;
  return areUsable ? stated : parameters.map((_, at) => `argument${at + 1}`);
}
