import type { ClassDefinition, Definition, MemberDefinition, Program, Type } from "../semantics/model.js";
import { isXml, lineage, supertypesOf, writeType } from "../semantics/types.js";
import type { Expression } from "../syntax/tree.js";
import { addTo } from "../util/maps.js";
import { skipsHelper } from "./builtInCalls.js";
import { factsOf } from "./facts.js";
import type { Hierarchy } from "./Hierarchy.js";
import { memoized } from "./memoized.js";
import { holdsPlainObject } from "./plainObjects.js";
import { definitionOf } from "./syntaxQueries.js";
import {
  descendsFrom,
  fitsPrimitive,
  instanceMembers,
  isJavaScriptClass,
  isPrimitive,
  isUntyped,
} from "./typeQueries.js";
import type { DynamicSite, UnitFacts } from "./UnitFacts.js";

const BUILT_INS = ["Object", "Array", "String", "Number", "Boolean", "Function", "RegExp"] as const;
/** Names that JavaScript gives a meaning of its own on ordinary objects. */
const ALWAYS_SPECIAL = new Set(["prototype", "constructor", "__proto__", "toString", "toLocaleString", "valueOf"]);

/** What the program does with untyped values, and so which of those operations JavaScript would get wrong. */
export class DynamicUse {
  readonly sites: DynamicSite[];
  readonly usesPrototypes: boolean;
  readonly usesXml: boolean;
  readonly usesProxy: boolean;
  readonly usesVector: boolean;
  readonly usesByteArray: boolean;
  private readonly facts: UnitFacts[];
  private readonly mentions: Set<Definition>;
  private readonly runtimeMembers = new Map<string, MemberDefinition[]>();
  private readonly hierarchy: Hierarchy;
  private readonly hasOtherKey: (member: MemberDefinition) => boolean;

  constructor(program: Program, hierarchy: Hierarchy, hasOtherKey: (member: MemberDefinition) => boolean) {
    this.hierarchy = hierarchy;
    this.hasOtherKey = hasOtherKey;
    this.facts = program.units.map(factsOf);
    this.mentions = new Set(this.facts.flatMap((each) => [...each.mentions]));
    const named = [...this.mentions].filter((each) => each.kind === "class");
    const classes = new Set([...named, ...hierarchy.classes].flatMap(lineage).filter((each) => each.runtime));
    const tags = new Set([...classes].map((each) => each.tag));
    this.usesPrototypes = this.anyUnit((each) => each.usesPrototypes);
    this.usesXml = tags.has("XML") || tags.has("XMLList") || this.names("describeType");
    this.usesProxy = tags.has("Proxy");
    this.usesVector = tags.has("Vector");
    this.usesByteArray = tags.has("ByteArray");
    if (this.usesXml) classes.add(program.types.XML).add(program.types.XMLList);
    for (const tag of BUILT_INS) classes.add(program.types[tag]);
    this.indexRuntimeMembers(classes);
    this.sites = this.facts.flatMap((each) => each.dynamicSites).filter((site) => this.mayBeInstance(site.object));
  }

  private indexRuntimeMembers(classes: Iterable<ClassDefinition>): void {
    for (const member of [...classes].flatMap(instanceMembers)) addTo(this.runtimeMembers, member.name, member);
  }

  anyUnit(test: (facts: UnitFacts) => boolean): boolean {
    return this.facts.some(test);
  }

  /** Whether the program names a definition of the runtime's that is called one of these. */
  names(...names: string[]): boolean {
    for (const each of this.mentions) if (names.includes(each.name)) return true;
    return false;
  }

  /** Whether the value is certain to be null or an object that a literal made. */
  isPlainObject(expression: Expression): boolean {
    if (expression.kind === "ObjectLiteral") return true;
    const variable = definitionOf(expression);
    return variable !== undefined && holdsPlainObject(variable);
  }

  private mayBeInstance(object: Expression | undefined): boolean {
    if (!object) return true;
    const { tag } = object.type;
    return tag === "other" || tag === "Class" || (isUntyped(object.type) && !this.isPlainObject(object));
  }

  /** Whether a site with a computed key may reach a member of this class. */
  reachesByKey(definition: ClassDefinition, role: DynamicSite["role"]): boolean {
    const { reachesAll, types, supertypes } = this.keyedReceivers(role);
    return reachesAll || supertypes.has(definition) || lineage(definition).some((each) => types.has(each));
  }

  private readonly keyedReceivers = memoized((role: DynamicSite["role"]) => {
    const keyed = this.sites.filter((site) => site.role === role && site.name === undefined);
    const types = new Set(keyed.map((site) => site.object?.type));
    const classes = [...types].filter((type): type is ClassDefinition => type?.tag === "other" && !type.isInterface);
    const supertypes = new Set(classes.flatMap((each) => [...supertypesOf(each)]));
    return { reachesAll: classes.length < types.size, types, supertypes };
  });

  /** The members of that name, less those of the program's that no question here can tell from another. */
  private readonly members = memoized((name: string): MemberDefinition[] => {
    const likenessOf = (member: MemberDefinition): string =>
      `${member.kind} ${member.home} ${member.kind === "variable" || member.kind === "accessor" ? writeType(member).tag : ""}`;
    const own = new Map(this.hierarchy.membersNamed(name).map((member) => [likenessOf(member), member]));
    return [...own.values(), ...(this.runtimeMembers.get(name) ?? [])];
  });

  /** Whether some member of that name has another JavaScript key. */
  readonly isRenamed = memoized((name: string) => this.hierarchy.membersNamed(name).some(this.hasOtherKey));

  private isSpecial(name: string): boolean {
    return ALWAYS_SPECIAL.has(name) || this.isRenamed(name);
  }

  readIsPlain(name: string): boolean {
    if (this.isSpecial(name)) return false;
    return !this.members(name).some((member) =>
      member.kind === "function" ? member.home === "instance" : member.runtime?.helper && name !== "length",
    );
  }

  /** For a read of which only the truth is used. */
  testIsPlain(name: string): boolean {
    return (
      this.readIsPlain(name) ||
      (!this.isSpecial(name) &&
        !this.members(name).some(({ owner }) => owner && (isJavaScriptClass(owner) || isXml(owner))))
    );
  }

  callIsPlain(name: string, args: readonly Expression[]): boolean {
    if (this.isSpecial(name) || this.usesProxy) return false;

    // XML with simple content passes a String method on to its text.
    return !this.members(name).some(
      (member) => (this.usesXml && member.owner?.tag === "String") || !skipsHelper(member, args),
    );
  }

  writeIsPlain(name: string, value: Type): boolean {
    if (this.isSpecial(name)) return false;
    return !this.members(name).some((member) => {
      if (member.owner && descendsFrom(member.owner, "Vector")) return name === "length";
      if (member.owner?.tag === "XML" || member.owner?.tag === "XMLList") return true;
      // The runtime's setters coerce for themselves.
      if (member.kind !== "variable" && (member.kind !== "accessor" || member.runtime)) return false;
      const slot = writeType(member);
      return isPrimitive(slot) ? !fitsPrimitive(value, slot) : value.tag === "void" && slot.tag !== "any";
    });
  }
}
