import { declareClass } from "../../as3/classes/declareClass.js";
import { coerceString, stringOf } from "../../as3/conversions.js";
import { throwError } from "../../as3/errors/flashError.js";
import { keysOf } from "../../as3/properties/enumeration.js";
import type { uint } from "../../as3/toplevel/uint.js";
import type { ASObject } from "../../as3/types.js";
import { escapePredefined } from "../../as3/xml/text.js";
import { XMLNodeType } from "./XMLNodeType.js";

/** A node of the XML model that ActionScript had before E4X. */
export class XMLNode {
  nodeType: uint = 0;
  nodeName: string = null;
  nodeValue: string = null;
  parentNode: XMLNode = null;
  firstChild: XMLNode = null;
  lastChild: XMLNode = null;
  previousSibling: XMLNode = null;
  nextSibling: XMLNode = null;

  private $attributes: ASObject = null;
  private readonly $children: XMLNode[] = [];

  constructor(type: uint, value: string) {
    this.nodeType = type >>> 0;
    if (type === XMLNodeType.ELEMENT_NODE) this.nodeName = coerceString(value);
    else this.nodeValue = coerceString(value);
  }

  get attributes(): ASObject {
    return (this.$attributes ??= {});
  }

  set attributes(value: ASObject) {
    this.$attributes = value;
  }

  get childNodes(): any[] {
    return this.$children;
  }

  get localName(): string {
    return this.nodeName?.slice(this.nodeName.indexOf(":") + 1) ?? null;
  }

  get prefix(): string {
    return this.nodeName?.slice(0, Math.max(this.nodeName.indexOf(":"), 0)) ?? null;
  }

  get namespaceURI(): string {
    return this.nodeName === null ? null : this.getNamespaceForPrefix(this.prefix);
  }

  getNamespaceForPrefix(prefix: string): string {
    const uri = this.$attributes?.[prefix ? `xmlns:${prefix}` : "xmlns"];
    return coerceString(uri ?? this.parentNode?.getNamespaceForPrefix(prefix));
  }

  getPrefixForNamespace(ns: string): string {
    for (const name of keysOf(this.$attributes)) {
      if (/^xmlns(:|$)/.test(name) && this.$attributes[name] === ns) return name.slice("xmlns:".length);
    }
    return this.parentNode?.getPrefixForNamespace(ns) ?? null;
  }

  hasChildNodes(): boolean {
    return this.firstChild !== null;
  }

  appendChild(node: XMLNode): void {
    if (node.parentNode !== this) this.$insert(node, null);
  }

  insertBefore(node: XMLNode, before: XMLNode): void {
    if (!before) this.appendChild(node);
    else if (before.parentNode === this && node.parentNode !== this) this.$insert(node, before);
  }

  removeNode(): void {
    const parent = this.parentNode;
    if (!parent) return;
    parent.$children.splice(parent.$children.indexOf(this), 1);
    parent.$link(this.previousSibling, this.nextSibling);
    this.parentNode = this.previousSibling = this.nextSibling = null;
  }

  cloneNode(deep: boolean): XMLNode {
    const clone = new XMLNode(this.nodeType, this.nodeName ?? this.nodeValue);
    if (this.$attributes) clone.$attributes = { ...this.$attributes };
    if (deep) for (const child of this.$children) clone.appendChild(child.cloneNode(true));
    return clone;
  }

  toString(): string {
    if (this.nodeType !== XMLNodeType.ELEMENT_NODE) return escapePredefined(this.nodeValue ?? "");
    const content = this.$children.map((child) => child.toString()).join("");
    if (this.nodeName === null) return content;
    let tag = this.nodeName;
    for (const name of keysOf(this.$attributes)) {
      tag += ` ${name}="${escapePredefined(stringOf(this.$attributes[name]))}"`;
    }
    return this.firstChild ? `<${tag}>${content}</${this.nodeName}>` : `<${tag} />`;
  }

  private $insert(node: XMLNode, next: XMLNode): void {
    if (this.$isWithin(node)) throwError(1118);
    node.removeNode();
    node.parentNode = this;
    this.$children.splice(next ? this.$children.indexOf(next) : this.$children.length, 0, node);
    this.$link(next ? next.previousSibling : this.lastChild, node);
    this.$link(node, next);
  }

  private $isWithin(node: XMLNode): boolean {
    return this === node || (this.parentNode?.$isWithin(node) ?? false);
  }

  /** Makes two children neighbours. Null stands for an end of the row. */
  private $link(left: XMLNode, right: XMLNode): void {
    if (left) left.nextSibling = right;
    else this.firstChild = right;
    if (right) right.previousSibling = left;
    else this.lastChild = left;
  }

  static {
    declareClass(this, "flash.xml::XMLNode", {
      members: {
        nodeType: "uint",
        nodeName: "String",
        nodeValue: "String",
        parentNode: "flash.xml::XMLNode",
        firstChild: "flash.xml::XMLNode",
        lastChild: "flash.xml::XMLNode",
        previousSibling: "flash.xml::XMLNode",
        nextSibling: "flash.xml::XMLNode",
      },
    });
  }
}
