// The methods of XML that change a node.
import { stringOf } from "../conversions.js";
import { throwError } from "../errors/flashError.js";
import { QName } from "../toplevel/QName.js";
import { assignItem } from "./assignList.js";
import { checkNoCycle, insertChildren, keepFirstMatch, replaceChild } from "./children.js";
import { nodesOf, type Content } from "./list.js";
import { isLocalName } from "./nameCharacters.js";
import { moveToNamespace } from "./namespaces.js";
import { XmlNode } from "./node.js";
import { notify, type Change } from "./notify.js";
import { patternOfQName, patternOfText, positionOf } from "./pattern.js";
import { select } from "./select.js";
import { contentOf, modelOf } from "./values.js";

/** A single node leaves its old parent when it is given to a new one; the nodes of a list don't. */
function detached(value: unknown): Content {
  const content = contentOf(value);
  if (content instanceof XmlNode && content.index >= 0) content.parent.removeChildAt(content.index);
  return content;
}

function notifyIfXml(element: XmlNode, change: Change, content: Content, prior?: XmlNode): void {
  if (typeof content !== "string") notify(element, change, content, prior);
}

export function appendChild(element: XmlNode, value: unknown): void {
  const content = detached(value);
  if (element.isElement && content instanceof XmlNode && content.isElement) {
    // The usual case, spared the list of all the children.
    checkNoCycle(element, content);
    element.addChild(content);
    notify(element, "nodeAdded", content);
  } else {
    assignItem(select(element, patternOfText("*")), element.children.length, content);
  }
}

/** Inserts beside a child. A null anchor stands for the far end. Returns false when there is no such place. */
export function insertChild(element: XmlNode, side: "before" | "after", anchor: unknown, value: unknown): boolean {
  if (!element.isElement) return false;
  const content = detached(value);
  let index = side === "after" ? 0 : element.children.length;
  if (anchor !== null) {
    const model = modelOf(anchor);
    index = model && nodesOf(model).length === 1 ? element.children.indexOf(nodesOf(model)[0]) : -1;
    if (index < 0) return false;
    if (side === "after") index++;
  }
  insertChildren(element, index, content);
  notifyIfXml(element, "nodeAdded", content);
  return true;
}

export function replace(element: XmlNode, nameOrPosition: unknown, value: unknown): void {
  if (!element.isElement) return;
  const content = modelOf(value)?.copy() ?? stringOf(value);
  const index =
    positionOf(stringOf(nameOrPosition)) ?? keepFirstMatch(element, patternOfQName(new QName(nameOrPosition)));
  if (index >= 0) notifyIfXml(element, "nodeChanged", content, replaceChild(element, index, content));
}

export function setLocalName(node: XmlNode, name: unknown): void {
  if (node.name === null) return;
  const before = node.name;
  node.name = checkedName(name instanceof QName ? name.localName : stringOf(name));
  notify(node, "nameSet", node.name, before);
}

export function setName(node: XmlNode, name: unknown): void {
  if (node.name === null) return;
  const given = name instanceof QName && name.uri === null ? name.localName : name;
  const { localName, uri, $namespace } = new QName(given);
  const before = node.name;
  node.name = checkedName(localName);
  const moves = uri !== "" && !node.isRemark;
  if (moves) moveToNamespace(node, $namespace);
  else if (!node.isRemark) node.namespace = $namespace;
  // Flash reports the new name as the old one when the node has entered a namespace.
  notify(node, "nameSet", given, moves ? localName : before);
}

function checkedName(name: string): string {
  return isLocalName(name) ? name : throwError(1117, name);
}
