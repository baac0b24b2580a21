import { Namespace } from "../toplevel/Namespace.js";
import { namespaceAmong, namespacesInScope } from "./namespaces.js";
import type { XmlNode } from "./node.js";
import { settings } from "./settings.js";
import { escapeAttribute, escapeText, trimSpace } from "./text.js";

/** `toString()`: the text of simple content, and the markup of anything else. */
export function stringValueOf(node: XmlNode): string {
  if (!node.hasSimpleContent) return markupOf(node);
  return node.isElement ? joinText(node.children) : node.value;
}

export function stringValueOfAll(nodes: XmlNode[]): string {
  return isSimple(nodes) ? joinText(nodes) : markupOfAll(nodes);
}

/** Whether a list has simple content. */
export function isSimple(nodes: XmlNode[]): boolean {
  return nodes.length === 1 ? nodes[0].hasSimpleContent : !nodes.some((node) => node.isElement);
}

function joinText(nodes: XmlNode[]): string {
  let text = "";
  for (const node of nodes) if (!node.isRemark) text += stringValueOf(node);
  return text;
}

/** `toXMLString()`. */
export function markupOf(node: XmlNode): string {
  return printNode(node, [], settings.prettyPrinting && settings.prettyIndent >= 0 ? "" : null);
}

export function markupOfAll(nodes: XmlNode[]): string {
  return nodes.map(markupOf).join("\n");
}

/** `outer` holds what the printed ancestors declared. `indent` is null when not pretty printing. */
function printNode(node: XmlNode, outer: Namespace[], indent: string): string {
  switch (node.kind) {
    case "element":
      return printElement(node, outer, indent);
    case "attribute":
      return escapeAttribute(node.value);
    case "text":
      return escapeText(indent === null ? node.value : trimSpace(node.value));
    case "cdata":
      return `<![CDATA[${node.value}]]>`;
    case "comment":
      return `<!--${node.value}-->`;
    case "processing-instruction":
      return `<?${node.name} ${node.value}?>`;
  }
}

function printElement(element: XmlNode, outer: Namespace[], indent: string): string {
  const known = [...outer];
  for (const namespace of namespacesInScope(element)) {
    if (!known.some(({ prefix, uri }) => prefix === namespace.prefix && uri === namespace.uri)) known.push(namespace);
  }

  const name = prefixedName(element, known);
  let markup = "<" + name;
  for (const attribute of element.attributes) {
    markup += ` ${prefixedName(attribute, known)}="${escapeAttribute(attribute.value)}"`;
  }
  const declared = known.slice(outer.length);
  for (const { prefix, uri } of declared) {
    if (uri !== "") markup += ` xmlns${prefix ? ":" + prefix : ""}="${uri}"`;
  }

  const { children } = element;
  if (children.length === 0) return markup + "/>";

  const inner = [...outer.filter((old) => !declared.some(({ prefix }) => prefix === old.prefix)), ...declared];
  const onOwnLines = indent !== null && (children.length > 1 || !children[0].isText);
  const childIndent = onOwnLines ? indent + " ".repeat(settings.prettyIndent) : indent;
  markup += ">";
  for (const child of children) markup += (onOwnLines ? "\n" + childIndent : "") + printNode(child, inner, childIndent);
  return markup + (onOwnLines ? "\n" + indent : "") + `</${name}>`;
}

/** A node's name as printed. A URI that has no prefix yet gets one, which is added to `known`. */
function prefixedName(node: XmlNode, known: Namespace[]): string {
  let { prefix } = namespaceAmong(node, known);
  if (prefix === undefined) {
    prefix = unusedPrefix(known);
    known.push(new Namespace(prefix, node.namespace.uri));
  }
  return prefix ? `${prefix}:${node.name}` : node.name;
}

/** The first of "", "aaa", "aab" and so on that is free. */
function unusedPrefix(known: Namespace[]): string {
  const letter = (value: number): string => String.fromCharCode(97 + (Math.floor(value) % 26));
  let prefix = "";
  for (let count = 0; known.some((namespace) => namespace.prefix === prefix); count++) {
    prefix = letter(count / 676) + letter(count / 26) + letter(count);
  }
  return prefix;
}
