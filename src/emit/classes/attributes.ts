import type { Definition } from "../../semantics/model.js";
import type { Attributes } from "../../syntax/tree.js";
import type { Scope } from "../Scope.js";
import { blockComment, type Code } from "../text/Code.js";
import { separatorAt } from "../text/layout.js";

/** Metadata has no TypeScript form, so it stays as a comment. */
export function metadataComments(node: Attributes, { module: { text } }: Scope): Code {
  return node.metadata.map((tag) => [
    blockComment(text.slice(tag.start, tag.end)),
    separatorAt(text, node.modifiersStart),
  ]);
}

export function accessModifier({ access, kind, owner, name, home }: Definition, { module }: Scope): string {
  if (access !== "private" && access !== "protected") return "";
  // A getter and a setter of different access are one property, which takes the wider.
  const namesakes = (home === "static" ? owner!.staticMembers : owner!.instanceMembers).get(name) ?? [];
  const isShared = kind === "function" && namesakes.filter((each) => each.kind === "accessor").length > 1;
  return isShared ? "" : module.typeScript(access + " ");
}

export function modifiersOf(definition: Definition, scope: Scope): string {
  return accessModifier(definition, scope) + (definition.home === "static" ? "static " : "");
}
