import ts from "typescript";
import type { ApiClass, ApiMember, ApiSignature } from "../../src/semantics/apiTable.js";
import { asAccessors, distinct } from "../../src/foreign/typescript/readMembers.js";
import { readLiteral, readSignature } from "../../src/foreign/typescript/readTypes.js";
import { missingMembers, readMembers, shortfalls } from "./readMembers.js";
import {
  contextOf,
  declarationsOf,
  publicName,
  type Declared,
  type ModuleContext,
  type RuntimeSources,
} from "./RuntimeSources.js";

/** One TypeScript class, with any interface that is merged into it. */
interface Layer extends ModuleContext {
  node: ts.ClassLikeDeclaration;
  declared: Declared;
  declarations: ts.NamedDeclaration[];
}

function layerOf(declared: Declared | undefined, sources: RuntimeSources): Layer | undefined {
  if (!declared) return undefined;
  const declarations = declarationsOf(declared);
  const node = declarations
    .map((each): ts.Node => (ts.isVariableDeclaration(each) && each.initializer) || each)
    .find(ts.isClassLike);
  return node && { ...contextOf(sources, declared.module), node, declared, declarations };
}

function heritageOf(
  node: ts.ClassLikeDeclaration | ts.InterfaceDeclaration,
  token: ts.SyntaxKind,
  { sources, module }: ModuleContext,
): Declared[] {
  const names = node.heritageClauses?.find((clause) => clause.token === token)?.types ?? [];
  return names.flatMap((name) => sources.resolve(module, name.expression.getText()) ?? []);
}

/** The class and its bases, nearest first. */
function layersOf(first: Layer): Layer[] {
  const layers = [first];
  for (const layer of layers) {
    const base = layerOf(heritageOf(layer.node, ts.SyntaxKind.ExtendsKeyword, layer)[0], layer.sources);
    if (base) layers.push(base);
  }
  return layers;
}

/** The properties of the object that is given to `declareClass` under the class's AS3 name. */
function optionsOf({ module, name }: Declared): Map<string, ts.Expression> {
  const options = new Map<string, ts.Expression>();
  const visit = (node: ts.Node): void => {
    ts.forEachChild(node, visit);
    if (!ts.isCallExpression(node) || !/^declare\w+$/.test(node.expression.getText())) return;
    const [, declaredName, object] = node.arguments;
    if (String(readLiteral(declaredName)).split("::").at(-1) !== name) return;
    if (node.expression.getText() === "declareErrorClass") options.set("dynamic", ts.factory.createTrue());
    for (const property of object && ts.isObjectLiteralExpression(object) ? object.properties : []) {
      if (ts.isPropertyAssignment(property)) options.set(property.name.getText(), property.initializer);
    }
  };
  visit(module.file);
  return options;
}

function listed(node: ts.Expression | undefined): readonly ts.Expression[] {
  return node && ts.isArrayLiteralExpression(node) ? node.elements : [];
}

function publicNames(list: readonly (Declared | undefined)[]): string[] | undefined {
  const names = new Set(list.flatMap((declared) => (declared && publicName(declared)) ?? []));
  return names.size > 0 ? [...names] : undefined;
}

function membersOf(layer: Layer): ApiMember[] {
  const merged = layer.declarations.filter(ts.isInterfaceDeclaration).flatMap((node) => node.members);
  return readMembers([...merged, ...layer.node.members], layer);
}

function constructorOf(layers: readonly Layer[]): ApiSignature | undefined {
  for (const layer of layers) {
    const node = layer.node.members.find(ts.isConstructorDeclaration);
    if (node) return readSignature(node, layer);
  }
  return undefined;
}

/** Reads a class, where the name is one. Its bases that aren't Flash's own are folded into it. */
export function readClass(declared: Declared, sources: RuntimeSources): ApiClass | undefined {
  const first = layerOf(declared, sources);
  if (!first) return undefined;
  const layers = layersOf(first);
  const baseAt = layers.findIndex((layer, index) => index > 0 && publicName(layer.declared));
  const own = baseAt < 0 ? layers : layers.slice(0, baseAt);
  const options = optionsOf(declared);
  const resolve = (node: ts.Expression): Declared | undefined => sources.resolve(declared.module, node.getText());

  const statedBase = options.get("base");
  const hidden = new Set(listed(options.get("hidden")).map(readLiteral));
  const members = own.flatMap(membersOf).filter((member) => member.static || !hidden.has(member.name));
  const documented = own.flatMap((layer) => layer.declarations);
  const missing = documented.flatMap(missingMembers).filter(({ name }) => !members.some((each) => each.name === name));
  const partial = documented.flatMap(shortfalls);
  return {
    kind: "class",
    base: publicNames([statedBase ? resolve(statedBase) : layers[baseAt]?.declared])?.[0],
    interfaces: publicNames([
      ...own.flatMap((layer) => heritageOf(layer.node, ts.SyntaxKind.ImplementsKeyword, layer)),
      ...listed(options.get("interfaces")).map(resolve),
    ]),
    dynamic: readLiteral(options.get("dynamic")) === true || undefined,
    final: readLiteral(options.get("final")) === true || undefined,
    construct: constructorOf(layers),
    members: distinct([...members, ...missing]),
    partial: partial.length > 0 ? Object.fromEntries(partial) : undefined,
  };
}

export function readInterface(node: ts.InterfaceDeclaration, context: ModuleContext): ApiClass {
  return {
    kind: "interface",
    interfaces: publicNames(heritageOf(node, ts.SyntaxKind.ExtendsKeyword, context)),
    members: readMembers(node.members, context).flatMap(asAccessors),
  };
}
