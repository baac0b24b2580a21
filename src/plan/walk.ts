import type { Node } from "../syntax/tree.js";
import { forEachChild } from "../syntax/walk.js";

/**
 * Visits `root` and all below it, parents first and siblings in no promised order. Returning false skips a node's
 * children. Parentheses are passed over. It keeps its own stack, since operator chains may be thousands deep.
 */
export function walk(root: Node, visit: (node: Node, parent: Node | undefined) => boolean | void): void {
  const nodes: Node[] = [root];
  const parents: (Node | undefined)[] = [undefined];
  let current: Node | undefined;
  const push = (child: Node): void => {
    nodes.push(child);
    parents.push(current);
  };
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    const parent = parents.pop();
    if (node.kind === "Parenthesized") current = parent;
    else if (visit(node, parent) === false) continue;
    else current = node;
    forEachChild(node, push);
  }
}

export function contains(root: Node, test: (node: Node) => boolean): boolean {
  let found = false;
  walk(root, (node) => !(found ||= test(node)));
  return found;
}
