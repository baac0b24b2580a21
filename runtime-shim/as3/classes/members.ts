import { prototypeOf } from "../properties/prototypes.js";
import { Class } from "../toplevel/Class.js";
import type { BuiltinAccessor, BuiltinTable } from "./builtinTable.js";
import { builtinTableOf } from "./builtinTables.js";
import { AS3_URI, type ClassDeclaration, type MemberDeclaration } from "./declaration.js";
import { classInfos } from "./declareClass.js";

export { AS3_URI };

export interface Member extends MemberDeclaration {
  readonly key: string;
  readonly name: string;
  /** The class that declares it, or that last overrides it. */
  readonly owner: object;
  /** Set for a member that comes from a table, and not from the object's own JavaScript properties. */
  readonly builtin?: { readonly value?: any; readonly accessor?: BuiltinAccessor };
}

/** The instance members that the class itself declares or overrides. */
export function instanceMembersOf(type: any, inherited?: ReadonlyMap<string, Member>): Member[] {
  const table = builtinTableOf(type) ?? (type === Class ? classTable() : undefined);
  if (table) return builtinMembers(type, table);
  const declaration = classInfos.get(type)?.declaration ?? {};
  const found = Object.entries(Object.getOwnPropertyDescriptors(type.prototype))
    .filter(([key]) => key !== "constructor" && !declaration.hidden?.includes(key))
    .map(([key, descriptor]): Member => {
      const member = foundMember(type, key, descriptor);
      const overridden = inherited?.get(key);
      if (overridden) return { ...overridden, kind: member.kind, owner: type, builtin: undefined };
      return declaration.as3Methods && member.kind === "method" ? { ...member, uri: AS3_URI } : member;
    });
  return withDeclared(type, withPrivate(type, found, declaration.privateMembers), declaration.members);
}

export function staticMembersOf(type: any): Member[] {
  const table = builtinTableOf(type);
  if (table) {
    return Object.entries(table.statics ?? {}).map(([key, value]) => {
      const kind = typeof value === "function" ? "method" : "const";
      return { key, name: key, kind, type: "*", owner: type, builtin: { value } };
    });
  }
  const found = Object.entries(Object.getOwnPropertyDescriptors(type))
    // Leaves out JavaScript's own `name`, `length` and `prototype`.
    .filter(([, descriptor]) => descriptor.enumerable || descriptor.writable !== false)
    .map(([key, descriptor]) => foundMember(type, key, descriptor));
  const declaration = classInfos.get(type)?.declaration;
  return withDeclared(type, withPrivate(type, found, declaration?.privateStatics), declaration?.statics);
}

/** A member of which only its JavaScript property is known. */
function foundMember(owner: object, key: string, descriptor: PropertyDescriptor): Member {
  let kind: Member["kind"];
  if (descriptor.get || descriptor.set) kind = accessorKind(descriptor);
  else if (!descriptor.enumerable && typeof descriptor.value === "function") kind = "method";
  else kind = descriptor.writable ? "var" : "const";
  return { key, name: key, kind, type: "*", owner };
}

function accessorKind(halves: { get?: unknown; set?: unknown }): Member["kind"] {
  return !halves.set ? "get" : !halves.get ? "set" : "accessor";
}

function withPrivate(owner: object, found: Member[], keys: string | undefined): Member[] {
  const members = new Map(found.map((member) => [member.key, member]));
  for (const key of keys?.split(" ") ?? []) {
    members.set(key, { key, name: key, kind: "var", type: "*", owner, ...members.get(key), access: "private" });
  }
  return [...members.values()];
}

const SHORT_MEMBER = /^(?:(private|protected|internal) )?(?:(const|accessor|get|set|method)(?:\((.*)\))? )?(.+)$/;

function parseMember(text: string): MemberDeclaration {
  const [, access, kind = "var", parameters, type] = SHORT_MEMBER.exec(text);
  return { access, kind, type, parameters: parameters?.split(", ").filter(Boolean) } as MemberDeclaration;
}

/** Declared members replace found ones. */
function withDeclared(owner: object, found: Member[], declared: ClassDeclaration["members"] = {}): Member[] {
  const members = Object.entries(declared).map(([key, member]): Member => {
    const details: MemberDeclaration = typeof member === "string" ? parseMember(member) : member;
    return { ...details, key, name: details.name ?? key, owner };
  });
  const isVisible = (key: string): boolean => !(key.startsWith("$") && isRuntimeClass(owner));
  return [...members, ...found.filter(({ key }) => !Object.hasOwn(declared, key) && isVisible(key))];
}

/** Whether the class is one that we wrote, in which names that start with "$" are not for AS3 to see. */
export function isRuntimeClass(type: object): boolean {
  const info = classInfos.get(type);
  if (!info) return false;
  const { hidden, as3Methods, prototype } = info.declaration;
  return /^(flash|fl|mx|__AS3__)\./.test(info.name) || Boolean(hidden || as3Methods || prototype);
}

function builtinMembers(owner: object, table: BuiltinTable): Member[] {
  return [
    ...Object.entries(table.methods ?? {}).map(([key, value]): Member => {
      return { key, name: key, kind: "method", type: "*", uri: AS3_URI, owner, builtin: { value } };
    }),
    ...Object.entries(table.accessors ?? {}).map(([key, accessor]): Member => {
      return { key, name: key, kind: accessorKind(accessor), type: "*", owner, builtin: { accessor } };
    }),
  ];
}

function classTable(): BuiltinTable {
  return {
    accessors: {
      prototype: {
        get() {
          return prototypeOf(this);
        },
      },
    },
  };
}
