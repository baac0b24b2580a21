import * as messages from "../../diagnostics/messages/lint.js";
import type { Report } from "../Rule.js";
import type { UnitIndex } from "../UnitIndex.js";

/** The variable of a `for..in` that only counts is left alone, as are parameters and catch variables. */
export function unusedLocal(index: UnitIndex, report: Report): void {
  for (const declaration of index.all("VariableDeclaration")) {
    if (index.parentOf(declaration)?.kind === "ForIn") continue;
    for (const node of declaration.variables) {
      const { definition } = node;
      if (definition.home !== "local" || definition.nodes[0] !== node || index.usedDefinitions.has(definition))
        continue;
      report(messages.unusedLocal(definition.name), node.name);
    }
  }
  for (const { definition, name, accessor } of index.all("FunctionDeclaration")) {
    if (definition.home !== "local" || accessor || index.usedDefinitions.has(definition)) continue;
    report(messages.unusedLocal(name.text), name);
  }
}
