// Between the values that AS3 sees and the nodes and lists behind them.
import { stringOf } from "../conversions.js";
import { throwError } from "../errors/flashError.js";
import { XML } from "../toplevel/XML.js";
import { XMLList } from "../toplevel/XMLList.js";
import { NodeList, nodesOf, type Content, type XmlValue } from "./list.js";
import { XmlNode } from "./node.js";
import { parseNode, parseNodes } from "./parse.js";

export function faceOf(model: XmlNode): XML;
export function faceOf(model: NodeList): XMLList;
export function faceOf(model: XmlValue): XML | XMLList;
export function faceOf(model: XmlValue): XML | XMLList {
  if (!model) return undefined;
  return model.face ?? (model instanceof XmlNode ? new XML(model) : new XMLList(model));
}

/** The node or list behind a value; null when it is neither XML nor XMLList. */
export function modelOf(value: unknown): XmlValue {
  return value instanceof XML ? value.$node : value instanceof XMLList ? value.$list : null;
}

export function contentOf(value: unknown): Content {
  return modelOf(value) ?? stringOf(value);
}

/** `XML(value)` */
export function toNode(value: unknown): XmlNode {
  const content = contentOf(value ?? "");
  if (typeof content === "string") return parseNode(content);
  return nodesOf(content).length === 1 ? nodesOf(content)[0] : throwError(1088);
}

/** `XMLList(value)` */
export function toList(value: unknown): NodeList {
  const content = contentOf(value ?? "");
  if (content instanceof NodeList) return content;
  if (content instanceof XmlNode) return new NodeList([content], content.parent);
  const isFragment = content.startsWith("<>") && content.endsWith("</>");
  return new NodeList(parseNodes(isFragment ? content.slice(2, -3) : content));
}
