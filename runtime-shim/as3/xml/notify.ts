// Calls to the functions given to `XML.setNotification`.
import { NodeList } from "./list.js";
import { XmlNode } from "./node.js";
import { faceOf } from "./values.js";

export type Change =
  | `attribute${"Added" | "Changed" | "Removed"}`
  | `node${"Added" | "Changed" | "Removed"}`
  | `namespace${"Added" | "Removed" | "Set"}`
  | "nameSet"
  | "textSet";

/** Tells the observers of a node and of its ancestors, nearest first. */
export function notify(target: XmlNode, change: Change, value: unknown, detail?: unknown): void {
  for (let node = target; node; node = node.parent) {
    node.observer?.call(undefined, faceOf(node), change, faceOf(target), exposed(value), exposed(detail));
  }
}

/** Of the children that a query removes, only elements are announced. */
export function notifyRemoval(parent: XmlNode, child: XmlNode): void {
  if (child.isElement) notify(parent, "nodeRemoved", child);
}

function exposed(value: unknown): unknown {
  return value instanceof XmlNode || value instanceof NodeList ? faceOf(value) : value;
}
