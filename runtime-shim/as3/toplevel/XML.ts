import { declareClass } from "../classes/declareClass.js";
import { stringOf } from "../conversions.js";
import { CALL_CLASS, KEYS, VALUES } from "../properties/hooks.js";
import type { ASObject } from "../types.js";
import { cast } from "../typeTests.js";
import { assign } from "../xml/assign.js";
import { normalize } from "../xml/children.js";
import * as edit from "../xml/edit.js";
import * as namespaces from "../xml/namespaces.js";
import { XmlNode } from "../xml/node.js";
import { notify } from "../xml/notify.js";
import { installHooks } from "../xml/hooks.js";
import { hasOwnMember, jsonOf } from "../xml/operators.js";
import { attributePattern, patternOfArgument, patternOfText, withDefault } from "../xml/pattern.js";
import { markupOf, stringValueOf } from "../xml/print.js";
import { prototypeFunctions } from "../xml/prototype.js";
import { select, selectChild, selectChildren, selectDescendants, selectNamed } from "../xml/select.js";
import { changeSettings, defaultSettings, settings } from "../xml/settings.js";
import { contentOf, faceOf, modelOf, toNode } from "../xml/values.js";
import type { int } from "./int.js";
import { Namespace } from "./Namespace.js";
import { QName } from "./QName.js";
import type { XMLList } from "./XMLList.js";

/** One node. Any name but a method's selects children or attributes: `xml.item`, `xml["@id"]`, `xml["*"]`. */
export class XML {
  [name: string]: any;

  static readonly length: int = 1;

  readonly $node: XmlNode;

  constructor(value: any = undefined) {
    this.$node = value instanceof XmlNode ? value : modelOf(value) ? toNode(value).copy() : toNode(value);
    this.$node.face = this;
  }

  static [CALL_CLASS](value?: unknown): XML {
    return faceOf(toNode(value));
  }

  static get ignoreComments(): boolean {
    return settings.ignoreComments;
  }

  static set ignoreComments(value: boolean) {
    settings.ignoreComments = Boolean(value);
  }

  static get ignoreProcessingInstructions(): boolean {
    return settings.ignoreProcessingInstructions;
  }

  static set ignoreProcessingInstructions(value: boolean) {
    settings.ignoreProcessingInstructions = Boolean(value);
  }

  static get ignoreWhitespace(): boolean {
    return settings.ignoreWhitespace;
  }

  static set ignoreWhitespace(value: boolean) {
    settings.ignoreWhitespace = Boolean(value);
  }

  static get prettyPrinting(): boolean {
    return settings.prettyPrinting;
  }

  static set prettyPrinting(value: boolean) {
    settings.prettyPrinting = Boolean(value);
  }

  static get prettyIndent(): int {
    return settings.prettyIndent;
  }

  static set prettyIndent(value: int) {
    settings.prettyIndent = value | 0;
  }

  static settings(): ASObject {
    return { ...settings };
  }

  static setSettings(o: ASObject = null): void {
    changeSettings(o ?? defaultSettings());
  }

  static defaultSettings(): ASObject {
    return defaultSettings();
  }

  attribute(arg: any): XMLList {
    return faceOf(select(this.$node, attributePattern(arg)));
  }

  attributes(): XMLList {
    return faceOf(select(this.$node, patternOfText("@*")));
  }

  child(propertyName: any): XMLList {
    return faceOf(selectChild(this.$node, propertyName));
  }

  children(): XMLList {
    return faceOf(select(this.$node, patternOfText("*")));
  }

  comments(): XMLList {
    return faceOf(selectChildren(this.$node, (child) => child.kind === "comment"));
  }

  descendants(name: any = "*"): XMLList {
    return faceOf(selectDescendants(this.$node, withDefault(patternOfArgument(name))));
  }

  elements(name: any = "*"): XMLList {
    return faceOf(selectNamed(this.$node, "element", name));
  }

  processingInstructions(name: any = "*"): XMLList {
    return faceOf(selectNamed(this.$node, "processing-instruction", name));
  }

  text(): XMLList {
    return faceOf(selectChildren(this.$node, (child) => child.isText));
  }

  childIndex(): int {
    return this.$node.index;
  }

  parent(): any {
    return faceOf(this.$node.parent);
  }

  length(): int {
    return 1;
  }

  contains(value: any): boolean {
    return value instanceof XML && this.$node.equals(value.$node);
  }

  copy(): XML {
    return faceOf(this.$node.copy());
  }

  hasComplexContent(): boolean {
    return this.$node.hasComplexContent;
  }

  hasSimpleContent(): boolean {
    return this.$node.hasSimpleContent;
  }

  nodeKind(): string {
    return this.$node.isText ? "text" : this.$node.kind;
  }

  localName(): ASObject {
    return this.$node.name;
  }

  name(): ASObject {
    const { name, namespace, kind } = this.$node;
    if (name === null) return null;
    return Object.assign(new QName(namespace, name), {
      $isQualified: namespace.uri !== "",
      $isAttribute: kind === "attribute",
    });
  }

  namespace(prefix: any = null): any {
    const inScope = namespaces.namespacesInScope(this.$node);
    if (arguments.length > 0) return inScope.find((namespace) => namespace.prefix === stringOf(prefix));
    return this.$node.isText || this.$node.isRemark ? null : namespaces.namespaceAmong(this.$node, inScope);
  }

  inScopeNamespaces(): any[] {
    const inScope = namespaces.namespacesInScope(this.$node);
    return inScope.length > 0 ? inScope : [Namespace.$public];
  }

  namespaceDeclarations(): any[] {
    return namespaces.newDeclarations(this.$node);
  }

  addNamespace(ns: any): XML {
    const namespace = Namespace[CALL_CLASS](ns);
    namespaces.declareNamespace(this.$node, namespace);
    notify(this.$node, "namespaceAdded", namespace);
    return this;
  }

  removeNamespace(ns: any): XML {
    namespaces.removeNamespace(this.$node, Namespace[CALL_CLASS](ns));
    return this;
  }

  setNamespace(ns: any): void {
    if (this.$node.isText || this.$node.isRemark) return;
    const namespace = new Namespace(ns);
    namespaces.moveToNamespace(this.$node, namespace);
    notify(this.$node, "namespaceSet", namespace);
  }

  setLocalName(name: any): void {
    edit.setLocalName(this.$node, name);
  }

  setName(name: any): void {
    edit.setName(this.$node, name);
  }

  appendChild(child: any): XML {
    edit.appendChild(this.$node, child);
    return this;
  }

  prependChild(value: any): XML {
    edit.insertChild(this.$node, "after", null, value);
    return this;
  }

  insertChildAfter(child1: any, child2: any): any {
    return edit.insertChild(this.$node, "after", child1, child2) ? this : undefined;
  }

  insertChildBefore(child1: any, child2: any): any {
    return edit.insertChild(this.$node, "before", child1, child2) ? this : undefined;
  }

  replace(propertyName: any, value: any): XML {
    edit.replace(this.$node, propertyName, value);
    return this;
  }

  setChildren(value: any): XML {
    assign(this.$node, patternOfText("*"), contentOf(value));
    return this;
  }

  normalize(): XML {
    normalize(this.$node);
    return this;
  }

  notification(): Function {
    return this.$node.observer;
  }

  setNotification(f: Function): any {
    if (this.$node.isElement) this.$node.observer = cast(f, Function);
  }

  toString(): string {
    return stringValueOf(this.$node);
  }

  toXMLString(): string {
    return markupOf(this.$node);
  }

  propertyIsEnumerable(P: any = undefined): boolean {
    return stringOf(P) === "0";
  }

  hasOwnProperty(P: any = undefined): boolean {
    return hasOwnMember(this.$node, P);
  }

  toJSON(k: string): any {
    return jsonOf(this.$node, k);
  }

  valueOf(): XML {
    return this;
  }

  [KEYS](): string[] {
    return ["0"];
  }

  [VALUES](): XML[] {
    return [this];
  }

  static {
    installHooks(this);
    declareClass(this, "XML", {
      dynamic: true,
      final: true,
      as3Methods: true,
      prototype: () => prototypeFunctions(this, { toJSON: (_key: string) => "XML" }),
    });
  }
}
