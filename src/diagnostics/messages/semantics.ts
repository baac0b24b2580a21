/** The analyzer's messages. docs/diagnostics.md describes each code. */
import { error, warning, type Message } from "../Diagnostic.js";

// Names

export function unknownName(name: string, hint: string | undefined): Message {
  return error("unknown-name", `"${name}" is not defined.`, hint);
}

export function unknownType(name: string, hint: string | undefined): Message {
  return error("unknown-type", `The type "${name}" was not found.`, hint);
}

export function notAType(name: string): Message {
  return error("unknown-type", `"${name}" is not a class or an interface.`);
}

export function unknownImport(name: string, hint: string | undefined): Message {
  return error("unknown-import", `"${name}" was not found.`, hint ?? "Add the folder that holds its package with -I.");
}

export function unknownNamespace(name: string, hint: string | undefined): Message {
  return error("unknown-namespace", `"${name}" is not a namespace that is known when compiling.`, hint);
}

export function unknownMember(name: string, type: string, isStatic: boolean, hint: string | undefined): Message {
  return error("unknown-member", `${type} has no ${isStatic ? "static " : ""}member "${name}".`, hint);
}

export function inaccessibleMember(name: string, owner: string, access: string, namespace?: string): Message {
  if (namespace === undefined) return error("inaccessible-member", `"${name}" is ${access} in ${owner}.`);
  const hint = `Write ${namespace}::${name}, or add "use namespace ${namespace}".`;
  return error("inaccessible-member", `"${name}" of ${owner} is in the namespace ${namespace}.`, hint);
}

export function ambiguousName(name: string, choices: readonly string[]): Message {
  return error("ambiguous-name", `"${name}" could mean ${choices.join(" or ")}.`, "Write the one you mean in full.");
}

export function ambiguousMember(name: string, owner: string): Message {
  const hint = `Name the namespace, as in public::${name}.`;
  return error("ambiguous-name", `${owner} has "${name}" in more than one open namespace.`, hint);
}

export function missingApi(name: string): Message {
  return warning(
    "missing-api",
    `as3ts does not provide ${name}.`,
    "It compiles, and throws an error if it is reached.",
  );
}

// Definitions

export function duplicateDefinition(name: string): Message {
  return error("duplicate-definition", `"${name}" is already defined here.`);
}

export function conflictingVariable(name: string, first: string, second: string): Message {
  const hint = "A variable belongs to its whole function, whichever block declares it.";
  return error("duplicate-definition", `"${name}" is declared as both ${first} and ${second}.`, hint);
}

export function packageMismatch(stated: string, expected: string): Message {
  const describe = (name: string): string => (name ? `package ${name}` : "the top-level package");
  const text = `This file declares ${describe(stated)}, but its folder is that of ${describe(expected)}.`;
  return error("package-mismatch", text, "Move the file, change its package, or check the source paths.");
}

export function definitionNotInFile(name: string): Message {
  const hint = "A file's name, with its letter case, is that of the definition in its package block.";
  return error("package-mismatch", `This file should define "${name}" in a package block.`, hint);
}

export function nestedClass(name: string): Message {
  return error("nested-class", `${name} is inside a class or a function.`, "Move it below the package block.");
}

export function misplacedModifier(modifier: string, place: string): Message {
  return error("misplaced-modifier", `Only ${place} can be "${modifier}".`);
}

export function missingBody(name: string): Message {
  return error("missing-body", `The function "${name}" has no body.`);
}

export function invalidInterfaceMember(): Message {
  return error("invalid-interface-member", "An interface holds only methods, getters and setters, without bodies.");
}

export function invalidAccessor(which: "get" | "set"): Message {
  const rule = which === "get" ? "A getter takes no parameters." : "A setter takes exactly one parameter.";
  return error("invalid-accessor", rule);
}

export function accessorTypesDiffer(name: string, read: string, written: string): Message {
  return error("invalid-accessor", `The getter of "${name}" gives ${read}, but its setter takes ${written}.`);
}

export function requiredAfterOptional(name: string): Message {
  return error("required-after-optional", `"${name}" needs a default value, since a parameter before it has one.`);
}

// Inheritance

export function extendsInterface(name: string): Message {
  return error("invalid-supertype", `A class can't extend the interface ${name}.`, `Write "implements ${name}".`);
}

export function notAnInterface(name: string): Message {
  return error("invalid-supertype", `${name} is a class, and an interface is needed here.`);
}

export function extendsFinal(name: string): Message {
  return error("invalid-supertype", `${name} is final, so it can't be extended.`);
}

export function cyclicInheritance(name: string): Message {
  return error("cyclic-inheritance", `${name} inherits from itself.`);
}

export function missingOverride(name: string, base: string): Message {
  return error("missing-override", `"${name}" replaces a member of ${base}.`, `Mark it "override", or rename it.`);
}

export function nothingToOverride(name: string, hint: string | undefined): Message {
  return error("nothing-to-override", `No base class has a "${name}" for this to override.`, hint);
}

export function incompatibleOverride(name: string, base: string, expected: string): Message {
  return error("incompatible-override", `"${name}" doesn't match the one in ${base}.`, `${base} has ${expected}.`);
}

export function overridesFinal(name: string, base: string): Message {
  return error("incompatible-override", `"${name}" is final in ${base}.`);
}

export function conflictsWithInherited(name: string, base: string, kind: string): Message {
  return error("inherited-conflict", `"${name}" is already ${kind} of ${base}.`);
}

export function missingInterfaceMember(type: string, implemented: string, expected: string): Message {
  return error("missing-interface-member", `${type} lacks "${expected}" of ${implemented}.`, "It must be public.");
}

export function incompatibleImplementation(name: string, implemented: string, expected: string): Message {
  const text = `"${name}" doesn't match the one in ${implemented}.`;
  return error("incompatible-implementation", text, `${implemented} has ${expected}.`);
}

export function missingSuperCall(base: string): Message {
  const hint = "Call super(...) in a constructor.";
  return error("missing-super-call", `The constructor of ${base} needs arguments.`, hint);
}

// Expressions

export function argumentCount(callee: string, least: number, most: number, given: number): Message {
  const range = least === most ? `${least}` : most === Infinity ? `at least ${least}` : `${least} to ${most}`;
  const noun = (most === Infinity ? least : most) === 1 ? "argument" : "arguments";
  return error("argument-count", `${callee} takes ${range} ${noun}, not ${given}.`);
}

export function incompatibleType(from: string, to: string, isCastPossible: boolean): Message {
  const hint = isCastPossible ? `If that is intended, convert it: ${to}(value).` : undefined;
  return error("incompatible-type", `A value of type ${from} can't be used as ${to}.`, hint);
}

export function assignmentToConstant(name: string, kind: string): Message {
  return error("assignment-to-constant", `"${name}" is ${kind}, so it can't be assigned to.`);
}

export function readOnly(name: string): Message {
  return error("read-only-property", `"${name}" has no setter.`);
}

export function writeOnly(name: string): Message {
  return error("write-only-property", `"${name}" has no getter.`);
}

export function notCallable(name: string, type: string): Message {
  return error("not-callable", `"${name}" has the type ${type}, and is not a function.`, "Leave out the parentheses.");
}

export function interfaceConstructed(name: string): Message {
  return error("not-callable", `${name} is an interface, so it has no constructor.`);
}

export function notGeneric(): Message {
  return error("not-generic", "Only Vector takes a type in angle brackets.");
}

export function misplacedThis(): Message {
  return error("misplaced-this", `A static method has no "this".`);
}

export function misplacedSuper(isCall: boolean): Message {
  const text = isCall ? "super(...) belongs in a constructor." : `"super" belongs in an instance method.`;
  return error("misplaced-super", text);
}

// Statements

export function missingReturnValue(type: string): Message {
  return error("missing-return-value", `This function must return a value of type ${type}.`);
}

export function unexpectedReturnValue(): Message {
  return error("unexpected-return-value", "This function can't return a value.");
}

export function misplacedReturn(): Message {
  return error("misplaced-return", `"return" belongs in a function.`);
}

export function unknownLabel(label: string, keyword: "break" | "continue"): Message {
  const target = keyword === "break" ? "statement" : "loop";
  return error("invalid-jump", `No ${target} around this "${keyword}" has the label "${label}".`);
}

export function nothingToLeave(keyword: "break" | "continue"): Message {
  return error("invalid-jump", `"${keyword}" belongs in a loop${keyword === "break" ? " or a switch" : ""}.`);
}

export function duplicateLabel(label: string): Message {
  return error("duplicate-definition", `The label "${label}" is already on an enclosing statement.`);
}
