import { qualifiedName } from "../../semantics/types.js";
import type { ClassDeclaration, Statement } from "../../syntax/tree.js";
import { printParameters } from "../functions/function.js";
import { call } from "../js.js";
import type { Scope } from "../Scope.js";
import { printStatements } from "../statements/statement.js";
import { quoted, span, type Code } from "../text/Code.js";
import { indentAt } from "../text/layout.js";
import { metadataComments } from "./attributes.js";
import { printDeclaration } from "./declaration.js";

/** A TypeScript interface, and a value of the same name for `is`, `as` and reflection. */
export function printInterface(node: ClassDeclaration, exported: string, scope: Scope): Code {
  const { module } = scope;
  const { definition, body } = node;
  const name = module.nameOf(definition);
  const separator = "\n" + indentAt(module.text, node.keywordStart);
  const bases = definition.interfaces.filter((each) => !each.missing).map((each) => module.nameAtLoad(each));
  const description = module.plan.declarations.describe(definition);
  const declaration = description ? printDeclaration(definition, description, separator, scope) : "";
  const args = [
    quoted(qualifiedName(definition)),
    bases.length > 0 || declaration ? `[${bases.join(", ")}]` : "",
    declaration,
  ];
  const value = [
    `${exported}const ${name} = `,
    call(module.helper("defineInterface") + module.typeScript(`<${name}>`), args).code,
    ";",
  ];
  if (!module.isTypeScript) return value;
  return [
    metadataComments(node, scope),
    `${exported}interface ${name}${bases.length > 0 ? ` extends ${bases.join(", ")}` : ""}`,
    gapBeforeMembers(node),
    printStatements(body.statements, body, scope, printSignature),
    separator,
    value,
  ];
}

export function gapBeforeMembers({ name, base, interfaces, body }: ClassDeclaration): Code {
  const start = Math.max(name.end, base?.end ?? 0, interfaces.at(-1)?.end ?? 0);
  return start === body.start ? " " : span(start, body.start);
}

function printSignature(node: Statement, scope: Scope): Code {
  if (node.kind !== "FunctionDeclaration") return "";
  const isSetter = node.accessor === "set";
  return [
    metadataComments(node, scope),
    node.accessor ? node.accessor + " " : "",
    node.name,
    printParameters(node, scope, isSetter ? "required" : "declared"),
    isSetter ? "" : scope.module.annotation(node.definition.signature.result),
    ";",
  ];
}
