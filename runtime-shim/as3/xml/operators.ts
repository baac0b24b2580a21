// What XML and XMLList do for the language's operators.
import { AS3_URI } from "../classes/members.js";
import { isPrimitive, stringOf } from "../conversions.js";
import { throwError } from "../errors/flashError.js";
import { invoke } from "../functions/invoke.js";
import { callProperty } from "../properties/access.js";
import { UNHANDLED, type Unhandled } from "../properties/hooks.js";
import { isQName, localNameOf, type Key } from "../properties/names.js";
import { inheritedProperty } from "../properties/prototypes.js";
import { Namespace } from "../toplevel/Namespace.js";
import { removeMatches } from "./assign.js";
import { assignItem, assignNamed, removeItem } from "./assignList.js";
import { NodeList, nodesOf, type XmlValue } from "./list.js";
import { XmlNode } from "./node.js";
import { patternOfArgument, positionOr, readKey, withDefault, type Pattern } from "./pattern.js";
import { stringValueOf } from "./print.js";
import { matching, select } from "./select.js";
import { contentOf, faceOf, modelOf } from "./values.js";

export function getMember(model: XmlValue, key: Key): any {
  // `xml.AS3::name` is the one way to read a method.
  if (isQName(key) && key.uri === AS3_URI) return UNHANDLED;
  const selector = readKey(key);
  return faceOf(typeof selector === "number" ? nodesOf(model)[selector] : select(model, selector));
}

export function setMember(model: XmlValue, key: Key, value: unknown): void {
  const selector = readKey(key);
  if (typeof selector !== "number") assignNamed(model, selector, contentOf(value));
  else if (model instanceof NodeList) assignItem(model, selector, contentOf(value));
  else throwError(1087);
}

export function deleteMember(model: XmlValue, key: Key): boolean {
  if (modelOf(key) instanceof NodeList) throwError(1119, "XMLList");
  const selector = readKey(key);
  if (typeof selector !== "number") for (const node of nodesOf(model)) removeMatches(node, selector);
  else if (model instanceof NodeList) removeItem(model, selector);
  return true;
}

/** `key in model`, which goes on to the prototype. */
export function hasMember(model: XmlValue, key: Key): true | Unhandled {
  return selectsAny(model, readKey(key)) || UNHANDLED;
}

export function hasOwnMember(model: XmlValue, name: unknown): boolean {
  return selectsAny(model, positionOr(withDefault(patternOfArgument(name))));
}

function selectsAny(model: XmlValue, selector: number | Pattern): boolean {
  const nodes = nodesOf(model);
  if (typeof selector === "number") return selector < nodes.length;
  return nodes.some((node) => matching(node, selector).length > 0);
}

/** A call of anything but a method: a prototype's function, or else a String method on simple content. */
export function callMember(model: XmlValue, key: Key, args: any[]): any {
  const inherited = inheritedProperty(faceOf(model), localNameOf(key));
  if (inherited !== undefined) return invoke(inherited, faceOf(model), args);
  const nodes = nodesOf(model);
  if (nodes.length === 1 && !selectsAny(model, readKey(key))) {
    if (model instanceof NodeList) return callProperty(faceOf(nodes[0]), key, ...args);
    if (model.hasSimpleContent) return callProperty(stringValueOf(model), key, ...args);
  }
  return throwError(1006, "value");
}

/** `model == other` */
export function looselyEquals(model: XmlValue, other: unknown): boolean | Unhandled {
  const otherModel = modelOf(other);
  if (model instanceof NodeList) return listEquals(model, other);
  if (otherModel instanceof NodeList) return listEquals(otherModel, faceOf(model));
  if (otherModel) return nodeEquals(model, otherModel);
  if (other === null || !(isPrimitive(other) || other instanceof Namespace)) return false;
  return model.hasSimpleContent ? stringValueOf(model) === stringOf(other) : UNHANDLED;
}

function listEquals({ nodes }: NodeList, other: unknown): boolean | Unhandled {
  const otherModel = modelOf(other);
  if (otherModel instanceof NodeList) {
    const others = otherModel.nodes;
    return nodes.length === others.length && nodes.every((node, index) => nodeEquals(node, others[index]));
  }
  return nodes.length === 1 ? looselyEquals(nodes[0], other) : nodes.length === 0 && other === undefined;
}

function nodeEquals(left: XmlNode, right: XmlNode): boolean {
  const comparesAsText = (one: XmlNode, other: XmlNode): boolean =>
    (one.isText || one.kind === "attribute") && other.hasSimpleContent;
  if (comparesAsText(left, right) || comparesAsText(right, left)) return stringValueOf(left) === stringValueOf(right);
  return left.equals(right);
}

/** `model + right`, a list when both are XML. */
export function concatenate(model: XmlValue, right: unknown): any {
  const rightModel = modelOf(right);
  return rightModel ? faceOf(new NodeList().append(model).append(rightModel)) : UNHANDLED;
}

/** The result of `toJSON` on the prototype, which a program may replace. */
export function jsonOf(model: XmlValue, key: string): any {
  return invoke(inheritedProperty(faceOf(model), "toJSON"), faceOf(model), [key]);
}
