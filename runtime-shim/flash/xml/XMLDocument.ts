import { declareClass } from "../../as3/classes/declareClass.js";
import { stringOf } from "../../as3/conversions.js";
import { throwError } from "../../as3/errors/flashError.js";
import { setProperty } from "../../as3/properties/access.js";
import type { ASObject } from "../../as3/types.js";
import { Scanner, type StartTag } from "../../as3/xml/scanner.js";
import { trimSpace } from "../../as3/xml/text.js";
import { XMLNode } from "./XMLNode.js";
import { XMLNodeType } from "./XMLNodeType.js";

export class XMLDocument extends XMLNode {
  xmlDecl: ASObject = null;
  docTypeDecl: ASObject = null;
  idMap: ASObject = {};
  ignoreWhite: boolean = false;

  constructor(source: string = null) {
    super(XMLNodeType.ELEMENT_NODE, null);
    this.$construct(source);
  }

  $construct(source: string = null): void {
    if (source !== null) this.parseXML(source);
  }

  createElement(name: string): XMLNode {
    return new XMLNode(XMLNodeType.ELEMENT_NODE, name);
  }

  createTextNode(text: string): XMLNode {
    return new XMLNode(XMLNodeType.TEXT_NODE, text);
  }

  parseXML(source: string): void {
    while (this.lastChild) this.lastChild.removeNode();
    this.xmlDecl = this.docTypeDecl = null;
    this.idMap = {};

    const scanner = new Scanner(source ?? "", throwError);
    const open: XMLNode[] = [this];
    for (let token = scanner.next(); token; token = scanner.next()) {
      const parent = open.at(-1);
      if (token.kind === "start") {
        parent.appendChild(this.$elementOf(token));
        if (!token.selfClosing) open.push(parent.lastChild);
      } else if (token.kind === "end") {
        if (parent === this) throwError(1088);
        if (token.text !== parent.nodeName) break;
        open.pop();
      } else if (token.kind === "cdata" || token.kind === "text") {
        const isIgnored = token.kind === "text" && this.ignoreWhite && trimSpace(token.text) === "";
        if (!isIgnored) parent.appendChild(new XMLNode(XMLNodeType.TEXT_NODE, token.text));
      } else if (token.kind === "declaration") {
        this.xmlDecl = `${this.xmlDecl ?? ""}<?${token.text}?>`;
      } else if (token.kind === "doctype") {
        this.docTypeDecl = token.text;
      }
    }
    if (open.length > 1) throwError(1085, open.at(-1).nodeName, open.at(-1).nodeName);
  }

  override toString(): string {
    return stringOf(this.xmlDecl ?? "") + stringOf(this.docTypeDecl ?? "") + super.toString();
  }

  private $elementOf(tag: StartTag): XMLNode {
    const element = new XMLNode(XMLNodeType.ELEMENT_NODE, tag.text);
    element.attributes = Object.fromEntries(tag.attributes);
    if (element.attributes.id !== undefined) setProperty(this.idMap, element.attributes.id, element);
    return element;
  }

  static {
    declareClass(this, "flash.xml::XMLDocument", { members: { ignoreWhite: "Boolean" } });
  }
}
