import * as messages from "../../diagnostics/messages/lint.js";
import type { Report } from "../Rule.js";
import type { UnitIndex } from "../UnitIndex.js";

/** Constructors, setters' results, rest parameters and catch variables need no type. */
export function missingType(index: UnitIndex, report: Report): void {
  for (const { annotation, isRest, definition, name } of index.all("Variable")) {
    if (annotation || isRest || definition.role === "catch" || definition.type.tag !== "any") continue;
    report(messages.missingType(name.text, false), name);
  }
  for (const node of index.all("FunctionDeclaration", "FunctionExpression")) {
    if (node.returnType || node.definition.owner?.construct === node.definition) continue;
    if (node.kind === "FunctionDeclaration" && node.accessor === "set") continue;
    report(
      messages.missingType(node.name?.text ?? "function", true),
      node.name ?? { start: node.start, end: node.open },
    );
  }
}
