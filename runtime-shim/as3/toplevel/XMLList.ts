import { declareClass } from "../classes/declareClass.js";
import { toNumber } from "../conversions.js";
import { throwError } from "../errors/flashError.js";
import { equals } from "../operators.js";
import { CALL_CLASS, KEYS, VALUES } from "../properties/hooks.js";
import type { ASObject } from "../types.js";
import { normalizeList } from "../xml/assignList.js";
import { NodeList } from "../xml/list.js";
import { installHooks } from "../xml/hooks.js";
import { hasOwnMember, jsonOf } from "../xml/operators.js";
import { attributePattern, patternOfArgument, patternOfText, withDefault } from "../xml/pattern.js";
import { isSimple, markupOfAll, stringValueOfAll } from "../xml/print.js";
import { prototypeFunctions } from "../xml/prototype.js";
import { select, selectChild, selectChildren, selectDescendants, selectNamed } from "../xml/select.js";
import { faceOf, toList } from "../xml/values.js";
import type { int } from "./int.js";
import type { XML } from "./XML.js";

/** A list of nodes. An index gives an item, and any other name but a method's selects from all the items. */
export class XMLList {
  [name: string]: any;

  static readonly length: int = 1;

  readonly $list: NodeList;

  constructor(value: any = undefined) {
    if (value instanceof NodeList) this.$list = value;
    else this.$list = value instanceof XMLList ? new NodeList().append(value.$list) : toList(value);
    this.$list.face = this;
  }

  static [CALL_CLASS](value?: unknown): XMLList {
    return faceOf(toList(value));
  }

  attribute(arg: any): XMLList {
    return faceOf(select(this.$list, attributePattern(arg)));
  }

  attributes(): XMLList {
    return faceOf(select(this.$list, patternOfText("@*")));
  }

  child(propertyName: any): XMLList {
    return faceOf(selectChild(this.$list, propertyName));
  }

  children(): XMLList {
    return faceOf(select(this.$list, patternOfText("*")));
  }

  comments(): XMLList {
    return faceOf(selectChildren(this.$list, (child) => child.kind === "comment"));
  }

  descendants(name: any = "*"): XMLList {
    return faceOf(selectDescendants(this.$list, withDefault(patternOfArgument(name))));
  }

  elements(name: any = "*"): XMLList {
    return faceOf(selectNamed(this.$list, "element", name));
  }

  processingInstructions(name: any = "*"): XMLList {
    return faceOf(selectNamed(this.$list, "processing-instruction", name));
  }

  text(): XMLList {
    return faceOf(selectChildren(this.$list, (child) => child.isText));
  }

  parent(): any {
    const parent = this.$list.nodes[0]?.parent;
    return this.$list.nodes.every((node) => node.parent === parent) ? faceOf(parent) : undefined;
  }

  length(): int {
    return this.$list.nodes.length;
  }

  contains(value: any): boolean {
    return this.$list.nodes.some((node) => equals(faceOf(node), value));
  }

  copy(): XMLList {
    return faceOf(this.$list.copy());
  }

  hasComplexContent(): boolean {
    const { nodes } = this.$list;
    return nodes.length === 1 ? nodes[0].hasComplexContent : !isSimple(nodes);
  }

  hasSimpleContent(): boolean {
    return isSimple(this.$list.nodes);
  }

  normalize(): XMLList {
    normalizeList(this.$list);
    return this;
  }

  toString(): string {
    return stringValueOfAll(this.$list.nodes);
  }

  toXMLString(): string {
    return markupOfAll(this.$list.nodes);
  }

  propertyIsEnumerable(P: any = undefined): boolean {
    const index = toNumber(P);
    return index >= 0 && index < this.$list.nodes.length;
  }

  // A list of one item also has the methods of XML.

  addNamespace(ns: any): XML {
    return this.$onlyItem("addNamespace").addNamespace(ns);
  }

  appendChild(child: any): XML {
    return this.$onlyItem("appendChild").appendChild(child);
  }

  childIndex(): int {
    return this.$onlyItem("childIndex").childIndex();
  }

  inScopeNamespaces(): any[] {
    return this.$onlyItem("inScopeNamespaces").inScopeNamespaces();
  }

  insertChildAfter(child1: any, child2: any): any {
    return this.$onlyItem("insertChildAfter").insertChildAfter(child1, child2);
  }

  insertChildBefore(child1: any, child2: any): any {
    return this.$onlyItem("insertChildBefore").insertChildBefore(child1, child2);
  }

  localName(): ASObject {
    return this.$onlyItem("localName").localName();
  }

  name(): ASObject {
    return this.$onlyItem("name").name();
  }

  namespaceDeclarations(): any[] {
    return this.$onlyItem("namespaceDeclarations").namespaceDeclarations();
  }

  nodeKind(): string {
    return this.$onlyItem("nodeKind").nodeKind();
  }

  prependChild(value: any): XML {
    return this.$onlyItem("prependChild").prependChild(value);
  }

  removeNamespace(ns: any): XML {
    return this.$onlyItem("removeNamespace").removeNamespace(ns);
  }

  replace(propertyName: any, value: any): XML {
    return this.$onlyItem("replace").replace(propertyName, value);
  }

  setChildren(value: any): XML {
    return this.$onlyItem("setChildren").setChildren(value);
  }

  setLocalName(name: any): void {
    this.$onlyItem("setLocalName").setLocalName(name);
  }

  setName(name: any): void {
    this.$onlyItem("setName").setName(name);
  }

  setNamespace(ns: any): void {
    this.$onlyItem("setNamespace").setNamespace(ns);
  }

  namespace(prefix: any = null): any {
    const item = this.$onlyItem("namespace");
    return arguments.length > 0 ? item.namespace(prefix) : item.namespace();
  }

  private $onlyItem(method: string): XML {
    return this.$list.nodes.length === 1 ? faceOf(this.$list.nodes[0]) : throwError(1086, method);
  }

  hasOwnProperty(P: any = undefined): boolean {
    return hasOwnMember(this.$list, P);
  }

  toJSON(k: string): any {
    return jsonOf(this.$list, k);
  }

  valueOf(): XMLList {
    return this;
  }

  *[KEYS](): Iterable<string> {
    for (let index = 0; index < this.$list.nodes.length; index++) yield String(index);
  }

  [VALUES](): Iterable<XML> {
    return this;
  }

  *[Symbol.iterator](): Iterator<XML> {
    for (let index = 0; index < this.$list.nodes.length; index++) yield faceOf(this.$list.nodes[index]);
  }

  static {
    installHooks(this);
    declareClass(this, "XMLList", {
      dynamic: true,
      final: true,
      as3Methods: true,
      prototype: () => prototypeFunctions(this, { toJSON: (_key: string) => "XMLList" }),
    });
  }
}
