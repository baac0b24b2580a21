// Assignment and `delete` on a list, which reach through to the trees that its nodes are in.
import { throwError } from "../errors/flashError.js";
import { assign, removeNode, textOf } from "./assign.js";
import { isLoneText, normalize, replaceChild } from "./children.js";
import { NodeList, nodesOf, type Content, type XmlValue } from "./list.js";
import { XmlNode } from "./node.js";
import { notify } from "./notify.js";
import { parseNode } from "./parse.js";
import { patternOfNode, patternOfText, type Pattern } from "./pattern.js";
import { matching, select } from "./select.js";

const MORE_THAN_ONE_ITEM = 1089;

/** `target[pattern] = content`. An empty list first becomes the element that its query asked for. */
export function assignNamed(target: XmlValue, pattern: Pattern, content: Content): void {
  if (target instanceof NodeList) {
    if (target.nodes.length > 1) throwError(MORE_THAN_ONE_ITEM);
    if (target.nodes.length === 0) {
      const made = materialise(target);
      if (!made || nodesOf(made).length !== 1) return;
      target.append(made);
    }
  }
  assign(nodesOf(target)[0], pattern, content);
}

/** The value itself unless it is an empty list; for that, its query's result once the missing elements are made. */
function materialise(value: XmlValue): XmlValue {
  if (!(value instanceof NodeList) || value.nodes.length > 0) return value;
  const { pattern } = value;
  if (!value.owner || !pattern || pattern.isAttribute || pattern.name === null) return null;
  const owner = materialise(value.owner);
  if (!owner) return null;
  if (select(owner, pattern).nodes.length === 0) assignNamed(owner, pattern, "");
  return select(owner, pattern);
}

/** `list[index] = content`, which stores the nodes themselves. */
export function assignItem(list: NodeList, index: number, content: Content): void {
  list.settleOrigin();
  const owner = list.owner && materialise(list.owner);
  if (list.owner && !owner) return;
  const position = Math.min(index, list.nodes.length);
  if (position === list.nodes.length && !addPlaceholder(list, owner, content)) return;

  const value = isLoneText(content) ? textOf(content) : content;
  const item = list.nodes[position];
  if (item.kind === "attribute") {
    if (!item.parent) return void (item.value = textOf(value));
    const pattern = patternOfNode(item);
    assign(item.parent, pattern, value);
    list.nodes[position] = matching(item.parent, pattern)[0];
  } else if (value instanceof NodeList) {
    replaceWithMany(list, position, [...value.nodes]);
  } else if (typeof value === "string" && item.isElement) {
    assign(item, patternOfText("*"), value);
  } else {
    list.nodes[position] = replaceWithOne(item, value);
  }
}

/** Grows the list, and the tree behind it, by a node for an assignment to fill or replace. */
function addPlaceholder(list: NodeList, owner: XmlValue, content: Content): boolean {
  const owners = owner ? nodesOf(owner) : [null];
  const [parent] = owners;
  if (owners.length !== 1 || (parent && !parent.isElement)) return false;

  const placeholder = placeholderFor(list.pattern, content);
  placeholder.parent = parent;
  if (parent && placeholder.kind === "attribute") {
    if (matching(parent, list.pattern).length > 0) return false;
    notify(parent, "attributeAdded", placeholder.name);
  } else if (parent) {
    const afterLastItem = parent.children.lastIndexOf(list.nodes.at(-1)) + 1;
    parent.children.splice(afterLastItem || parent.children.length, 0, placeholder);
  }
  list.append(placeholder);
  return true;
}

function placeholderFor(pattern: Pattern, content: Content): XmlNode {
  if (!pattern || pattern.name === null) return new XmlNode("text", "");
  if (pattern.isAttribute) return new XmlNode("attribute", "", pattern.name, pattern.namespace);
  if (content instanceof XmlNode && isLoneText(content)) return new XmlNode("text", "");
  const { name, namespace } = content instanceof NodeList && content.pattern?.name ? content.pattern : pattern;
  return new XmlNode("element", null, name, namespace);
}

function replaceWithOne(item: XmlNode, value: XmlNode | string): XmlNode {
  const { parent, index } = item;
  if (index < 0) return typeof value === "string" ? parseNode(value) : value;
  replaceChild(parent, index, value);
  const replacement = parent.children[index];
  notify(parent, "nodeAdded", replacement);
  return replacement;
}

function replaceWithMany(list: NodeList, position: number, nodes: XmlNode[]): void {
  const item = list.nodes[position];
  const { parent, index } = item;
  list.nodes = list.nodes.slice(0, position).concat(nodes, list.nodes.slice(position + 1));
  if (index < 0) return;
  replaceChild(parent, index, new NodeList(nodes));
  nodes.forEach((node, offset) => {
    if (offset > 0) notify(parent, "nodeAdded", node);
    else if (node !== item) notify(parent, "nodeChanged", node, item);
  });
}

/** `delete list[index]` */
export function removeItem(list: NodeList, index: number): void {
  list.nodes.splice(index, 1).forEach(removeNode);
}

/** Unlike an element, a list keeps the text that is only white space. */
export function normalizeList(list: NodeList): void {
  for (let index = 0; index < list.nodes.length; index++) {
    const item = list.nodes[index];
    if (item.isElement) normalize(item);
    if (!item.isText) continue;
    while (list.nodes[index + 1]?.isText) {
      item.value += list.nodes[index + 1].value;
      removeItem(list, index + 1);
    }
    if (item.value === "") removeItem(list, index--);
  }
}
