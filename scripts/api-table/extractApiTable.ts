import { posix } from "node:path";
import ts from "typescript";
import type { ApiDefinition, ApiTable } from "../../src/semantics/apiTable.js";
import { readBuiltins } from "./readBuiltins.js";
import { readClass, readInterface } from "./readClass.js";
import { readValue } from "../../src/foreign/typescript/readMembers.js";
import { readLiteral } from "../../src/foreign/typescript/readTypes.js";
import { shortfalls } from "./readMembers.js";
import { contextOf, declarationsOf, publicName, RuntimeSources, type Declared } from "./RuntimeSources.js";

/** Reads the Flash API from the runtime's source, by the conventions in docs/runtime.md. */
export function extractApiTable(runtimeDirectory: string): ApiTable {
  const sources = new RuntimeSources(runtimeDirectory);
  const definitions = readBuiltins(sources);
  for (const path of sources.publicPaths()) {
    const module = sources.module(path);
    const name = posix.basename(path);
    const dotted = publicName({ module, name });
    const declared = sources.resolve(module, name);
    if (!dotted || !declared || Object.hasOwn(definitions, dotted)) continue;
    const definition = readDefinition(declared, name, sources);
    if (definition) definitions[dotted] = { ...definition, module: dotted === name ? "runtime" : path };
  }
  // The round trip drops the keys that are undefined.
  return JSON.parse(JSON.stringify({ version: 1, definitions }));
}

function readDefinition(declared: Declared, name: string, sources: RuntimeSources): ApiDefinition | undefined {
  const type = readClass(declared, sources);
  if (type) return type;
  const context = contextOf(sources, declared.module);
  const declarations = declarationsOf(declared);
  const asInterface = declarations.find(ts.isInterfaceDeclaration);
  if (asInterface) return readInterface(asInterface, context);

  const node = declarations.find((each) => ts.isFunctionDeclaration(each) || ts.isVariableDeclaration(each));
  if (!node) return undefined;
  const initializer = ts.isVariableDeclaration(node) ? node.initializer : undefined;
  const uri = initializer && namespaceUri(initializer, declared, sources);
  if (uri !== undefined) return { kind: "namespace", name, value: uri };
  const value = readValue(initializer && ts.isFunctionLike(initializer) ? initializer : node, context);
  return value && { name, ...value, shortfall: shortfalls(node)[0]?.[1] };
}

function namespaceUri(node: ts.Expression, { module }: Declared, sources: RuntimeSources): string | undefined {
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return undefined;
  if (!/^(define)?Namespace$/.test(node.expression.getText())) return undefined;
  const argument = node.arguments!.at(-1)!;
  const constant = ts.isIdentifier(argument) ? sources.resolve(module, argument.text) : undefined;
  const uri = readLiteral(constant ? declarationsOf(constant).find(ts.isVariableDeclaration)?.initializer : argument);
  if (typeof uri !== "string") throw new Error(`${module.path}: a namespace's URI must be a string constant.`);
  return uri;
}
