import { addTo } from "../../util/maps.js";
import type { ApiClass, ApiDefinition, ApiMember, ApiSignature, ApiTable } from "../apiTable.js";
import {
  AccessorEntry,
  ClassEntry,
  FunctionEntry,
  NamespaceEntry,
  VariableEntry,
  type Placement,
} from "../definitions.js";
import type { ClassDefinition, ClassTag, CoreTypes, Definition, MemberDefinition, Signature, Type } from "../model.js";
import { PackageTable } from "../PackageTable.js";
import { ANY, NULL, splitDottedName, VOID } from "../types.js";
import { isFlashName } from "./flashNames.js";

const TAGGED: Record<Exclude<ClassTag, "other">, string> = {
  int: "",
  uint: "",
  Number: "",
  String: "",
  Boolean: "",
  Object: "",
  Array: "",
  Function: "",
  Class: "",
  RegExp: "",
  Math: "",
  Date: "",
  Vector: "",
  XML: "",
  XMLList: "",
  QName: "",
  Namespace: "",
  Dictionary: "flash.utils",
  ByteArray: "flash.utils",
  Proxy: "flash.utils",
};

const ANY_CALL: Signature = { parameters: [], required: 0, hasRest: true, result: ANY };

/** Turns the API table into definitions as they are asked for, and makes up those that are missing. */
export class RuntimeLibrary {
  readonly types: CoreTypes;
  readonly isExcluded: (packageName: string, name: string) => boolean;
  private readonly table: ApiTable["definitions"];
  private readonly dottedNames = new PackageTable<string>();
  private readonly made = new PackageTable<Definition>();
  private readonly vectors = new Map<Type, ClassDefinition>();
  private readonly root = (): ClassDefinition => this.types.Object;

  constructor(table: ApiTable, isExcluded: RuntimeLibrary["isExcluded"] = () => false) {
    this.isExcluded = isExcluded;
    this.table = table.definitions;
    for (const dotted of Object.keys(this.table)) this.dottedNames.set(...splitDottedName(dotted), dotted);
    const classes = Object.entries(TAGGED).map(([name, packageName]) => {
      const type = (this.provided(packageName, name) ?? this.missing(packageName, name)) as ClassEntry;
      type.tag = name as ClassTag;
      return [name, type];
    });
    this.types = { any: ANY, void: VOID, null: NULL, ...Object.fromEntries(classes) };
  }

  names(): [packageName: string, name: string][] {
    return this.dottedNames.keys();
  }

  provided(packageName: string, name: string): Definition | undefined {
    if (packageName === "__AS3__.vec" && name === "Vector") packageName = "";
    const dotted = this.dottedNames.get(packageName, name);
    if (dotted === undefined) return undefined;
    return (
      this.made.get(packageName, name) ??
      this.made.set(packageName, name, this.materialise(packageName, name, this.table[dotted]))
    );
  }

  /** A name that Flash has and the runtime lacks, or one that the user has excluded. */
  knownMissing(packageName: string, name: string): Definition | undefined {
    return isFlashName(packageName, name) || this.isExcluded(packageName, name)
      ? this.missing(packageName, name)
      : undefined;
  }

  /** Only the spelling says what it is: `Sprite`, `mx_internal`, `getTimer`. */
  missing(packageName: string, name: string): Definition {
    return this.remember(packageName, name, () => {
      const placement: Placement = { name, packageName, home: "package", access: "public", missing: true };
      if (/^[a-z]\w*_/.test(name)) return new NamespaceEntry(placement, `${packageName}:${name}`);
      if (/^[a-z]/.test(name)) return new FunctionEntry(placement, ANY_CALL);
      const type = new ClassEntry(placement, () => ({ base: this.types.Object, interfaces: [] }), this.root);
      type.isDynamic = true;
      return type;
    });
  }

  vectorOf(element: Type): ClassDefinition {
    let vector = this.vectors.get(element);
    if (!vector) {
      const entry = (this.table.Vector as ApiDefinition | undefined) ?? { kind: "class", members: [] };
      const made = this.makeClass(this.placementOf("", "Vector", entry), entry as ApiClass);
      made.tag = "Vector";
      made.element = element;
      this.vectors.set(element, (vector = made));
    }
    return vector;
  }

  private remember(packageName: string, name: string, make: () => Definition): Definition {
    return this.made.get(packageName, name) ?? this.made.set(packageName, name, make());
  }

  private byDottedName(name: string): Definition {
    const parts = splitDottedName(name);
    return this.provided(...parts) ?? this.missing(...parts);
  }

  private typeNamed(name: string | undefined, element: Type | undefined): Type {
    if (name === undefined || name === "*") return ANY;
    if (name === "void") return VOID;
    if (name === "T") return element ?? ANY;
    if (name.startsWith("Vector.<")) return this.vectorOf(this.typeNamed(name.slice("Vector.<".length, -1), element));
    const definition = this.byDottedName(name);
    return definition.kind === "class" ? definition : ANY;
  }

  private placementOf(packageName: string, name: string, entry: ApiDefinition): Placement {
    return { name, packageName, home: "package", access: "public", runtime: { module: entry.module } };
  }

  private materialise(packageName: string, name: string, entry: ApiDefinition): Definition {
    const placement = this.placementOf(packageName, name, entry);
    return "members" in entry ? this.makeClass(placement, entry) : this.makeValue(placement, entry, undefined);
  }

  private makeClass(placement: Placement, entry: ApiClass): ClassEntry {
    const classNamed = (name: string): ClassDefinition => this.byDottedName(name) as ClassDefinition;
    const isRoot = entry.kind === "interface" || entry === this.table.Object;
    const type = new ClassEntry(
      placement,
      () => ({
        base: isRoot ? undefined : classNamed(entry.base ?? "Object"),
        interfaces: (entry.interfaces ?? []).map(classNamed),
      }),
      this.root,
    );
    type.isInterface = entry.kind === "interface";
    type.isDynamic = entry.dynamic ?? false;
    type.isFinal = entry.final ?? false;
    type.addMembers = () => {
      for (const member of entry.members) this.addMember(type, member);
      if (!entry.construct) return;
      type.declaredConstructor = new FunctionEntry(
        {
          name: type.name,
          packageName: type.packageName,
          home: "instance",
          access: "public",
          owner: type,
          runtime: {},
        },
        this.signatureOf(entry.construct, VOID, type.element),
      );
    };
    return type;
  }

  private addMember(owner: ClassEntry, member: ApiMember): void {
    const { name, namespace } = member;
    const placement: Placement = {
      name,
      owner,
      packageName: owner.packageName,
      home: member.static ? "static" : "instance",
      access: namespace ? "custom" : member.protected ? "protected" : "public",
      findNamespace: namespace ? () => this.byDottedName(namespace) as NamespaceEntry : undefined,
      missing: member.kind === "missing",
      runtime: member.kind === "missing" ? undefined : { helper: member.helper, plainForPrimitives: member.plain },
    };
    const members = member.static ? owner.staticMembers : owner.instanceMembers;
    const made = this.makeValue(placement, member, owner.element);
    if (member.kind !== "get" && member.kind !== "set") return addTo(members, name, made);
    let accessor = members.get(name)?.find((each) => each instanceof AccessorEntry);
    if (!accessor) addTo(members, name, (accessor = new AccessorEntry(placement)));
    accessor.attach(made as FunctionEntry, member.kind);
  }

  private makeValue(placement: Placement, member: ApiMember, element: Type | undefined): MemberDefinition {
    const type = (): Type => this.typeNamed(member.type, element);
    switch (member.kind) {
      case "namespace":
        return new NamespaceEntry(placement, String(member.value));
      case "function":
      case "get":
        return new FunctionEntry(placement, () => this.signatureOf(member, type(), element));
      case "set":
        return new FunctionEntry(placement, () => ({
          parameters: [type()],
          required: 1,
          hasRest: false,
          result: VOID,
        }));
      default: {
        const variable = new VariableEntry(placement, type);
        variable.isConst = member.kind === "const";
        if (member.value !== undefined || (member.name === "undefined" && !placement.owner)) {
          variable.findConstant = () => ({ value: member.type === "Number" ? Number(member.value) : member.value });
        }
        return variable;
      }
    }
  }

  private signatureOf(entry: ApiSignature, result: Type, element: Type | undefined): Signature {
    const parameters = (entry.parameters ?? []).map((name) => this.typeNamed(name, element));
    return { parameters, required: entry.required ?? 0, hasRest: entry.rest ?? false, result };
  }
}
