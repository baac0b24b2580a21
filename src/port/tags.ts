/** Adds the comments that tell AS3 what TypeScript has no words for: a file's package, and some members' true names. */
import { basename } from "node:path";
import type { Plan } from "../plan/planProgram.js";
import { instanceMembers, staticMembers } from "../plan/typeQueries.js";
import { portedPath } from "../project/ported.js";
import type { MemberDefinition, Unit } from "../semantics/model.js";
import { dottedName } from "../semantics/types.js";
import { readScript } from "../foreign/reader.js";

export function withTags(code: string, unit: Unit, plan: Plan): string {
  const { path } = unit.source;
  const [definition] = unit.definitions.filter(({ home }) => home === "package");
  const members = definition.kind === "class" ? [...instanceMembers(definition), ...staticMembers(definition)] : [];
  const read = readScript(portedPath(path), code).definition;
  const written = read && "members" in read ? read.members : [];
  const tags = new Map<number, string>();
  for (const member of members) {
    const key = plan.keys.of(member);
    const first = written.find((each) => each.key === key && !!each.static === (member.home === "static"));
    const tag = tagOf(member, key);
    if (first && tag) tags.set(code.lastIndexOf("\n", first.start) + 1, tag);
  }

  let tagged = code;
  for (const [at, tag] of [...tags].sort(([a], [b]) => b - a)) {
    tagged = `${tagged.slice(0, at)}${/^ */.exec(code.slice(at))![0]}// @as3 ${tag}\n${tagged.slice(at)}`;
  }
  const marker = `// @as3 package ${definition.packageName}`.trimEnd();
  return `${marker}\n// That tag lets AS3 use this file in place of ${basename(path)}.\n\n${tagged}`;
}

function tagOf({ name, access, namespace }: MemberDefinition, key: string): string {
  if (namespace)
    return `${dottedName(namespace.home === "package" ? namespace.packageName : "", namespace.name)}::${name}`;
  return [access === "internal" ? access : [], key === name ? [] : name].flat().join(" ");
}
