import * as messages from "../../diagnostics/messages/lint.js";
import type { Definition } from "../../semantics/model.js";
import type { Name } from "../../syntax/tree.js";
import type { Report } from "../Rule.js";
import type { UnitIndex } from "../UnitIndex.js";

/** A member with metadata, or whose name appears in a string or a run-time lookup, may be reached unseen. */
export function unusedPrivateMember(index: UnitIndex, report: Report): void {
  const mentioned = new Set([
    ...[...index.usedDefinitions].flatMap(({ access, name }) => (access === "private" ? name : [])),
    ...index.omittedWords,
    ...index.all("StringLiteral").map((node) => node.value),
    ...index.all("Member", "Selector").flatMap((node) => (node.definition ? [] : (node.name?.text ?? []))),
  ]);
  const declarations: { definition: Definition; name: Name }[] = index.all("Variable", "FunctionDeclaration");
  for (const { definition, name } of declarations) {
    if (definition.access !== "private" || definition.metadata.length > 0 || mentioned.has(name.text)) continue;
    report(messages.unusedPrivateMember(name.text), name);
  }
}
