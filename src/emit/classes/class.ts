import { isLooseStatement } from "../../plan/syntaxQueries.js";
import { staticMembers } from "../../plan/typeQueries.js";
import { contains } from "../../plan/walk.js";
import type { ClassDefinition } from "../../semantics/model.js";
import { lineage, qualifiedName } from "../../semantics/types.js";
import type { ClassDeclaration, Statement } from "../../syntax/tree.js";
import { flatten } from "../../syntax/walk.js";
import { innerScope, type Scope } from "../Scope.js";
import { printStatement, printStatements } from "../statements/statement.js";
import { initialisation } from "../statements/variables.js";
import { quoted, span, type Code } from "../text/Code.js";
import { blockWith, contentEnd, indentStep, separatorIn } from "../text/layout.js";
import { symbolLink } from "./art.js";
import { metadataComments } from "./attributes.js";
import { braced, printConstructor } from "./constructor.js";
import { printDeclaration } from "./declaration.js";
import { embeddedLink } from "./embeds.js";
import { isSetInPlace, printField, printFields, printNamespaceField } from "./fields.js";
import { gapBeforeMembers } from "./interface.js";
import { printMethod } from "./methods.js";

export function printClass(node: ClassDeclaration, exported: string, outer: Scope): Code {
  const { module } = outer;
  const { definition: owner, body } = node;
  const scope = innerScope(outer, { owner, thisIs: "class" });
  const separator = separatorIn(module.text, body);
  const lateFields: Code[] = [];
  const looseStatements: Code[] = [];

  const printMember = (member: Statement): Code => {
    switch (member.kind) {
      case "FunctionDeclaration":
        if (member.definition === owner.construct) return member.body ? printConstructor(owner, separator, scope) : "";
        return printMethod(member, scope);
      case "NamespaceDeclaration":
        return printNamespaceField(member, scope);
      case "VariableDeclaration":
        for (const field of member.variables) {
          const isLate = field.definition.home === "static" && field.initializer && !isSetInPlace(field, scope);
          if (isLate) lateFields.push([initialisation(field, scope), ";"]);
        }
        return printFields(member, scope);
      default:
        if (!isLooseStatement(member)) return "";
        looseStatements.push(
          printStatement(
            member.kind === "Block" && member.statements.length === 1 ? member.statements[0] : member,
            scope,
          ),
        );
        return "";
    }
  };
  const content = printStatements(
    body.statements,
    span(body.start + 1, contentEnd(module.text, body)),
    scope,
    printMember,
  );

  const first: Code[] = owner.isDynamic && module.isTypeScript ? ["[name: string]: any;"] : [];
  const last = variablesOfLooseStatements(node, separator, scope);
  const implied = owner.construct?.node?.body ? "" : printConstructor(owner, separator, scope);
  if (implied !== "") last.push(implied);
  const registration = register(owner, [...lateFields, ...looseStatements], separator, scope);
  // A plain static may construct the class, which must be ready for that.
  if (registration.length > 0 && !module.plan.statics.waitsForFirstUse(owner) && constructsItself(owner)) {
    first.push(["static ", braced(registration.splice(0), separator)]);
  }
  if (registration.length > 0) last.push(["static ", braced(registration, separator)]);
  return [
    metadataComments(node, scope),
    exported,
    span(node.keywordStart, node.name.start),
    module.spelled(node.name, module.nameOf(owner)),
    heritage(owner, scope),
    gapBeforeMembers(node),
    blockWith(module.text, body, first, content, last, true),
  ];
}

function constructsItself(owner: ClassDefinition): boolean {
  const fields = staticMembers(owner).flatMap((member) => (member.kind === "variable" ? member.nodes : []));
  return fields.some((field) => contains(field, (node) => node.kind === "New" && node.type === owner));
}

function heritage(owner: ClassDefinition, { module }: Scope): string {
  const [base] = lineage(owner.base);
  const extension = base
    ? ` extends ${module.nameAtLoad(base)}${base.tag === "Array" ? module.typeScript("<any>") : ""}`
    : "";
  const interfaces = module.isTypeScript ? owner.interfaces.filter((each) => !each.missing) : [];
  return (
    extension +
    (interfaces.length > 0 ? ` implements ${interfaces.map((each) => module.typeText(each)).join(", ")}` : "")
  );
}

/** A `var` inside a loose statement is a static member, declared nowhere else. */
function variablesOfLooseStatements(node: ClassDeclaration, separator: string, scope: Scope): Code[] {
  const declared = new Set(
    flatten(node.body.statements).flatMap((each) => (each.kind === "VariableDeclaration" ? each.variables : [])),
  );
  return staticMembers(node.definition).flatMap((member) =>
    member.kind === "variable" && !declared.has(member.nodes[0])
      ? [printField(member.nodes[0], separator, scope, false)]
      : [],
  );
}

/** The statements of the class's static block. */
function register(owner: ClassDefinition, startUp: readonly Code[], outerSeparator: string, scope: Scope): Code[] {
  const { module } = scope;
  const { plan } = module;
  const separator = outerSeparator === " " ? " " : outerSeparator + indentStep(outerSeparator);
  const lines: Code[] = [];
  const description = plan.declarations.describe(owner);
  if (description) {
    const declaration = printDeclaration(owner, description, separator, scope);
    lines.push([module.callHelper("declareClass", ["this", quoted(qualifiedName(owner)), declaration]).code, ";"]);
  }
  lines.push(...embeddedLink(owner, module), ...symbolLink(owner, module));
  if (plan.constructors.formOf(owner) === "split") lines.push(`${module.helper("splitConstructor")}(this);`);
  if (plan.statics.waitsForFirstUse(owner))
    lines.push([`${module.helper("onFirstUse")}(this, () => `, braced(startUp, separator), ");"]);
  return lines;
}
