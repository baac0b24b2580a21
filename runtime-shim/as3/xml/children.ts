// Changes to an element's children by position.
import { throwError } from "../errors/flashError.js";
import { NodeList, nodesOf, type Content } from "./list.js";
import { XmlNode } from "./node.js";
import { notify, notifyRemoval } from "./notify.js";
import { matches, type Pattern } from "./pattern.js";
import { trimSpace } from "./text.js";

export function checkNoCycle(element: XmlNode, newChild: XmlNode): void {
  for (let ancestor = element; ancestor; ancestor = ancestor.parent) if (ancestor === newChild) throwError(1118);
}

export function insertChildren(element: XmlNode, index: number, content: Content): void {
  if (!(content instanceof NodeList)) return putChild(element, index, content, null, null);
  for (const node of content.nodes) checkNoCycle(element, node);
  for (const node of content.nodes) node.parent = element;
  element.children = element.children.slice(0, index).concat(content.nodes, element.children.slice(index));
}

/** Replaces a child, or appends past the end. Returns the child that was there. `past` is only for observers. */
export function replaceChild(element: XmlNode, index: number, content: Content, past: unknown = null): XmlNode {
  const position = Math.min(index, element.children.length);
  const prior = element.children[position];
  if (content instanceof NodeList) {
    element.removeChildAt(position);
    insertChildren(element, position, content);
  } else {
    putChild(element, position, content, prior, prior ? prior.value : past);
  }
  return prior;
}

function putChild(element: XmlNode, index: number, content: XmlNode | string, prior: XmlNode, past: unknown): void {
  const given = typeof content !== "string" && content.kind !== "attribute";
  const child = given ? content : new XmlNode("text", typeof content === "string" ? content : content.value);
  checkNoCycle(element, child);
  if (prior) prior.parent = null;
  child.parent = element;
  element.children.splice(index, prior ? 1 : 0, child);
  if (!given) notify(child, "textSet", child.value, past);
}

/** Removes every matching child but the first, whose index it returns; -1 when none matches. */
export function keepFirstMatch(element: XmlNode, pattern: Pattern): number {
  let first = -1;
  for (let index = element.children.length - 1; index >= 0; index--) {
    if (!matches(pattern, element.children[index])) continue;
    if (first >= 0) notifyRemoval(element, element.removeChildAt(first));
    first = index;
  }
  return first;
}

/** Joins neighbouring text throughout a tree, and drops the text that is only white space. */
export function normalize(element: XmlNode): void {
  for (let index = 0; index < element.children.length; index++) {
    const child = element.children[index];
    if (child.isElement) normalize(child);
    if (!child.isText) continue;
    const before = child.value;
    while (element.children[index + 1]?.isText) {
      const next = element.removeChildAt(index + 1);
      child.value += next.value;
      notify(element, "nodeRemoved", next);
    }
    if (trimSpace(child.value) === "") notify(element, "nodeRemoved", element.removeChildAt(index--));
    if (child.value !== before) notify(child, "textSet", child.value, before);
  }
}

/** Whether content is one text or attribute node, which an assignment takes as a string. */
export function isLoneText(content: Content): boolean {
  if (typeof content === "string") return false;
  const nodes = nodesOf(content);
  return nodes.length === 1 && (nodes[0].kind === "text" || nodes[0].kind === "attribute");
}
