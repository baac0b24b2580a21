import * as messages from "../../diagnostics/messages/lint.js";
import { editDistance } from "../../semantics/check/hints.js";
import type { Report } from "../Rule.js";
import type { UnitIndex } from "../UnitIndex.js";

/** The edit distance takes quadratic time. */
const COMPARED_LENGTH = 100;

/** In a class with no constructor, an unused method that is declared like one and has nearly the class's name. */
export function misspeltConstructor(index: UnitIndex, report: Report): void {
  for (const { definition, name, accessor, returnType, modifiers } of index.all("FunctionDeclaration")) {
    const { owner } = definition;
    if (definition.home !== "instance" || !owner || owner.construct || owner.isInterface) continue;
    if (accessor || modifiers.includes("override") || index.usedDefinitions.has(definition)) continue;
    // `render():void` in a class Render is an ordinary method.
    if (returnType && (returnType.type.tag !== "void" || !/^[A-Z]/.test(name.text))) continue;
    const allowed = Math.min(2, Math.floor(owner.name.length / 4));
    if (Math.abs(name.text.length - owner.name.length) > allowed) continue;
    if (
      editDistance(
        name.text.toLowerCase().slice(0, COMPARED_LENGTH),
        owner.name.toLowerCase().slice(0, COMPARED_LENGTH),
      ) > allowed
    )
      continue;
    report(messages.misspeltConstructor(name.text, owner.name), name);
  }
}
