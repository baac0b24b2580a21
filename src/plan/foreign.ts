/** What is fixed about a class that is written in TypeScript or comes from JavaScript: see `src/foreign/stub.ts`. */
import { diagnose, type Diagnostic, type Message } from "../diagnostics/Diagnostic.js";
import type { Definition } from "../semantics/model.js";

export function isForeign(definition: Definition): boolean {
  return definition.unit?.foreign !== undefined;
}

function tagOf(definition: Definition, name: string): string | undefined {
  return definition.unit?.foreign?.script && definition.metadata.find((tag) => tag.name === name)?.args[0].value;
}

export function foreignKeyOf(member: Definition): string {
  return tagOf(member, "Key") ?? member.name;
}

/** The method that holds the constructor's body, where the file has it split. */
export function foreignInitNameOf(type: Definition): string | undefined {
  return tagOf(type, "Init");
}

/** A foreign class with an ordinary constructor, which no subclass can run late. */
export function isUnsplittable(type: Definition): boolean {
  return isForeign(type) && foreignInitNameOf(type) === undefined;
}

export function aboutDefinition(message: Message, definition: Definition): Diagnostic {
  const named = definition.kind === "accessor" ? (definition.getter ?? definition.setter)! : definition;
  const node = named.kind === "variable" ? named.nodes[0] : named.node!;
  return diagnose(message, definition.unit!.source, node.name!);
}
