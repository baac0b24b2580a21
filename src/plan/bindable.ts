import type { Definition } from "../semantics/model.js";
import type { Metadata } from "../syntax/tree.js";

/**
 * Whether a change of this variable or accessor dispatches `propertyChange`: it has `[Bindable]`, or is public and its
 * class has. A tag that names an event leaves the dispatching to the author.
 */
export function isBindable(member: Definition): boolean {
  if (member.home !== "instance") return false;
  const halves = member.kind === "accessor" ? [member.getter, member.setter] : [];
  if (member.kind === "variable" ? member.isConst : halves.length === 0 || halves.includes(undefined)) return false;
  const tagsOf = (each: Definition | undefined): Metadata[] =>
    each?.metadata.filter((tag) => tag.name === "Bindable") ?? [];
  const own = [member, ...halves].flatMap(tagsOf);
  const tags = own.length > 0 || member.access !== "public" ? own : tagsOf(member.owner);
  return tags.some((tag) => tag.args.every((each) => each.value === "propertyChange"));
}
