import type { Node, Parenthesized } from "../syntax/tree.js";
import { forEachChild } from "../syntax/walk.js";

/** Operator chains may be thousands deep, so what lies deeper than this waits for its turn. */
const DEEPEST_CALL = 300;

/**
 * Visits `root` and all below it, parents first and siblings in no promised order. Returning false skips a node's
 * children. Parentheses are passed over.
 */
export function walk(root: Node, visit: (node: Node, parent: Node | undefined) => boolean | void): void {
  const waiting: Node[] = [];
  let depth = 0;
  const step = (node: Node, parent: Node | undefined): void => {
    let { kind } = node;
    for (; kind === "Parenthesized"; kind = node.kind) node = (node as Parenthesized).expression;
    if (visit(node, parent) === false || kind === "Identifier") return;
    if (depth === DEEPEST_CALL) return void waiting.push(node);
    depth++;
    forEachChild(node, step);
    depth--;
  };
  step(root, undefined);
  for (let node = waiting.pop(); node; node = waiting.pop()) forEachChild(node, step);
}

export function contains(root: Node, test: (node: Node) => boolean): boolean {
  let found = false;
  walk(root, (node) => !(found ||= test(node)));
  return found;
}
