import type { XMLList } from "../toplevel/XMLList.js";
import { XmlNode } from "./node.js";
import { patternOfNode, type Pattern } from "./pattern.js";

/** What an `XML` or an `XMLList` holds. */
export type XmlValue = XmlNode | NodeList;

/** What can be put into a tree. */
export type Content = XmlValue | string;

/**
 * The nodes of an `XMLList`. A list remembers the query that made it, `owner[pattern]`, so that assigning past its end
 * can add to the tree.
 */
export class NodeList {
  nodes: XmlNode[];
  owner: XmlValue;
  pattern: Pattern;
  face: XMLList = null;
  /** The last node arrived on its own, and `settleOrigin` has yet to look at it. */
  private unsettled: boolean;

  constructor(nodes: XmlNode[] = [], owner: XmlValue = null, pattern: Pattern = null) {
    this.nodes = nodes;
    this.owner = owner;
    this.pattern = pattern;
    this.unsettled = nodes.length > 0;
  }

  /** Appends a node, or the nodes of a list together with its origin. */
  append(value: XmlValue): this {
    if (value instanceof NodeList) {
      this.owner = value.owner;
      this.pattern = value.pattern;
    }
    for (const node of nodesOf(value)) this.nodes.push(node);
    this.unsettled = value instanceof XmlNode;
    return this;
  }

  /** Makes the origin that of the last node, so that what is added next becomes its sibling and namesake. */
  settleOrigin(): void {
    const last = this.nodes.at(-1);
    if (!this.unsettled || !last) return;
    if (!last.parent || this.owner instanceof XmlNode) this.owner = last.parent;
    if (last.isElement || last.kind === "attribute") this.pattern = patternOfNode(last);
    this.unsettled = false;
  }

  copy(): NodeList {
    this.settleOrigin();
    const copy = new NodeList([], this.owner, this.pattern);
    copy.nodes = this.nodes.map((node) => node.copy());
    return copy;
  }
}

export function nodesOf(value: XmlValue): XmlNode[] {
  return value instanceof NodeList ? value.nodes : [value];
}
