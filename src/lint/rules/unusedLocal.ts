import * as messages from "../../diagnostics/messages/lint.js";
import type { Definition } from "../../semantics/model.js";
import type { Name } from "../../syntax/tree.js";
import type { Report } from "../Rule.js";
import type { UnitIndex } from "../UnitIndex.js";

/** The variable of a `for..in` that only counts is left alone, as are parameters and catch variables. */
export function unusedLocal(index: UnitIndex, report: Report): void {
  const declarations: { definition: Definition; name: Name }[] = [
    ...index
      .all("VariableDeclaration")
      .flatMap((node) => (index.parentOf(node)?.kind === "ForIn" ? [] : node.variables))
      .filter((node) => node.definition.nodes[0] === node),
    ...index.all("FunctionDeclaration").filter((node) => !node.accessor),
  ];
  for (const { definition, name } of declarations) {
    if (definition.home !== "local" || index.usedDefinitions.has(definition) || index.omittedWords.has(name.text))
      continue;
    report(messages.unusedLocal(name.text), name);
  }
}
