import { Namespace } from "../toplevel/Namespace.js";
import type { XML } from "../toplevel/XML.js";
import { settings } from "./settings.js";

export type NodeKind = "element" | "attribute" | "text" | "cdata" | "comment" | "processing-instruction";

/** Shared by the nodes that can hold nothing. */
const NONE: never[] = [];

/** A node of an E4X tree. An `XML` value is the face that AS3 sees of one. */
export class XmlNode {
  readonly kind: NodeKind;
  parent: XmlNode = null;
  /** The local name; null for text and comments. */
  name: string;
  namespace: Namespace;
  /** The text of any node but an element. */
  value: string;
  children: XmlNode[];
  attributes: XmlNode[];
  /** The namespaces that this element declares. The array is replaced, never changed. */
  declarations: readonly Namespace[] = NONE;
  /** The function given to `setNotification`. */
  observer: Function = null;
  /** The node's one `XML` value, so that `===` compares nodes. */
  face: XML = null;

  constructor(kind: NodeKind, value: string, name: string = null, namespace: Namespace = Namespace.$public) {
    this.kind = kind;
    this.value = value;
    this.name = name;
    this.namespace = namespace;
    this.children = kind === "element" ? [] : NONE;
    this.attributes = kind === "element" ? [] : NONE;
  }

  get isElement(): boolean {
    return this.kind === "element";
  }

  get isText(): boolean {
    return this.kind === "text" || this.kind === "cdata";
  }

  /** Comments and processing instructions, which are no part of a string value. */
  get isRemark(): boolean {
    return this.kind === "comment" || this.kind === "processing-instruction";
  }

  get hasSimpleContent(): boolean {
    return !this.isRemark && !this.hasComplexContent;
  }

  get hasComplexContent(): boolean {
    return this.children.some((child) => child.isElement);
  }

  get index(): number {
    return this.parent ? this.parent.children.indexOf(this) : -1;
  }

  addChild(child: XmlNode): void {
    child.parent = this;
    this.children.push(child);
  }

  addAttribute(attribute: XmlNode): void {
    attribute.parent = this;
    this.attributes.push(attribute);
  }

  removeChildAt(index: number): XmlNode {
    const [child] = this.children.splice(index, 1);
    if (child) child.parent = null;
    return child;
  }

  /** A deep copy with no parent. Like parsing, it drops what the settings ignore. */
  copy(): XmlNode {
    const copy = new XmlNode(this.kind, this.value, this.name, this.namespace);
    copy.declarations = this.declarations;
    for (const attribute of this.attributes) copy.addAttribute(attribute.copy());
    for (const child of this.children) if (!isIgnored(child.kind)) copy.addChild(child.copy());
    return copy;
  }

  /** Same structure and content, whatever the prefixes and the order of attributes. */
  equals(other: XmlNode): boolean {
    return (
      this === other ||
      (this.kind === other.kind &&
        this.hasNameOf(other) &&
        this.value === other.value &&
        this.attributes.length === other.attributes.length &&
        this.children.length === other.children.length &&
        this.attributes.every((mine) => other.attributes.some((theirs) => mine.equals(theirs))) &&
        this.children.every((child, index) => child.equals(other.children[index])))
    );
  }

  hasNameOf(other: XmlNode): boolean {
    return this.name === other.name && this.namespace.uri === other.namespace.uri;
  }
}

export function isIgnored(kind: NodeKind): boolean {
  if (kind === "comment") return settings.ignoreComments;
  return kind === "processing-instruction" && settings.ignoreProcessingInstructions;
}
