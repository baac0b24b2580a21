/** The definitions that are JavaScript's own, or that lean on them. */
import ts from "typescript";
import type { ApiClass, ApiDefinition, ApiMember } from "../../src/semantics/apiTable.js";
import { distinct } from "../../src/foreign/typescript/readMembers.js";
import { readMembers } from "./readMembers.js";
import { contextOf, declarationsOf, type RuntimeSources } from "./RuntimeSources.js";

const SIGNATURES = "as3/builtins/signatures";

const GLOBAL_CLASSES = {
  Object: { dynamic: true },
  Array: { dynamic: true },
  Function: { dynamic: true },
  RegExp: { dynamic: true },
  Math: { final: true },
  String: { final: true },
  Number: { final: true },
  Boolean: { final: true },
} satisfies Record<string, Partial<ApiClass>>;

const INTEGER_RANGES = { int: [-(2 ** 31), 2 ** 31 - 1], uint: [0, 2 ** 32 - 1] };

export function readBuiltins(sources: RuntimeSources): Record<string, ApiDefinition> {
  const module = sources.module(SIGNATURES);
  const membersOf = (name: string): ApiMember[] => {
    const nodes = declarationsOf({ module, name }).filter(ts.isInterfaceDeclaration);
    return readMembers(
      nodes.flatMap((node) => node.members),
      contextOf(sources, module),
    );
  };
  const definitions: Record<string, ApiDefinition> = {
    undefined: { kind: "const", name: "undefined" },
    NaN: { kind: "const", name: "NaN", type: "Number", value: "NaN" },
    Infinity: { kind: "const", name: "Infinity", type: "Number", value: "Infinity" },
  };
  for (const [name, traits] of Object.entries(GLOBAL_CLASSES)) {
    const statics = membersOf(`${name}Statics`).map((member) => asStatic(member, name));
    const members = [...membersOf(`${name}Members`), ...statics];
    definitions[name] = { kind: "class", ...traits, construct: { rest: true }, members };
  }
  for (const [name, [least, most]] of Object.entries(INTEGER_RANGES)) {
    const members = distinct([
      ...membersOf("IntMembers"),
      ...membersOf("NumberMembers"),
      { kind: "const", name: "MIN_VALUE", static: true, type: name, value: least },
      { kind: "const", name: "MAX_VALUE", static: true, type: name, value: most },
    ]);
    definitions[name] = { kind: "class", module: "runtime", final: true, construct: { parameters: ["*"] }, members };
  }
  return definitions;
}

/** `Math.PI` and `Number.MAX_VALUE` have the values that they have in JavaScript. */
function asStatic(member: ApiMember, owner: string): ApiMember {
  const value: unknown = member.type === "Number" && Reflect.get(Reflect.get(globalThis, owner), member.name);
  if (typeof value !== "number") return { ...member, static: true };
  return { ...member, static: true, value: Number.isFinite(value) ? value : String(value) };
}
