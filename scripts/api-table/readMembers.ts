/** Reads the members of the runtime's classes, with what the tags in their doc comments say. */
import ts from "typescript";
import { distinct, has, readValue } from "../../src/foreign/typescript/readMembers.js";
import type { Context } from "../../src/foreign/typescript/readTypes.js";
import type { ApiMember } from "../../src/semantics/apiTable.js";

const NAMESPACES: Record<string, string> = {
  flash_proxy: "flash.utils.flash_proxy",
  mx_internal: "mx.core.mx_internal",
};

/** The members of a class or an interface that AS3 can see. The first of several overloads stands for them all. */
export function readMembers(nodes: readonly (ts.ClassElement | ts.TypeElement)[], context: Context): ApiMember[] {
  return distinct(nodes.flatMap((node) => readMember(node, context) ?? []));
}

function readMember(node: ts.ClassElement | ts.TypeElement, context: Context): ApiMember | undefined {
  if (!node.name || !ts.isIdentifier(node.name) || context.isHidden?.(node.name.text)) return undefined;
  if (has(node, ts.ModifierFlags.Private) || node.name.text === "constructor") return undefined;
  const value = readValue(node, context);
  if (!value) return undefined;
  const [namespace] = tagsOf(node, "namespace").map((text) => text.split(" ")[0]);
  const [helper] = tagsOf(node, "helper");
  return {
    name: namespace ? node.name.text.replace(`${namespace}$`, "") : node.name.text,
    ...value,
    type: value.type === "*" ? undefined : value.type,
    static: has(node, ts.ModifierFlags.Static),
    protected: has(node, ts.ModifierFlags.Protected),
    namespace: namespace && (NAMESPACES[namespace] ?? namespace),
    helper: helper?.split(" ")[0],
    plain: helper?.endsWith("unless plain") || undefined,
  };
}

/** A name in `@missing` may be of either side of the class, unless it says "static" or is spelt as a constant. */
export function missingMembers(node: ts.Node): ApiMember[] {
  return tagsOf(node, "missing")
    .flatMap((text) => text.split(/\s*,\s*/))
    .flatMap((text): ApiMember[] => {
      const name = /^(?:static )?(\w+)/.exec(text)?.[1];
      if (!name) return [];
      const shared: ApiMember = { kind: "missing", name, static: true };
      return /^static |^[A-Z][A-Z\d_]+\b/.test(text) ? [shared] : [{ kind: "missing", name }, shared];
    });
}

/** `@partial a, b: what differs`, by member; without names it is about the whole. */
export function shortfalls(node: ts.Node): [string, string][] {
  return tagsOf(node, "partial").map((text) => {
    const [, names = "", note] = /^(?:(\w+(?:, \w+)*): )?(.*)$/.exec(text)!;
    return [names, note];
  });
}

/** The text of each `@tag` in a node's doc comments. */
function tagsOf(node: ts.Node, tag: string): string[] {
  const holder = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  const trivia = holder.getSourceFile().text.slice(holder.getFullStart(), holder.getStart());
  return [...trivia.matchAll(/\/\*\*([^]*?)\*\//g)]
    .flatMap(([, body]) => body.replace(/^\s*\* ?/gm, "").split(/(?<=^|\s)(?=@(?:missing|partial|helper|namespace)\b)/))
    .filter((part) => part.startsWith(`@${tag}`))
    .map((part) =>
      part
        .slice(tag.length + 1)
        .replace(/\s+/g, " ")
        .trim(),
    );
}
