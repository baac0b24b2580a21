import { isBindable } from "../../plan/bindable.js";
import { filledFieldsOf } from "../../plan/filledFields.js";
import { loopConstantsOf } from "../../plan/loopConstants.js";
import { lineage } from "../../semantics/types.js";
import type { NamespaceDeclaration, Variable, VariableDeclaration } from "../../syntax/tree.js";
import { annotationOf } from "../expressions/plainVectors.js";
import { Frame, innerScope, type Scope } from "../Scope.js";
import { typeAndValue } from "../statements/variables.js";
import { joined, quoted, type Code } from "../text/Code.js";
import { separatorAt } from "../text/layout.js";
import { placedChild } from "./art.js";
import { metadataComments, modifiersOf } from "./attributes.js";
import { printBindableField } from "./bindable.js";
import { embeddedValue } from "./embeds.js";

export function printNamespaceValue({ definition }: NamespaceDeclaration, { module }: Scope): Code {
  return module.callHelper("defineNamespace", [quoted(definition.uri)]).code;
}

export function printNamespaceField(node: NamespaceDeclaration, scope: Scope): Code {
  const { module } = scope;
  const key = module.plan.keys.of(node.definition);
  return [
    modifiersOf(node.definition, scope),
    module.typeScript("readonly "),
    key,
    " = ",
    printNamespaceValue(node, scope),
    ";",
  ];
}

/** Whether the field gets its value where it is declared. Otherwise a split constructor or `onFirstUse` gives it. */
export function isSetInPlace(field: Variable, { module: { plan } }: Scope): boolean {
  const { home, owner, nodes } = field.definition;
  if (home === "static") return nodes[0] === field && plan.statics.isSetInPlace(field);
  return !field.initializer || field.initializer.constant !== undefined || plan.constructors.formOf(owner!) !== "split";
}

function needsDefault({ definition, initializer }: Variable, { module }: Scope): boolean {
  const owner = definition.owner!;
  if (initializer || definition.home !== "instance" || !filledFieldsOf(owner).has(definition)) return true;
  // The runtime's classes and those written by hand may hand out the instance from their constructors.
  const hasUnknownBase = lineage(owner).some(({ unit }) => !unit || unit.foreign);
  const hasValue = isBindable(definition) || module.options.embeds?.has(definition);
  return hasUnknownBase || hasValue || module.plan.constructors.formOf(owner) !== "native";
}

export function printFields(node: VariableDeclaration, scope: Scope): Code {
  const fields = node.variables.filter(
    (field) => field.definition.nodes[0] === field && (scope.module.isTypeScript || needsDefault(field, scope)),
  );
  if (fields.length === 0) return "";
  const separator = separatorAt(scope.module.text, node.modifiersStart);
  return [
    metadataComments(node, scope),
    joined(
      fields.map((field) => printField(field, separator, scope, isSetInPlace(field, scope))),
      separator,
    ),
  ];
}

export function printField(field: Variable, separator: string, classScope: Scope, isSetHere: boolean): Code {
  const { module } = classScope;
  const { definition } = field;
  const method = definition.home === "instance" ? new Frame() : undefined;
  const isGuarded = classScope.isGuarded || module.plan.entrances.isGuarded(field);
  const scope = innerScope(classScope, { method, thisIs: method ? "instance" : "class", isGuarded });
  const embedded = embeddedValue(definition, module) ?? placedChild(definition, module);
  let value = embedded ? [module.annotation(definition.type), " = ", embedded] : typeAndValue(field, scope, isSetHere);
  if (loopConstantsOf(definition.owner!).has(definition)) {
    const name = module.constantName(definition);
    module.preamble.push([`const ${name}`, value, ";"]);
    value = [module.annotation(definition.type), " = ", name];
  }
  if (method?.selfName) value = withSelf(field, method.selfName, scope);
  if (isBindable(definition)) return printBindableField(definition, value, separator, scope);
  const isFilled = !needsDefault(field, scope);
  const readonly =
    definition.isConst && isSetHere && (field.initializer || !method) ? module.typeScript("readonly ") : "";
  return [
    isFilled ? "declare " : "",
    modifiersOf(definition, scope),
    readonly,
    module.spelled(field.name, module.plan.keys.of(definition)),
    isFilled ? annotationOf(definition, module) : value,
    ";",
  ];
}

/** An initialiser has no room for a statement, so the instance reaches a nested `function` as a parameter. */
function withSelf(field: Variable, self: string, scope: Scope): Code {
  const [annotation, equals, value] = typeAndValue(field, scope) as Code[];
  return [annotation, equals, `((${self}) => (`, value, "))(this)"];
}
