/** What each part of a JavaScript module refers to: enough to tell which parts a program can reach. */
import ts from "typescript";
import type { Span } from "../../syntax/tree.js";
import { exportedValues } from "./readImports.js";

export interface References {
  readonly variables: Set<string>;
  /** The names of properties, and the strings, which may be such names. */
  readonly words: Set<string>;
}

/** `name` is "*" for all of a module's exports. */
export interface Link extends Span {
  readonly specifier: string;
  readonly name: string;
}

export interface Method extends References {
  readonly name: string;
  readonly body: Span;
}

export interface ModuleOutline {
  readonly imports: ReadonlyMap<string, Link>;
  /** Each is a variable of the module, or another module's export. */
  readonly exports: ReadonlyMap<string, string | Link>;
  /** The modules of `export *`. */
  readonly passedOn: readonly string[];
  /** The modules that it loads without naming anything in them. */
  readonly loaded: readonly string[];
  readonly functions: ReadonlyMap<string, References>;
  /** The methods and accessors of its classes, where `isSeparate` accepts their names. */
  readonly methods: readonly Method[];
  readonly rest: References;
}

export function outlineModule(code: string, isSeparate: (name: string) => boolean): ModuleOutline {
  const file = ts.createSourceFile("module.js", code, ts.ScriptTarget.Latest, true);
  const none = (): References => ({ variables: new Set(), words: new Set() });
  const imports = new Map<string, Link>();
  const exports = new Map<string, string | Link>(exportedValues(file).map((name) => [name, name]));
  const functions = new Map<string, References>();
  const passedOn: string[] = [];
  const loaded: string[] = [];
  const methods: Method[] = [];
  const rest = none();

  function collect(node: ts.Node, into: References): void {
    const isMethod = (ts.isMethodDeclaration(node) || ts.isAccessor(node)) && ts.isClassLike(node.parent);
    if (isMethod && into === rest && ts.isIdentifier(node.name) && isSeparate(node.name.text)) {
      const method = { ...none(), name: node.name.text, body: { start: node.body!.getStart(), end: node.end } };
      methods.push(method);
      for (const parameter of node.parameters) if (parameter.initializer) collect(parameter.initializer, rest);
      return collect(node.body!, method);
    }
    if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
      if (ts.isStringLiteral(node.arguments[0])) loaded.push(node.arguments[0].text);
    } else if (ts.isStringLiteralLike(node)) {
      into.words.add(node.text);
    } else if (ts.isIdentifier(node)) {
      const { parent } = node;
      const isName = (parent as ts.NamedDeclaration).name === node && !ts.isShorthandPropertyAssignment(parent);
      if ((isName && ts.isPropertyAccessExpression(parent)) || ts.isBindingElement(parent)) into.words.add(node.text);
      if (!isName) into.variables.add(node.text);
    }
    ts.forEachChild(node, (child) => collect(child, into));
  }

  for (const statement of file.statements) {
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) {
      const own = ts.isFunctionDeclaration(statement) && statement.name;
      collect(statement, own ? functions.set(own.text, none()).get(own.text)! : rest);
      continue;
    }
    const specifier = (statement.moduleSpecifier as ts.StringLiteral | undefined)?.text;
    const link = (name: string): Link => ({
      specifier: specifier!,
      name,
      start: statement.getStart(),
      end: statement.end,
    });
    const isImport = ts.isImportDeclaration(statement);
    const clause = isImport ? statement.importClause?.namedBindings : statement.exportClause;
    if (!clause) (isImport ? loaded : passedOn).push(specifier!);
    else if (!("elements" in clause)) (isImport ? imports : exports).set(clause.name.text, link("*"));
    else {
      for (const { name, propertyName = name } of clause.elements) {
        if (isImport) imports.set(name.text, link(propertyName.text));
        else exports.set(name.text, specifier ? link(propertyName.text) : propertyName.text);
      }
    }
  }
  return { imports, exports, passedOn, loaded, functions, methods, rest };
}
