/** Questions about types and definitions that later phases ask too. */
import type {
  AccessorDefinition,
  ClassDefinition,
  Definition,
  FunctionDefinition,
  MemberDefinition,
  SpecialType,
  Type,
  VariableDefinition,
} from "./model.js";

export const ANY: SpecialType = { kind: "special", tag: "any" };
export const VOID: SpecialType = { kind: "special", tag: "void" };
export const NULL: SpecialType = { kind: "special", tag: "null" };

export function isNumeric(type: Type): boolean {
  return type.tag === "int" || type.tag === "Number" || type.tag === "uint";
}

export function isXml(type: Type): boolean {
  return type.tag === "XML" || type.tag === "XMLList";
}

/** Whether a slot of this type can hold null. */
export function isNullable(type: Type): boolean {
  return !isNumeric(type) && type.tag !== "Boolean" && type.tag !== "void";
}

/** Whether every value of `type` is already a value of `of`. So int and uint count as subtypes of Number. */
export function isSubtype(type: Type, of: Type): boolean {
  if (type === of || of.tag === "any") return true;
  if (type.kind === "special") return type.tag === "null" && isNullable(of);
  if (of.kind === "special") return false;
  if (of.tag === "Object") return true;
  if (of.tag === "Number") return isNumeric(type);
  if (of.element?.tag === "any") return type.element !== undefined && !isNumeric(type.element);
  if (of.isInterface || of.missing) return supertypesOf(type).has(of);
  for (let base = type.base; base; base = base.base) if (base === of) return true;
  return false;
}

const supertypes = new WeakMap<ClassDefinition, ReadonlySet<ClassDefinition>>();

/** The type itself, and every class and interface above it, nearest first. */
export function supertypesOf(type: ClassDefinition): ReadonlySet<ClassDefinition> {
  const known = supertypes.get(type);
  if (known) return known;
  const found = new Set([type]);
  for (const each of found) {
    if (each.base) found.add(each.base);
    for (const implemented of each.interfaces) found.add(implemented);
  }
  supertypes.set(type, found);
  return found;
}

/** Whether it may have members and supertypes that we know nothing of. */
export function hasMissingSupertype(type: ClassDefinition): boolean {
  for (const each of supertypesOf(type)) if (each.missing) return true;
  return false;
}

/** The name that `getQualifiedClassName` and error messages use: "flash.geom::Point", "__AS3__.vec::Vector.<int>". */
export function qualifiedName(definition: Definition | Type): string {
  if (definition.kind === "special") return typeName(definition);
  if (definition.kind === "class" && definition.tag === "Vector") {
    return `__AS3__.vec::Vector${definition.element ? `.<${qualifiedName(definition.element)}>` : ""}`;
  }
  if (definition.owner) return `${qualifiedName(definition.owner)}/${definition.name}`;
  return definition.packageName ? `${definition.packageName}::${definition.name}` : definition.name;
}

/** A type as the source would spell it: "Point", "Vector.<int>", "*". */
export function typeName(type: Type): string {
  if (type.kind === "special") return type.tag === "any" ? "*" : type.tag;
  return type.element ? `Vector.<${typeName(type.element)}>` : type.name;
}

export function dottedName(packageName: string, name: string): string {
  return packageName ? `${packageName}.${name}` : name;
}

export function splitDottedName(dotted: string): [packageName: string, name: string] {
  const dot = dotted.lastIndexOf(".");
  return [dotted.slice(0, Math.max(dot, 0)), dotted.slice(dot + 1)];
}

/** An accessor's own or inherited getter or setter. */
export function findHalf(accessor: AccessorDefinition, half: "getter" | "setter"): FunctionDefinition | undefined {
  for (let each: AccessorDefinition | undefined = accessor; each; each = each.overrides) {
    if (each[half]) return each[half];
  }
  return undefined;
}

/** The type that reading gives; `*` where there is no getter. */
export function readType(definition: VariableDefinition | AccessorDefinition): Type {
  if (definition.kind === "variable") return definition.type;
  return findHalf(definition, "getter")?.signature.result ?? ANY;
}

/** The type that a stored value is coerced to; `*` where there is no setter. */
export function writeType(definition: VariableDefinition | AccessorDefinition): Type {
  if (definition.kind === "variable") return definition.type;
  return findHalf(definition, "setter")?.signature.parameters[0] ?? ANY;
}

/** The nearest public instance member of that name, own or inherited. */
export function findInstanceMember(type: ClassDefinition, name: string): MemberDefinition | undefined {
  for (const each of supertypesOf(type)) {
    if (each.isInterface !== type.isInterface) continue;
    const member = each.instanceMembers.get(name)?.find((candidate) => candidate.access === "public");
    if (member) return member;
  }
  return undefined;
}

/** Whether two members of one hierarchy are in the same namespace. */
export function sharesNamespace(first: Definition, second: Definition): boolean {
  if (first.access !== second.access) return false;
  if (first.access === "custom") return first.namespace?.uri === second.namespace?.uri;
  if (first.access === "private") return first.owner === second.owner;
  if (first.access !== "internal") return true;
  const isFilePrivate = (first.owner ?? first).home === "file";
  if (isFilePrivate !== ((second.owner ?? second).home === "file")) return false;
  return isFilePrivate ? first.unit === second.unit : first.packageName === second.packageName;
}

/** The nearest inherited member with the same name and namespace. Object's own are left out: they live on its prototype. */
export function findOverridden(member: MemberDefinition): MemberDefinition | undefined {
  if (member.home !== "instance") return undefined;
  for (let base = member.owner?.base; base && base.tag !== "Object"; base = base.base) {
    const inherited = base.instanceMembers.get(member.name)?.find((candidate) => sharesNamespace(member, candidate));
    if (inherited) return inherited;
  }
  return undefined;
}

const NO_CLASSES: readonly ClassDefinition[] = [];
const lineages = new WeakMap<ClassDefinition, readonly ClassDefinition[]>();

/** The class and its ancestors below Object, nearest first. */
export function lineage(start: ClassDefinition | undefined): readonly ClassDefinition[] {
  if (!start || start.tag === "Object") return NO_CLASSES;
  const known = lineages.get(start);
  if (known) return known;
  const classes: ClassDefinition[] = [];
  for (let each: ClassDefinition | undefined = start; each && each.tag !== "Object"; each = each.base)
    classes.push(each);
  lineages.set(start, classes);
  return classes;
}
