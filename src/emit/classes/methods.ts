import { isBindable } from "../../plan/bindable.js";
import type { AccessorDefinition, FunctionDefinition } from "../../semantics/model.js";
import { findHalf, qualifiedName, readType, writeType } from "../../semantics/types.js";
import type { FunctionDeclaration } from "../../syntax/tree.js";
import { functionScope, gapBeforeBody, printBody, printParameters } from "../functions/function.js";
import type { Scope } from "../Scope.js";
import { quoted, type Code } from "../text/Code.js";
import { separatorAt } from "../text/layout.js";
import { accessModifier, metadataComments, modifiersOf } from "./attributes.js";
import { backingKey, printNotifyingSetter } from "./bindable.js";

function accessorOf(half: FunctionDefinition): AccessorDefinition | undefined {
  const { owner, home, name } = half;
  const namesakes = (home === "static" ? owner!.staticMembers : owner!.instanceMembers).get(name) ?? [];
  return namesakes.find(
    (each): each is AccessorDefinition => each.kind === "accessor" && (each.getter === half || each.setter === half),
  );
}

export function printMethod(node: FunctionDeclaration, classScope: Scope): Code {
  const { module } = classScope;
  const { definition } = node;
  const accessor = node.accessor && accessorOf(definition);
  const scope = functionScope(node, classScope, definition.home === "static" ? "class" : "instance", true);
  const key = module.plan.keys.of(accessor ?? definition);
  const separator = separatorAt(module.text, node.modifiersStart);
  const holder = definition.home === "static" ? module.nameOf(definition.owner!) : "this";
  const callee = (): Code => {
    const home = holder === "this" ? `${module.nameOf(definition.owner!)}.prototype` : holder;
    const method = node.accessor
      ? `Object.getOwnPropertyDescriptor(${home}, ${quoted(key)}).${node.accessor}`
      : `${holder}.${key}`;
    return holder === "this" ? `${module.helper("bound")}(this, ${method})` : method;
  };
  const body = node.body
    ? [gapBeforeBody(node), printBody(node, scope, { callee })]
    : ` { return ${module.helper("throwNotProvided")}(${quoted(`the native method ${qualifiedName(definition)}`)}); }`;
  const comments = metadataComments(node, scope);
  if (node.accessor === "set" && accessor && isBindable(accessor)) {
    const backing = backingKey(accessor, scope);
    const original = [
      module.typeScript("private "),
      backing,
      printParameters(node, scope),
      module.typeScript(": void"),
      body,
    ];
    return [comments, printNotifyingSetter(accessor, `this.${backing}(value)`, scope), separator, original];
  }
  return [
    comments,
    modifiersOf(definition, scope),
    (accessor ?? definition).overrides ? module.typeScript("override ") : "",
    node.accessor ? node.accessor + " " : "",
    module.spelled(node.name, key),
    printParameters(node, scope, node.accessor === "set" ? "required" : "defaults"),
    node.accessor === "set" ? "" : module.annotation(scope.result),
    body,
    accessor ? forwardedHalf(accessor, separator, scope) : "",
  ];
}

/** JavaScript hides an inherited getter behind a subclass's setter, and the other way round. */
function forwardedHalf(accessor: AccessorDefinition, separator: string, scope: Scope): Code {
  const { module } = scope;
  const lacking = !accessor.getter ? "getter" : !accessor.setter ? "setter" : undefined;
  if (!lacking || !findHalf(accessor, lacking)) return "";
  const key = module.plan.keys.of(accessor);
  const start = separator + accessModifier(accessor, scope) + module.typeScript("override ");
  return lacking === "getter"
    ? `${start}get ${key}()${module.annotation(readType(accessor))} { return super.${key}; }`
    : `${start}set ${key}(value${module.annotation(writeType(accessor))}) { super.${key} = value; }`;
}
