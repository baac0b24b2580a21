// Assignment and `delete` by name on one node.
import { isLoneText, keepFirstMatch, replaceChild } from "./children.js";
import { defaultXmlNamespace } from "./defaultNamespace.js";
import { nodesOf, type Content } from "./list.js";
import { isLocalName } from "./nameCharacters.js";
import { declareNamespace } from "./namespaces.js";
import { XmlNode } from "./node.js";
import { notify, notifyRemoval } from "./notify.js";
import { matches, type Pattern } from "./pattern.js";
import { stringValueOf } from "./print.js";
import { matching } from "./select.js";

/** `node[pattern] = content`, which stores a copy. */
export function assign(node: XmlNode, pattern: Pattern, content: Content): void {
  if (!node.isElement) return;
  if (pattern.isAttribute) return assignAttribute(node, pattern, textOf(content));
  if (pattern.name !== null && !isLocalName(pattern.name)) return;

  const value = typeof content === "string" || isLoneText(content) ? textOf(content) : content.copy();
  const index = keepFirstMatch(node, pattern);
  if (typeof value === "string" && pattern.name !== null) {
    return setText(index < 0 ? addElement(node, pattern) : node.children[index], value);
  }
  const position = index < 0 ? node.children.length : index;
  const prior = replaceChild(node, position, value);
  if (position < node.children.length)
    notify(node, prior ? "nodeChanged" : "nodeAdded", node.children[position], prior);
}

export function textOf(content: Content): string {
  return typeof content === "string" ? content : nodesOf(content).map(stringValueOf).join(" ");
}

function assignAttribute(element: XmlNode, pattern: Pattern, value: string): void {
  const [attribute, ...others] = matching(element, pattern);
  for (const other of others) removeNode(other);
  if (attribute) {
    const before = attribute.value;
    attribute.value = value;
    notify(element, "attributeChanged", pattern.name, before);
  } else if (pattern.name !== null) {
    element.addAttribute(new XmlNode("attribute", value, pattern.name, pattern.namespace));
    notify(element, "attributeAdded", pattern.name, value);
  }
}

function addElement(parent: XmlNode, { name, namespace, isQualified }: Pattern): XmlNode {
  const element = new XmlNode("element", null, name, isQualified ? namespace : defaultXmlNamespace());
  parent.addChild(element);
  declareNamespace(element, element.namespace);
  return element;
}

function setText(element: XmlNode, text: string): void {
  const [first] = element.children;
  for (const child of element.children) notifyRemoval(element, child);
  element.children = [];
  if (text !== "") replaceChild(element, 0, text, first ?? null);
}

/** `delete node[pattern]` */
export function removeMatches(node: XmlNode, pattern: Pattern): void {
  if (pattern.isAttribute) return matching(node, pattern).forEach(removeNode);
  for (let index = 0; index < node.children.length;) {
    if (matches(pattern, node.children[index])) notifyRemoval(node, node.removeChildAt(index));
    else index++;
  }
}

/** Takes a child or an attribute out of its element. */
export function removeNode(node: XmlNode): void {
  const { parent, index } = node;
  if (index >= 0) {
    notifyRemoval(parent, parent.removeChildAt(index));
  } else if (parent && node.kind === "attribute") {
    parent.attributes = parent.attributes.filter((attribute) => attribute !== node);
    node.parent = null;
    notify(parent, "attributeRemoved", node.name, node.value);
  }
}
