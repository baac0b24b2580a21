/** `[Bindable]`: a setter that dispatches `propertyChange` when the value changes. */
import type { AccessorDefinition, VariableDefinition } from "../../semantics/model.js";
import { writeType } from "../../semantics/types.js";
import type { Scope } from "../Scope.js";
import { quoted, type Code } from "../text/Code.js";
import { accessModifier } from "./attributes.js";

/** The key of the private field or method behind a bindable property. */
export function backingKey(definition: VariableDefinition | AccessorDefinition, { module }: Scope): string {
  return `$${module.plan.keys.of(definition)}$${definition.owner!.name}`;
}

export function printNotifyingSetter(
  definition: VariableDefinition | AccessorDefinition,
  store: string,
  scope: Scope,
): string {
  const { module } = scope;
  const key = module.plan.keys.of(definition);
  const notify = module.imports.use("mx/binding/notifyChange", "notifyChange", true);
  const body = `const old = this.${key}; if (old === value) return; ${store}; ${notify}(this, ${quoted(definition.name)}, old, value);`;
  return `${accessModifier(definition, scope)}set ${key}(value${module.annotation(writeType(definition))}) { ${body} }`;
}

export function printBindableField(
  definition: VariableDefinition,
  typeAndValue: Code,
  separator: string,
  scope: Scope,
): Code {
  const { module } = scope;
  const backing = backingKey(definition, scope);
  const key = module.plan.keys.of(definition);
  return [
    [module.typeScript("private "), backing, typeAndValue, ";"],
    separator,
    `${accessModifier(definition, scope)}get ${key}()${module.annotation(definition.type)} { return this.${backing}; }`,
    separator,
    printNotifyingSetter(definition, `this.${backing} = value`, scope),
  ];
}
