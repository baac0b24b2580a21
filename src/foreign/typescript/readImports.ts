/** What a module imports and exports, and what it needs while it loads. */
import ts from "typescript";
import type { Literal, ScriptImport, ScriptText } from "../../semantics/Script.js";
import { has } from "./readMembers.js";

function literalOf(node: ts.StringLiteralLike): Literal {
  return { start: node.getStart(), end: node.end, text: node.text };
}

export function readText(file: ts.SourceFile): ScriptText {
  const imports: ScriptImport[] = [];
  const urls: Literal[] = [];
  const note = (
    node: ts.Node,
    specifier: ts.Node | undefined,
    rest: Pick<ScriptImport, "bindings" | "isWhole">,
  ): void => {
    if (!specifier || !ts.isStringLiteralLike(specifier)) return;
    imports.push({ start: node.getStart(), end: node.end, specifier: literalOf(specifier), ...rest });
  };
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node)) {
      const isWhole = node.importClause?.namedBindings?.kind === ts.SyntaxKind.NamespaceImport;
      note(node, node.moduleSpecifier, { isWhole, bindings: isWhole ? undefined : bindingsOf(node.importClause) });
    } else if (ts.isExportDeclaration(node)) {
      note(node, node.moduleSpecifier, { isWhole: node.exportClause?.kind !== ts.SyntaxKind.NamedExports });
    } else if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
      note(node, node.arguments[0], { isWhole: true });
    } else if (ts.isNewExpression(node) && node.arguments?.[1]?.getText() === "import.meta.url") {
      const [address] = node.arguments;
      if (ts.isStringLiteralLike(address) && address.text.startsWith(".")) urls.push(literalOf(address));
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return { code: file.text, imports, urls };
}

function bindingsOf(clause: ts.ImportClause | undefined): ScriptImport["bindings"] {
  const named = (clause?.namedBindings as ts.NamedImports | undefined)?.elements ?? [];
  return [
    ...(clause?.name ? [{ imported: "default", local: clause.name.text }] : []),
    ...named.map(({ propertyName, name }) => ({ imported: (propertyName ?? name).text, local: name.text })),
  ];
}

export function exportedValues(file: ts.SourceFile): string[] {
  return file.statements.flatMap((statement): string[] => {
    if (ts.isExportAssignment(statement)) return ["default"];
    if (ts.isExportDeclaration(statement)) {
      const clause = statement.exportClause;
      return !clause
        ? []
        : ts.isNamedExports(clause)
          ? clause.elements.map(({ name }) => name.text)
          : [clause.name.text];
    }
    const declarations = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement];
    return (declarations as readonly ts.Node[] as readonly ts.NamedDeclaration[]).flatMap((node) => {
      if (!has(node, ts.ModifierFlags.Export)) return [];
      return has(node, ts.ModifierFlags.Default) ? ["default"] : namesBoundBy(node.name!);
    });
  });
}

function namesBoundBy(name: ts.Node): string[] {
  if (!ts.isObjectBindingPattern(name) && !ts.isArrayBindingPattern(name)) return [name.getText()];
  return [...name.elements].flatMap((element) => (ts.isBindingElement(element) ? namesBoundBy(element.name) : []));
}

export function usedAtLoad(file: ts.SourceFile): Set<string> {
  const names = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node) || ts.isFunctionLike(node)) return;
    if (ts.isPropertyDeclaration(node) && !has(node, ts.ModifierFlags.Static)) return;
    if (ts.isPropertyAccessExpression(node)) return visit(node.expression);
    if (ts.isIdentifier(node)) names.add(node.text);
    ts.forEachChild(node, visit);
  };
  visit(file);
  return names;
}
