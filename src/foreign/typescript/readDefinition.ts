/** Reads the export of a hand-edited file as AS3 sees it. */
import ts from "typescript";
import type { ScriptClass, ScriptMember } from "../../semantics/Script.js";
import { asAccessors, distinct, has, readValue } from "./readMembers.js";
import { readLiteral, readSignature, readSlotType, type Context } from "./readTypes.js";

/** `@as3 internal`, `@as3 name`, `@as3 internal name` or `@as3 some.namespace::name`. */
const MEMBER_TAG = /@as3 +(?!package\b)(internal\b)? *(?:([\p{ID_Continue}$.]+)::)?([\p{ID_Continue}$]+)?/u;

/** The names stay as the file has them, since following an import would read another file. */
const context: Context = { typeNamed: (name) => name };

export function readDefinition(file: ts.SourceFile, name: string): ScriptClass | ScriptMember | undefined {
  const declarations = file.statements
    .flatMap((each): readonly ts.Node[] => (ts.isVariableStatement(each) ? each.declarationList.declarations : [each]))
    // A name that JavaScript reserves gets an underscore.
    .filter((node): node is ts.NamedDeclaration =>
      [name, `${name}_`].includes((node as { name?: ts.Identifier }).name?.text ?? ""),
    )
    .filter((node) => has(node, ts.ModifierFlags.Export) && !has(node, ts.ModifierFlags.Default));
  const interfaces = declarations.filter(ts.isInterfaceDeclaration);
  const merged = interfaces.flatMap((node) => node.members);
  const type = declarations.find(ts.isClassDeclaration);
  if (type) return readClass(type, merged);
  if (interfaces.length > 0) return readInterface(interfaces[0], merged);

  const [node] = declarations;
  const initializer = node && ts.isVariableDeclaration(node) ? node.initializer : undefined;
  const value = node && readValue(initializer && ts.isFunctionLike(initializer) ? initializer : node, context);
  if (!value) return undefined;
  const member: ScriptMember = { ...value, name, key: name, access: "public", start: node.name!.getStart() };
  if (initializer && ts.isCallExpression(initializer) && initializer.expression.getText() === "defineNamespace") {
    return { ...member, kind: "namespace", value: readLiteral(initializer.arguments[0]) };
  }
  return ts.getCombinedNodeFlags(node) & ts.NodeFlags.Let ? { ...member, kind: "var", value: undefined } : member;
}

function heritageOf(node: ts.ClassDeclaration | ts.InterfaceDeclaration, token: ts.SyntaxKind): string[] {
  const types = node.heritageClauses?.find((clause) => clause.token === token)?.types ?? [];
  return types.map(({ expression }) => expression.getText());
}

function readClass(node: ts.ClassDeclaration, merged: readonly ts.TypeElement[]): ScriptClass {
  const construct = node.members.find(ts.isConstructorDeclaration);
  const staticBlocks = node.members.filter(ts.isClassStaticBlockDeclaration).map((block) => block.getText());
  const staticCalls = (helper: string): boolean => staticBlocks.some((text) => text.includes(`${helper}(this`));
  const initName = staticCalls("splitConstructor") && construct ? initNameIn(construct) : undefined;
  const init = node.members.filter(ts.isMethodDeclaration).find((method) => method.name.getText() === initName);
  // A split class's own constructor has every parameter optional, for the sake of its subclasses.
  const signature = init ?? construct;
  const properties = construct?.parameters.filter((each) => ts.isParameterPropertyDeclaration(each, construct)) ?? [];
  const nodes = [...merged, ...node.members, ...properties].filter((member) => member !== init);
  return {
    kind: "class",
    start: node.name!.getStart(),
    base: heritageOf(node, ts.SyntaxKind.ExtendsKeyword)[0],
    interfaces: heritageOf(node, ts.SyntaxKind.ImplementsKeyword),
    isDynamic: nodes.some(ts.isIndexSignatureDeclaration),
    construct: signature && readSignature(signature, context),
    initName,
    waitsForFirstUse: staticCalls("onFirstUse"),
    members: membersOf(nodes),
  };
}

/** The method that `if (constructs(Class, new.target)) this.initClass(...)` calls. */
function initNameIn({ body }: ts.ConstructorDeclaration): string | undefined {
  const test = body?.statements
    .filter(ts.isIfStatement)
    .find((each) => each.expression.getText().startsWith("constructs("));
  return test && /\bthis\s*\.\s*([\p{ID_Continue}$]+)\s*\(/u.exec(test.thenStatement.getText())?.[1];
}

function readInterface(node: ts.InterfaceDeclaration, members: readonly ts.TypeElement[]): ScriptClass {
  return {
    kind: "interface",
    start: node.name.getStart(),
    base: undefined,
    interfaces: heritageOf(node, ts.SyntaxKind.ExtendsKeyword),
    isDynamic: false,
    construct: undefined,
    initName: undefined,
    waitsForFirstUse: false,
    members: membersOf(members).flatMap(asAccessors) as ScriptMember[],
  };
}

function membersOf(nodes: readonly ts.NamedDeclaration[]): ScriptMember[] {
  const members = nodes.flatMap((node) => readMember(node) ?? []);
  // An accessor's tag stands on its first half.
  const halves = members.map((member) => {
    const { name, namespace, access } = members.find(
      ({ key, static: side }) => key === member.key && side === member.static,
    )!;
    return { ...member, name, namespace, access };
  });
  return distinct(halves, ({ key }) => key);
}

function readMember(node: ts.NamedDeclaration): ScriptMember | undefined {
  if (!node.name || !ts.isIdentifier(node.name)) return undefined;
  const value = ts.isParameter(node)
    ? ({ kind: has(node, ts.ModifierFlags.Readonly) ? "const" : "var", type: readSlotType(node, context) } as const)
    : readValue(node, context);
  if (!value) return undefined;
  const key = node.name.text;
  const comments = node.getSourceFile().text.slice(node.getFullStart(), node.getStart());
  const [, internal, namespace, name = key] = MEMBER_TAG.exec(comments) ?? [];
  const stated = has(node, ts.ModifierFlags.Private) ? "private" : has(node, ts.ModifierFlags.Protected) && "protected";
  const access = stated ?? (internal ? "internal" : "public");
  return {
    ...value,
    name,
    key,
    namespace,
    access,
    static: has(node, ts.ModifierFlags.Static),
    start: node.name.getStart(),
  };
}
