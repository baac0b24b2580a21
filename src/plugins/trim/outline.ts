/** What each part of a JavaScript or TypeScript module refers to: enough to tell which parts a program can reach. */
import ts from "typescript";

/** Helpers of the runtime whose second argument is a property's name. */
const CALLS_BY_NAME = new Set(["callProperty", "methodOf"]);
const READS_BY_NAME = "getProperty";

/** Code that is reached as a whole. */
export class Part {
  readonly variables = new Set<string>();
  /** The names of properties, and the strings, which may be such names. */
  readonly words = new Set<string>();
  readonly numbers = new Set<number>();
  /** The classes that it declares. Their methods and accessors are parts of their own. */
  readonly classes: ClassOutline[] = [];
  /** Whether it calls a method whose name it works out as it runs. */
  callsAnyName = false;
}

export interface Member {
  readonly name: string;
  readonly node: ts.MethodDeclaration | ts.AccessorDeclaration;
  readonly part: Part;
  readonly owner: ClassOutline;
}

export interface ClassOutline {
  readonly node: ts.ClassLikeDeclaration;
  readonly members: Member[];
  /** The entries of its `declareClass` that give its members' types. */
  readonly descriptions: ts.PropertyAssignment[];
  /** Whether it has `this[name]`. */
  readsOwnByName: boolean;
}

/** `name` is "*" for all of a module's exports. */
export interface Link {
  readonly specifier: string;
  readonly name: string;
}

export interface Outline {
  readonly file: ts.SourceFile;
  readonly imports: Map<string, Link & { readonly node: ts.Node }>;
  /** Each is a variable of the module, or another module's export. */
  readonly exports: Map<string, string | Link>;
  /** The modules of `export *`. */
  readonly passedOn: string[];
  /** The modules that it loads without naming anything in them. */
  readonly loaded: string[];
  /** The declarations that do nothing until they are used. */
  readonly declarations: Map<string, Part>;
  /** What runs as the module loads. */
  readonly rest: Part;
}

export function outlineModule(code: string): Outline {
  const outline: Outline = {
    file: ts.createSourceFile("module.ts", code, ts.ScriptTarget.Latest, true),
    imports: new Map(),
    exports: new Map(),
    passedOn: [],
    loaded: [],
    declarations: new Map(),
    rest: new Part(),
  };
  for (const statement of outline.file.statements) {
    if (ts.isImportDeclaration(statement)) readImport(statement, outline);
    else if (ts.isExportDeclaration(statement)) readExport(statement, outline);
    else if (!isType(statement)) readStatement(statement, outline);
  }
  return outline;
}

/** The names in one of the runtime's strings. A sentence has none. */
export function namesIn(text: string): string[] {
  return /^[\w$ ]+$/.test(text) ? text.split(" ") : [];
}

export function isText(node: ts.Node): node is ts.StringLiteralLike | ts.TemplateLiteralToken {
  return ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node);
}

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) && !!ts.getModifiers(node)?.some((modifier) => modifier.kind === kind);
}

/** Whether TypeScript erases it. */
export function isType(node: ts.Node): boolean {
  if (ts.isTypeNode(node)) return !ts.isExpressionWithTypeArguments(node);
  if (ts.isHeritageClause(node)) return node.token === ts.SyntaxKind.ImplementsKeyword;
  return (
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    (ts.isFunctionLike(node) && !(node as ts.FunctionLikeDeclaration).body) ||
    hasModifier(node, ts.SyntaxKind.DeclareKeyword)
  );
}

/** Whether an identifier names a property. In `{ name }` it is a variable as well. */
export function namesProperty(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isBindingElement(parent))
    return (
      ts.isObjectBindingPattern(parent.parent) &&
      !parent.dotDotDotToken &&
      (parent.propertyName ?? parent.name) === node
    );
  const canName =
    ts.isPropertyAccessExpression(parent) || ts.isClassElement(parent) || ts.isObjectLiteralElement(parent);
  return canName && parent.name === node;
}

function readImport({ importClause, moduleSpecifier }: ts.ImportDeclaration, { imports, loaded }: Outline): void {
  const specifier = (moduleSpecifier as ts.StringLiteral).text;
  if (!importClause) return void loaded.push(specifier);
  if (ts.isTypeOnlyImportDeclaration(importClause)) return;
  const { name: whole, namedBindings: clause } = importClause;
  if (whole) imports.set(whole.text, { specifier, name: "default", node: whole });
  if (clause && ts.isNamespaceImport(clause)) imports.set(clause.name.text, { specifier, name: "*", node: clause });
  for (const node of clause && ts.isNamedImports(clause) ? clause.elements : [])
    if (!node.isTypeOnly) imports.set(node.name.text, { specifier, name: (node.propertyName ?? node.name).text, node });
}

function readExport(node: ts.ExportDeclaration, { exports, passedOn }: Outline): void {
  const specifier = (node.moduleSpecifier as ts.StringLiteral | undefined)?.text;
  const clause = node.exportClause;
  if (node.isTypeOnly) return;
  if (!clause) return void passedOn.push(specifier!);
  if (ts.isNamespaceExport(clause)) return void exports.set(clause.name.text, { specifier: specifier!, name: "*" });
  for (const { name, propertyName = name } of clause.elements)
    exports.set(name.text, specifier ? { specifier, name: propertyName.text } : propertyName.text);
}

function readStatement(statement: ts.Statement, outline: Outline): void {
  const isExported = hasModifier(statement, ts.SyntaxKind.ExportKeyword);
  for (const node of ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement]) {
    const names = namesBoundBy((node as ts.Node as ts.NamedDeclaration).name);
    const part = names.length > 0 && !runsCode(node) ? new Part() : outline.rest;
    for (const name of names) {
      if (isExported) outline.exports.set(name, name);
      if (part !== outline.rest) outline.declarations.set(name, part);
    }
    collect(node, part, outline, undefined);
  }
}

function namesBoundBy(name: ts.Node | undefined): string[] {
  if (!name || ts.isIdentifier(name)) return name ? [name.text] : [];
  return [...(name as ts.BindingPattern).elements].flatMap((element) =>
    namesBoundBy((element as ts.BindingElement).name),
  );
}

/** Whether evaluating a declaration may call something. */
function runsCode(node: ts.Node): boolean {
  if (ts.isFunctionLike(node)) return false;
  if (ts.isPropertyDeclaration(node) && !hasModifier(node, ts.SyntaxKind.StaticKeyword)) return false;
  return ts.isCallLikeExpression(node) || ts.isClassStaticBlockDeclaration(node) || !!ts.forEachChild(node, runsCode);
}

function collect(node: ts.Node, part: Part, outline: Outline, owner: ClassOutline | undefined): void {
  if (isType(node)) return;
  if (ts.isClassLike(node)) {
    part.classes.push((owner = { node, members: [], descriptions: [], readsOwnByName: false }));
  } else if (isSeparateMember(node)) {
    owner!.members.push({ name: node.name.getText(), node, part: (part = new Part()), owner: owner! });
  } else if (ts.isCallExpression(node)) {
    const [first, second] = node.arguments;
    const callee = ts.isIdentifier(node.expression) ? node.expression.text : "";
    const isComputed = second !== undefined && !isFixedName(second);
    if (node.expression.kind === ts.SyntaxKind.ImportKeyword && ts.isStringLiteral(first))
      outline.loaded.push(first.text);
    if (isComputed && CALLS_BY_NAME.has(callee)) part.callsAnyName = true;
    if (isComputed && callee === READS_BY_NAME && first.kind === ts.SyntaxKind.ThisKeyword && owner)
      owner.readsOwnByName = true;
  } else if (isText(node)) {
    part.words.add(node.text);
  } else if (ts.isNumericLiteral(node)) {
    part.numbers.add(Number(node.text));
  } else if (ts.isIdentifier(node)) {
    const { parent } = node;
    if (describesMember(parent) && parent.name === node) owner?.descriptions.push(parent);
    else if (namesProperty(node) && !ts.isClassElement(parent)) part.words.add(node.text);
    const isLabel =
      (parent as ts.NamedDeclaration).name === node || (parent as ts.BindingElement).propertyName === node;
    if (!isLabel || ts.isShorthandPropertyAssignment(parent)) part.variables.add(node.text);
  }
  ts.forEachChild(node, (child) => collect(child, part, outline, owner));
}

/** An overloaded method stays with its class, since its signatures can't stand without it. */
function isSeparateMember(node: ts.Node): node is Member["node"] {
  if (!(ts.isMethodDeclaration(node) || ts.isAccessor(node)) || !ts.isClassLike(node.parent)) return false;
  const { name } = node;
  const isSignature = (other: ts.ClassElement): boolean => isType(other) && other.name?.getText() === name.getText();
  return ts.isIdentifier(name) && !node.parent.members.some(isSignature);
}

/** A string, or `multiname("name", ...)`. */
function isFixedName(key: ts.Expression): boolean {
  const isMultiname = ts.isCallExpression(key) && key.expression.getText() === "multiname";
  return ts.isStringLiteralLike(isMultiname ? key.arguments[0] : key);
}

/** A key of `members: { ... }` or `statics: { ... }` gives a member's type, and is no use of it. */
function describesMember(node: ts.Node): node is ts.PropertyAssignment {
  const holder = ts.isPropertyAssignment(node) && node.parent.parent;
  if (!holder || !ts.isPropertyAssignment(holder) || !/^(members|statics)$/.test(holder.name.getText())) return false;
  const call = holder.parent.parent;
  return ts.isCallExpression(call) && call.expression.getText() === "declareClass";
}
