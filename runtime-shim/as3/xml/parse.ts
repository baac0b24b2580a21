import { throwError } from "../errors/flashError.js";
import { Namespace } from "../toplevel/Namespace.js";
import { defaultXmlNamespace } from "./defaultNamespace.js";
import { declareNamespace } from "./namespaces.js";
import { isIgnored, XmlNode } from "./node.js";
import { Scanner, type StartTag, type Token } from "./scanner.js";
import { settings } from "./settings.js";
import { trimSpace } from "./text.js";

const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";
const NOT_WELL_FORMED = 1088;

/** Parses text that holds one node, or one element among comments, instructions and white space. */
export function parseNode(source: string): XmlNode {
  const nodes = parseNodes(source);
  if (nodes.length <= 1) return nodes[0] ?? new XmlNode("text", "");
  const elements = nodes.filter((node) => node.isElement);
  const strayText = nodes.some((node) => node.kind === "text" && trimSpace(node.value) !== "");
  if (elements.length !== 1 || strayText) throwError(NOT_WELL_FORMED);
  return elements[0];
}

/** Parses a run of nodes, none of which gets a parent. */
export function parseNodes(source: string): XmlNode[] {
  const scanner = new Scanner(source, throwError);
  const root = new XmlNode("element", null);
  root.declarations = [new Namespace("", defaultXmlNamespace().uri)];
  let open = root;

  for (;;) {
    if (settings.ignoreWhitespace) scanner.skipSpace();
    const token = scanner.next();
    if (!token) break;
    if (token.kind === "start") {
      const element = addElement(open, token);
      if (!token.selfClosing) open = element;
    } else if (token.kind === "end") {
      if (open === root) throwError(NOT_WELL_FORMED);
      if (!closes(token.text, open)) throwUnterminated(open);
      open = open.parent;
    } else {
      const leaf = leafOf(token);
      if (leaf && !isIgnored(leaf.kind)) open.addChild(leaf);
    }
  }

  if (open !== root) throwUnterminated(open);
  for (const node of root.children) node.parent = null;
  return root.children;
}

function throwUnterminated(element: XmlNode): never {
  return throwError(1085, element.name, element.name);
}

function closes(tagName: string, { name, namespace }: XmlNode): boolean {
  if (!namespace.prefix) return tagName === name;
  return tagName === `${namespace.prefix}:${name}` || (tagName === name && namespace.uri === defaultXmlNamespace().uri);
}

function leafOf({ kind, text }: Token): XmlNode {
  switch (kind) {
    case "text":
      return new XmlNode(kind, settings.ignoreWhitespace ? trimSpace(text) : text);
    case "cdata":
    case "comment":
      return new XmlNode(kind, text);
    case "instruction": {
      const [, target, value] = /^([^ ]*)[ \t\r\n]*(.*)$/s.exec(text);
      return new XmlNode("processing-instruction", value, target);
    }
    default:
      return null;
  }
}

function addElement(parent: XmlNode, tag: StartTag): XmlNode {
  const element = new XmlNode("element", null);
  parent.addChild(element);
  // Declarations come first, since they reach the attributes written before them.
  const attributes = tag.attributes.filter(([name, value]) => !readDeclaration(element, name, value));
  for (const [name, value] of attributes) {
    const attribute = new XmlNode("attribute", value);
    resolveName(attribute, name, element);
    if (element.attributes.some((earlier) => earlier.hasNameOf(attribute))) {
      throwError(1104, attribute.name, tag.text, tag.text.length);
    }
    element.addAttribute(attribute);
  }
  resolveName(element, tag.text, element);
  return element;
}

/** Declares the namespace of an `xmlns` attribute. Returns false for any other attribute. */
function readDeclaration(element: XmlNode, name: string, uri: string): boolean {
  if (!/^xmlns(:|$)/i.test(name)) return false;
  if (name.length === "xmlns:".length) throwError(1084, name);
  const prefix = name.slice("xmlns:".length);
  if (prefix !== "" && uri === "") return false;
  declareNamespace(element, new Namespace(prefix, uri));
  return true;
}

function resolveName(node: XmlNode, writtenName: string, scope: XmlNode): void {
  const colon = writtenName.indexOf(":");
  if (colon === 0) throwError(1084, writtenName);
  node.name = writtenName.slice(colon + 1);
  if (colon < 0 && node.kind === "attribute") return;

  const prefix = colon < 0 ? "" : writtenName.slice(0, colon);
  for (let holder = scope; holder; holder = holder.parent) {
    for (const declared of holder.declarations) {
      if (declared.prefix !== prefix) continue;
      node.namespace = declared;
      return;
    }
  }
  if (prefix !== "xml") throwError(1083, prefix, node.name);
  node.namespace = new Namespace("", XML_NAMESPACE);
}
