import type { ClassDefinition, MemberDefinition } from "../semantics/model.js";
import { lineage, writeType } from "../semantics/types.js";
import type { DynamicUse } from "./DynamicUse.js";
import type { Hierarchy } from "./Hierarchy.js";
import { moduleNamesOf } from "./identifiers.js";
import type { MemberKeys } from "./MemberKeys.js";
import { descendsFrom, instanceMembers, isInteger, isPrimitive, staticMembers } from "./typeQueries.js";

const ASKS_FOR_NAMES = ["getQualifiedClassName", "getQualifiedSuperclassName"];
const FINDS_BY_NAME = ["getDefinitionByName", "ApplicationDomain"];
const ASKS_FOR_DATA = ["registerClassAlias", "writeObject", "stringify", "ObjectUtil"];

export interface ClassDescription {
  readonly members: readonly MemberDefinition[];
  readonly statics: readonly MemberDefinition[];
  /** Further members, instance and static, that reflection and serialisation must know to leave out. */
  readonly privateMembers: readonly MemberDefinition[];
  /** With the constructor's parameters, `final` and metadata. */
  readonly isComplete: boolean;
}

/** Chooses what each class tells the runtime about itself: only what the program can ask for. */
export class Declarations {
  /** Whether any definition may be asked for by name, so that every file must be loaded. */
  readonly findsByName: boolean;
  readonly keepsMetadata: boolean;
  private readonly reflects: boolean;
  private readonly isComplete: boolean;
  private readonly namesAll: boolean;
  private readonly asksForData: boolean;
  private readonly asksForNamespaces: boolean;
  private readonly askedNames = new Set<string>();
  private readonly storedNames = new Set<string>();
  private readonly enumerated: Set<ClassDefinition>;
  private readonly dynamic: DynamicUse;
  private readonly keys: MemberKeys;

  constructor(hierarchy: Hierarchy, dynamic: DynamicUse, keys: MemberKeys) {
    this.dynamic = dynamic;
    this.keys = keys;
    this.findsByName = dynamic.names(...FINDS_BY_NAME) || dynamic.anyUnit((facts) => facts.computesPackages);
    this.reflects = dynamic.names("describeType", "ObjectUtil");
    this.keepsMetadata = this.reflects || dynamic.names(...ASKS_FOR_DATA);
    this.isComplete = dynamic.usesPrototypes || dynamic.anyUnit((facts) => facts.hasScript);
    this.asksForData = dynamic.names(...ASKS_FOR_DATA);
    this.asksForNamespaces = dynamic.names("QName") || dynamic.anyUnit((facts) => facts.computesNamespaces);
    const catches = dynamic.anyUnit((facts) => facts.guardedBlocks.length > 0);
    this.namesAll = this.isComplete || this.reflects || this.findsByName || catches || dynamic.names(...ASKS_FOR_NAMES);
    for (const { name, role } of dynamic.sites) {
      if (name === undefined) continue;
      this.askedNames.add(name);
      if (role === "write") this.storedNames.add(name);
    }
    this.enumerated = new Set(hierarchy.classes.filter((each) => each.isDynamic).flatMap(lineage));
  }

  describe(definition: ClassDefinition): ClassDescription | undefined {
    const storedByKey = this.dynamic.reachesByKey(definition, "write");
    const calledByKey = this.dynamic.reachesByKey(definition, "call");
    const isNeeded = (member: MemberDefinition): boolean => {
      if (member.kind === "namespace") return false;
      // A Proxy must know which names are its own and which go to its hooks.
      if (this.isComplete || descendsFrom(definition, "Proxy")) return true;
      if (this.reflects && (member.access === "public" || member.namespace)) return true;
      if (definition.isInterface) return false;
      if (this.keys.isRenamed(member) || (member.namespace && this.asksForNamespaces)) return true;
      if (this.askedNames.has(member.name) && (member.access !== "public" || this.dynamic.isRenamed(member.name)))
        return true;
      if (member.kind === "function") {
        return calledByKey && member.access === "public" && member.signature.parameters.some(isInteger);
      }
      if (member.home === "instance") {
        if (member.kind === "variable" && this.enumerated.has(definition)) return true;
        if (this.asksForData && member.access === "public") return true;
      }
      if (this.storedNames.has(member.name)) return true;
      const isWritable = member.kind === "variable" ? !member.isConst : member.setter !== undefined;
      return storedByKey && isWritable && member.access === "public" && isPrimitive(writeType(member));
    };
    const members = instanceMembers(definition).filter(isNeeded);
    const statics = staticMembers(definition).filter(isNeeded);
    const isHidden = (member: MemberDefinition): boolean =>
      member.access !== "public" &&
      !isNeeded(member) &&
      (this.reflects || (this.asksForData && member.home === "instance" && member.kind !== "function"));
    const privateMembers = [...instanceMembers(definition), ...staticMembers(definition)].filter(isHidden);
    const isDeclared =
      this.namesAll ||
      members.length + statics.length + privateMembers.length + definition.interfaces.length > 0 ||
      this.enumerated.has(definition) ||
      descendsFrom(definition, "Array") ||
      moduleNamesOf(definition.unit!).of(definition) !== definition.name;
    return isDeclared ? { members, statics, privateMembers, isComplete: this.isComplete || this.reflects } : undefined;
  }
}
