// Queries. Each takes a node or a list, and gives a list.
import { stringOf } from "../conversions.js";
import { NodeList, nodesOf, type XmlValue } from "./list.js";
import type { XmlNode } from "./node.js";
import { matches, matchesName, patternOfArgument, positionOf, withDefault, type Pattern } from "./pattern.js";

/** Asks a node, or each node of a list, for some nodes. */
function collect(source: XmlValue, pick: (node: XmlNode) => XmlNode[], pattern: Pattern = null): NodeList {
  if (!(source instanceof NodeList)) return new NodeList(pick(source), source, pattern);
  const list = new NodeList([], source, pattern);
  for (const node of source.nodes) {
    const found = pick(node);
    if (found.length > 0) list.append(new NodeList(found, node, pattern));
  }
  return list;
}

/** The attributes or the children of a node that match. */
export function matching(node: XmlNode, pattern: Pattern): XmlNode[] {
  return (pattern.isAttribute ? node.attributes : node.children).filter((candidate) => matches(pattern, candidate));
}

export function select(source: XmlValue, pattern: Pattern): NodeList {
  return collect(source, (node) => matching(node, pattern), pattern);
}

export function selectChild(source: XmlValue, nameOrPosition: unknown): NodeList {
  const position = positionOf(stringOf(nameOrPosition));
  if (position === null) return select(source, withDefault(patternOfArgument(nameOrPosition)));
  return new NodeList(nodesOf(source).flatMap((node) => node.children.slice(position, position + 1)));
}

export function selectChildren(source: XmlValue, test: (child: XmlNode) => boolean): NodeList {
  return collect(source, (node) => node.children.filter(test));
}

/** `elements(name)` and `processingInstructions(name)`, which ignore the default namespace. */
export function selectNamed(source: XmlValue, kind: XmlNode["kind"], name: unknown): NodeList {
  const pattern = patternOfArgument(name);
  return selectChildren(source, (child) => child.kind === kind && !pattern.isAttribute && matchesName(pattern, child));
}

export function selectDescendants(source: XmlValue, pattern: Pattern): NodeList {
  const found: XmlNode[] = [];
  const visit = (node: XmlNode): void => {
    if (pattern.isAttribute) found.push(...matching(node, pattern));
    for (const child of node.children) {
      if (!pattern.isAttribute && matches(pattern, child)) found.push(child);
      if (child.isElement) visit(child);
    }
  };
  nodesOf(source).forEach(visit);
  return new NodeList(found);
}
