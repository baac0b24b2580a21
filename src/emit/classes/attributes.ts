import type { Definition } from "../../semantics/model.js";
import { byStart, isWithin, spansWithin } from "../../syntax/spans.js";
import type { Attributes, Span } from "../../syntax/tree.js";
import type { Scope } from "../Scope.js";
import { blockComment, span, type Code } from "../text/Code.js";
import { separatorAt } from "../text/layout.js";

/** Metadata has no TypeScript form, so it stays as a comment, among the comments that were written between its tags. */
export function metadataComments(node: Attributes, { module: { text, unit } }: Scope): Code {
  if (node.start === node.modifiersStart) return "";
  const area = span(node.start, node.modifiersStart);
  const separator = separatorAt(text, node.modifiersStart);
  const tags = node.metadata.filter((tag) => isWithin(tag, area));
  const comments = spansWithin(unit.tree.comments, area).filter((each) => !tags.some((tag) => isWithin(each, tag)));
  return [...tags, ...comments].sort(byStart).map((each) => {
    if ("kind" in each) return [blockComment(text.slice(each.start, each.end)), separator];
    return [each, separator === " " && text[each.start + 1] === "/" ? "\n" : separator];
  });
}

/** Metadata that stands apart from its declaration, as Flex's `[Event]` tags do, with the comments among them. */
export function strayMetadata(node: Span, { module: { text, unit } }: Scope): Code {
  if (text[node.start] !== "[") return "";
  const parts: Code[] = [];
  let at = node.start;
  const tagsUpTo = (end: number): string => text.slice(at, end).replace(/\S(?:[^]*\S)?/, blockComment);
  for (const comment of spansWithin(unit.tree.comments, node)) {
    parts.push(tagsUpTo(comment.start), comment);
    at = comment.end;
  }
  return [parts, tagsUpTo(node.end)];
}

export function accessModifier({ access, kind, owner, name, home }: Definition, { module }: Scope): string {
  if (!module.isTypeScript || (access !== "private" && access !== "protected")) return "";
  // A getter and a setter of different access are one property, which takes the wider.
  const namesakes = (home === "static" ? owner!.staticMembers : owner!.instanceMembers).get(name) ?? [];
  const isShared = kind === "function" && namesakes.filter((each) => each.kind === "accessor").length > 1;
  return isShared ? "" : access + " ";
}

export function modifiersOf(definition: Definition, scope: Scope): string {
  return accessModifier(definition, scope) + (definition.home === "static" ? "static " : "");
}
