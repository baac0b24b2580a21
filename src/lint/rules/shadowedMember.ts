import * as messages from "../../diagnostics/messages/lint.js";
import type { ClassDefinition, MemberDefinition } from "../../semantics/model.js";
import { supertypesOf } from "../../semantics/types.js";
import type { Node } from "../../syntax/tree.js";
import type { Report } from "../Rule.js";
import type { UnitIndex } from "../UnitIndex.js";

/** Parameters are left alone, since `this.x = x` is how constructors are written. So is `var x = this.x`. */
export function shadowedMember(index: UnitIndex, report: Report): void {
  for (const node of index.all("Variable")) {
    const { home, role, nodes, name } = node.definition;
    if (home !== "local" || role !== "variable" || nodes[0] !== node) continue;
    if (node.initializer?.kind === "Member" && node.initializer.name.text === name) {
      if (node.initializer.object.kind === "This") continue;
    }
    const place = placeOf(node, index);
    const member = place && memberInScope(place.type, name, place.hasInstance);
    if (member) report(messages.shadowedMember(name, member.owner!.name, member.home === "static"), node.name);
  }
}

function placeOf(start: Node, index: UnitIndex): { type: ClassDefinition; hasInstance: boolean } | undefined {
  let hasInstance = false;
  for (let node: Node | undefined = start; node; node = index.parentOf(node)) {
    if (node.kind === "ClassDeclaration") return { type: node.definition, hasInstance };
    if (node.kind === "FunctionDeclaration" || node.kind === "Variable") {
      hasInstance ||= node.definition.home === "instance";
    }
  }
  return undefined;
}

function memberInScope(type: ClassDefinition, name: string, hasInstance: boolean): MemberDefinition | undefined {
  return [...supertypesOf(type)]
    .filter((each) => !each.isInterface && each.tag !== "Object")
    .flatMap((each) => [hasInstance ? each.instanceMembers.get(name) : [], each.staticMembers.get(name)])
    .flatMap((members) => members ?? [])
    .find(({ access, owner, packageName, missing }) => {
      if (missing || access === "custom") return false;
      return owner === type || (access === "internal" ? packageName === type.packageName : access !== "private");
    });
}
