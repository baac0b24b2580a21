import { throwNullAccess } from "../errors/throwNullAccess.js";
import { GET_PROPERTY, HOOKS_FIRST } from "../properties/hooks.js";
import { Class } from "../toplevel/Class.js";
import { builtinTableOf } from "./builtinTables.js";
import { OWN_CLASS, baseOf, classOfObject, dottedNameOf, isClass, isNativeClass } from "./classOf.js";
import { classInfos } from "./declareClass.js";
import { instanceMembersOf, isRuntimeClass, staticMembersOf, type Member } from "./members.js";
import { startClass } from "./staticStartUp.js";

/** What the instances of a class have in common, or what one class object has. */
export interface Traits {
  /** The class of the objects: Class, for a class object. */
  readonly type: Function;
  /** As error messages spell it. */
  readonly name: string;
  /** By JavaScript key, inherited ones included. */
  readonly members: ReadonlyMap<string, Member>;
  /** By AS3 name, the nearest class's first. */
  readonly membersByName: ReadonlyMap<string, readonly Member[]>;
  /** Properties can be added, enumerated and deleted. */
  readonly dynamic: boolean;
  /** An unknown property is an error. A class with no declaration is neither sealed nor dynamic. */
  readonly sealed: boolean;
  readonly hooked: boolean;
  readonly hooksFirst: boolean;
  /** Own properties that AS3 can't see. */
  readonly hidden: ReadonlySet<string>;
  /** Whether what JavaScript finds under a name is what AS3 does, unless it is a function or starts with "$". */
  readonly readsAlike: boolean;
  /** The variables and setters that stores have found under their own keys. The type is null for `*`. */
  readonly slots: Map<unknown, { readonly type: unknown; readonly setter: Function | undefined }>;
  /** Own properties that start with "$" are the runtime's. */
  readonly hasRuntimeState: boolean;
  /** Where the dynamic properties go for one of JavaScript's own classes, which we must not change. */
  readonly store?: object;
}

const traitsByClass = new WeakMap<object, Traits>();
const traitsByPrototype = new WeakMap<object, Traits>();
const staticTraitsByClass = new WeakMap<object, Traits>();
/** On the prototype of a class, since the engine finds a property much sooner than it finds a prototype. */
const TRAITS = Symbol("traits");

/** Throws for null and undefined, as any use of their properties does. */
export function traitsOf(value: any): Traits {
  if (value === null || value === undefined) throwNullAccess(value);
  const known: Traits | undefined = value[TRAITS];
  return known !== undefined && known.type === value.constructor ? known : findTraits(value);
}

function findTraits(value: any): Traits {
  if (typeof value === "function" || value === Math) {
    return staticTraitsByClass.get(value) ?? (isClass(value) ? staticTraitsOf(value) : instanceTraitsOf(Function));
  }
  if (Array.isArray(value) && OWN_CLASS in value) return instanceTraitsOf(value[OWN_CLASS]);
  if (typeof value === "string") return instanceTraitsOf(String);
  if (typeof value === "number") return instanceTraitsOf(Number);
  const type = Array.isArray(value) ? Array : Object;
  if (value.constructor === type) return instanceTraitsOf(type);
  const prototype = Object.getPrototypeOf(value) ?? Object.prototype;
  let traits = traitsByPrototype.get(prototype);
  if (!traits) {
    traitsByPrototype.set(prototype, (traits = instanceTraitsOf(classOfObject(Object(value)))));
    if (classInfos.has(traits.type) || isWrittenClass(traits.type))
      Reflect.defineProperty(prototype, TRAITS, { value: traits });
  }
  return traits;
}

/** As opposed to one of JavaScript's or the host's, whose prototypes we must not change. */
function isWrittenClass(type: Function): boolean {
  return Function.prototype.toString.call(type).startsWith("class") && !(type.name in globalThis);
}

/** For an object that serves as a plain function's prototype: what inherits from it is not of its class. */
export function withholdTraits(prototype: object): void {
  if (prototype) Reflect.defineProperty(prototype, TRAITS, { value: undefined });
}

export function instanceTraitsOf(type: any): Traits {
  let traits = traitsByClass.get(type);
  if (!traits) traitsByClass.set(type, (traits = createInstanceTraits(type)));
  return traits;
}

function createInstanceTraits(type: any): Traits {
  const base = baseOf(type);
  const inherited = base ? instanceTraitsOf(base) : undefined;
  const declaration = classInfos.get(type)?.declaration;
  const isBuiltin = builtinTableOf(type) !== undefined;
  const dynamic = isBuiltin ? [Object, Array, Function, RegExp].includes(type) : declaration?.dynamic === true;
  const hooked = inherited?.hooked || type.prototype?.[GET_PROPERTY] !== undefined;
  return {
    type,
    name: dottedNameOf(type),
    ...indexMembers(inherited, instanceMembersOf(type, inherited?.members)),
    dynamic,
    sealed: !dynamic && (isBuiltin || declaration !== undefined),
    hooked,
    hooksFirst: type.prototype?.[HOOKS_FIRST] === true,
    hidden: new Set([...(inherited?.hidden ?? []), ...(declaration?.hidden ?? [])]),
    readsAlike: (base === Object || inherited?.readsAlike === true) && !hooked && !isBuiltin && !declaration?.hidden,
    slots: new Map(),
    hasRuntimeState: inherited?.hasRuntimeState || isRuntimeClass(type),
  };
}

/** Statics are not inherited. Looking at them is a use of the class, so it starts. */
export function staticTraitsOf(type: any): Traits {
  startClass(type);
  let traits = staticTraitsByClass.get(type);
  if (!traits) {
    const inherited = instanceTraitsOf(Class);
    traits = {
      ...inherited,
      name: `class ${dottedNameOf(type)}`,
      ...indexMembers(inherited, staticMembersOf(type)),
      readsAlike: false,
      slots: new Map(),
      store: isNativeClass(type) ? {} : undefined,
    };
    staticTraitsByClass.set(type, traits);
  }
  return traits;
}

function indexMembers(inherited: Traits | undefined, own: Member[]): Pick<Traits, "members" | "membersByName"> {
  const members = new Map(inherited?.members);
  for (const member of own) members.set(member.key, member);
  const membersByName = new Map<string, Member[]>();
  for (const member of members.values()) {
    membersByName.set(member.name, [member, ...(membersByName.get(member.name) ?? [])]);
  }
  return { members, membersByName };
}
