/** The model's definitions. Whatever needs another definition is worked out on first use, so files load on demand. */
import type * as tree from "../syntax/tree.js";
import type * as model from "./model.js";
import { findOverridden } from "./types.js";

export const AS3_URI = "http://adobe.com/AS3/2006/builtin";

/** Where a definition stands and who may see it. */
export interface Placement {
  name: string;
  home: model.Home;
  access: model.Access;
  packageName: string;
  owner?: model.ClassDefinition;
  unit?: model.Unit;
  metadata?: readonly tree.Metadata[];
  runtime?: model.RuntimeBinding;
  missing?: boolean;
  /** The access keyword or the namespace's name, as the source has it. */
  spelling?: string;
  /** Given when `access` is "custom". */
  findNamespace?: () => model.NamespaceDefinition | undefined;
}

export type MemberMap = Map<string, model.MemberDefinition[]>;
type ConstantValue = model.VariableDefinition["constant"];

const NO_METADATA: readonly tree.Metadata[] = [];

export function isPublicNamespace(namespace: model.NamespaceDefinition): boolean {
  return namespace.uri === AS3_URI || namespace.uri === "";
}

export abstract class Entry implements model.DefinitionBase {
  declare readonly name: string;
  declare readonly home: model.Home;
  declare readonly packageName: string;
  declare readonly owner: model.ClassDefinition | undefined;
  declare readonly unit: model.Unit | undefined;
  declare metadata: readonly tree.Metadata[];
  declare readonly runtime: model.RuntimeBinding | undefined;
  declare readonly missing: boolean;
  declare readonly spelling: string | undefined;
  declare private knownAccess: model.Access;
  declare private knownNamespace: model.NamespaceDefinition | undefined;
  declare private findNamespace: Placement["findNamespace"];

  constructor(placement: Placement) {
    this.name = placement.name;
    this.home = placement.home;
    this.packageName = placement.packageName;
    this.owner = placement.owner;
    this.unit = placement.unit;
    this.metadata = placement.metadata ?? NO_METADATA;
    this.runtime = placement.runtime;
    this.missing = placement.missing ?? false;
    this.spelling = placement.spelling;
    this.knownAccess = placement.access;
    this.knownNamespace = undefined;
    this.findNamespace = placement.findNamespace;
  }

  get access(): model.Access {
    if (this.findNamespace) this.settleNamespace(this.findNamespace);
    return this.knownAccess;
  }

  get namespace(): model.NamespaceDefinition | undefined {
    return this.access === "custom" ? this.knownNamespace : undefined;
  }

  private settleNamespace(find: NonNullable<Placement["findNamespace"]>): void {
    this.findNamespace = undefined;
    const namespace = find();
    if (namespace && !isPublicNamespace(namespace)) this.knownNamespace = namespace;
    else this.knownAccess = "public";
  }
}

export class VariableEntry extends Entry implements model.VariableDefinition {
  readonly kind = "variable";
  nodes: tree.Variable[] = [];
  isConst = false;
  role: model.VariableDefinition["role"] = "variable";
  /** Cleared before it runs, so constants that name each other have no value. */
  findConstant: (() => ConstantValue) | undefined;
  private knownConstant: ConstantValue;
  private knownType: model.Type | (() => model.Type);

  constructor(placement: Placement, type: model.Type | (() => model.Type)) {
    super(placement);
    this.knownType = type;
  }

  get type(): model.Type {
    if (typeof this.knownType === "function") this.knownType = this.knownType();
    return this.knownType;
  }

  get constant(): ConstantValue {
    const find = this.findConstant;
    if (find) {
      this.findConstant = undefined;
      this.knownConstant = find();
    }
    return this.knownConstant;
  }
}

export class FunctionEntry extends Entry implements model.FunctionDefinition {
  readonly kind = "function";
  node: tree.FunctionNode | undefined;
  /** Set on a getter or a setter. */
  accessor: AccessorEntry | undefined;
  mayUseArguments = false;
  private knownSignature: model.Signature | (() => model.Signature);

  constructor(placement: Placement, signature: model.Signature | (() => model.Signature)) {
    super(placement);
    this.knownSignature = signature;
  }

  get signature(): model.Signature {
    if (typeof this.knownSignature === "function") this.knownSignature = this.knownSignature();
    return this.knownSignature;
  }

  get overrides(): model.FunctionDefinition | undefined {
    if (this.owner?.construct === this) return undefined;
    if (!this.accessor) {
      const inherited = findOverridden(this);
      return inherited?.kind === "function" ? inherited : undefined;
    }
    const half = this.accessor.getter === this ? "getter" : "setter";
    let inherited = this.accessor.overrides;
    while (inherited && !inherited[half]) inherited = inherited.overrides;
    return inherited?.[half];
  }
}

export class AccessorEntry extends Entry implements model.AccessorDefinition {
  readonly kind = "accessor";
  getter: FunctionEntry | undefined;
  setter: FunctionEntry | undefined;
  private knownOverrides: model.AccessorDefinition | undefined | null = null;

  attach(half: FunctionEntry, which: "get" | "set"): void {
    half.accessor = this;
    if (which === "get") this.getter = half;
    else this.setter = half;
  }

  get overrides(): model.AccessorDefinition | undefined {
    if (this.knownOverrides !== null) return this.knownOverrides;
    const inherited = findOverridden(this);
    return (this.knownOverrides = inherited?.kind === "accessor" ? inherited : undefined);
  }
}

export class NamespaceEntry extends Entry implements model.NamespaceDefinition {
  readonly kind = "namespace";
  node: tree.NamespaceDeclaration | undefined;
  /** Gives the URI that the source states. Cleared before it runs, so aliases of each other keep their own. */
  findUri: (() => string | undefined) | undefined;
  private knownUri: string;

  constructor(placement: Placement, uri: string) {
    super(placement);
    this.knownUri = uri;
  }

  get uri(): string {
    const find = this.findUri;
    if (find) {
      this.findUri = undefined;
      this.knownUri = find() ?? this.knownUri;
    }
    return this.knownUri;
  }
}

export interface Heritage {
  base: model.ClassDefinition | undefined;
  interfaces: model.ClassDefinition[];
}

export class ClassEntry extends Entry implements model.ClassDefinition {
  readonly kind = "class";
  tag: model.ClassTag = "other";
  node: tree.ClassDeclaration | undefined;
  isInterface = false;
  isDynamic = false;
  isFinal = false;
  element: model.Type | undefined;
  declaredConstructor: FunctionEntry | undefined;
  /** Fills in the members and the constructor when they are first wanted. */
  addMembers: (() => void) | undefined;
  /** Supertypes as the source names them, which may form a cycle. */
  private stated: Heritage | (() => Heritage);
  private checked: Heritage | undefined;
  private readonly root: () => model.ClassDefinition;
  private readonly instance: MemberMap = new Map();
  private readonly statics: MemberMap = new Map();

  constructor(placement: Placement, heritage: () => Heritage, root: () => model.ClassDefinition) {
    super(placement);
    this.stated = heritage;
    this.root = root;
  }

  get base(): model.ClassDefinition | undefined {
    return (this.checked ?? this.breakCycle()).base;
  }

  get interfaces(): readonly model.ClassDefinition[] {
    return (this.checked ?? this.breakCycle()).interfaces;
  }

  get instanceMembers(): MemberMap {
    if (this.addMembers) this.fill(this.addMembers);
    return this.instance;
  }

  get staticMembers(): MemberMap {
    if (this.addMembers) this.fill(this.addMembers);
    return this.statics;
  }

  get construct(): FunctionEntry | undefined {
    if (this.addMembers) this.fill(this.addMembers);
    return this.declaredConstructor;
  }

  /** Whether following the stated supertypes leads back here. */
  get isCyclic(): boolean {
    const reached = new Set<ClassEntry>(this.statedSupertypes());
    for (const type of reached) for (const next of type.statedSupertypes()) reached.add(next);
    return reached.has(this);
  }

  private statedHeritage(): Heritage {
    if (typeof this.stated === "function") this.stated = this.stated();
    return this.stated;
  }

  private statedSupertypes(): ClassEntry[] {
    const { base, interfaces } = this.statedHeritage();
    return (this.isInterface ? interfaces : [base]).filter((type): type is ClassEntry => type?.unit !== undefined);
  }

  private breakCycle(): Heritage {
    const isCyclic = this.unit !== undefined && this.isCyclic;
    const rootless = (): Heritage => ({ base: this.isInterface ? undefined : this.root(), interfaces: [] });
    return (this.checked = isCyclic ? rootless() : this.statedHeritage());
  }

  private fill(addMembers: () => void): void {
    this.addMembers = undefined;
    addMembers();
  }
}
