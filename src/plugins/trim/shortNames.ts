/** A minifier can't rename properties. Those of the runtime's that only the runtime uses are given short names here. */
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { replacing, type Edit } from "./edits.js";
import { classesOf, type Module } from "./Modules.js";
import { isText, isType, namesIn, namesProperty, type ClassOutline } from "./outline.js";

/** In the order that a minifier takes them for variables, which compresses best. */
const FIRST_LETTERS = "etnriaoscludfpmhgvybxSCwTEDOkAjMNPFILRzBVHUWGKqJYXZQ";
const NEXT_LETTERS = "etnriaoscludfpmhgvybxwkjzq0123456789";
/** What a page or Node deals with, and what reads art that was stored by name. */
const OUTWARD_MODULE = /^(host\/node|player\/(art|Player$))/;

/** `taken` has the words of all the code and data outside the runtime. */
export function shortNames(
  modules: readonly Module[],
  visible: ReadonlySet<ClassOutline>,
  taken: ReadonlySet<string>,
): Map<string, string> {
  const uses = new Map<string, number>();
  const internal = new Set<string>();
  const fixed = new Set([...taken, ...platformWords()]);
  for (const module of modules) {
    const isOutward = OUTWARD_MODULE.test(module.name!) || [...module.imports.values()].some(isPackage);
    for (const type of classesOf(module))
      for (const { name } of type.node.members)
        if (name && !name.getText().startsWith("$")) (visible.has(type) ? fixed : internal).add(name.getText());
    walk(module.file, (node) => {
      if (isText(node)) for (const word of namesIn(node.text)) fixed.add(word);
      if (!ts.isIdentifier(node) || !namesProperty(node)) return;
      uses.set(node.text, (uses.get(node.text) ?? 0) + 1);
      // An object literal may be a table that is looked up by a string, or be stored.
      const isKey = ts.isObjectLiteralExpression(node.parent.parent) && ts.isObjectLiteralElement(node.parent);
      if (node.text.startsWith("$")) internal.add(node.text);
      else if (isOutward || isKey) fixed.add(node.text);
    });
  }
  const isFree = (name: string): boolean => !fixed.has(name) && !uses.has(name);
  // The runtime hides from AS3 what starts with "$".
  const [hidden, plain] = [freeNames("$", isFree), freeNames("", isFree)];
  const names = [...internal].filter((name) => uses.has(name) && !fixed.has(name));
  names.sort((a, b) => uses.get(b)! - uses.get(a)! || (a < b ? -1 : 1));
  return new Map(names.map((name) => [name, (name.startsWith("$") ? hidden : plain).next().value]));
}

/** The names of properties in a module, and the words of its strings. */
export function propertyWords({ file }: Module): string[] {
  const words: string[] = [];
  walk(file, (node) => {
    if (isText(node) || (ts.isIdentifier(node) && namesProperty(node))) words.push(node.text);
  });
  return words;
}

export function renamings({ file }: Module, names: ReadonlyMap<string, string>): Edit[] {
  const edits: Edit[] = [];
  walk(file, (node) => {
    if (!ts.isIdentifier(node) || !names.has(node.text) || !namesProperty(node)) return;
    const { parent } = node;
    const isShorthand =
      ts.isShorthandPropertyAssignment(parent) || (ts.isBindingElement(parent) && !parent.propertyName);
    edits.push(replacing(node, names.get(node.text) + (isShorthand ? `:${node.text}` : "")));
  });
  return edits;
}

function isPackage({ specifier }: { specifier: string }): boolean {
  return !specifier.startsWith(".");
}

function walk(node: ts.Node, visit: (node: ts.Node) => void): void {
  if (isType(node)) return;
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

function* freeNames(prefix: string, isFree: (name: string) => boolean): Generator<string, never> {
  for (let names = [...FIRST_LETTERS].map((letter) => prefix + letter); ;) {
    yield* names.filter(isFree);
    names = names.flatMap((name) => [...NEXT_LETTERS].map((letter) => name + letter));
  }
}

/** The names in TypeScript's declarations of the language and the browser. */
function platformWords(): Set<string> {
  const folder = dirname(ts.getDefaultLibFilePath({}));
  const files = readdirSync(folder).filter((name) => /^lib\.(dom|es).*\.d\.ts$/.test(name));
  const text = files.map((name) => readFileSync(join(folder, name), "utf8")).join("\n");
  return new Set(text.replace(/\/\*[^]*?\*\//g, "").match(/(?<=^\s*(?:readonly |get |set |declare \w+ )?)\w+/gm));
}
