import type { Filter, XmlHole, XmlLiteral } from "../../syntax/tree.js";
import { argument, js, Level, type Js } from "../js.js";
import { withObjectScope, type Scope } from "../Scope.js";
import { Dedented, type Code } from "../text/Code.js";
import { printExpression } from "./expression.js";

const ESCAPERS: Record<XmlHole["place"], string> = {
  content: "xmlContent",
  attribute: "xmlAttribute",
  tag: "stringOf",
};

/** mxmlc reads `\uXXXX` inside an XML literal as JavaScript does in a template, so that escape stays. */
const NEEDS_ESCAPE = /\\(?!u[\da-fA-F]{4})|`|\$(?=\{|$)/g;

export function printXmlLiteral(node: XmlLiteral, scope: Scope): Js {
  const { module } = scope;
  const markup = (start: number, end: number): Code =>
    new Dedented("", module.text.slice(start, end).replace(NEEDS_ESCAPE, "\\$&"));
  const parts: Code[] = [];
  let at = node.isList ? node.start + "<>".length : node.start;
  for (const hole of node.holes) {
    const text = module.callHelper(ESCAPERS[hole.place], [argument(printExpression(hole.expression, scope))]);
    const quote = hole.place === "attribute" ? '"' : "";
    parts.push(markup(at, hole.start), quote, "${", text.code, "}", quote);
    at = hole.end;
  }
  parts.push(markup(at, node.isList ? module.text.lastIndexOf("<", node.end - 1) : node.end));
  return js(["new ", module.helper(node.isList ? "XMLList" : "XML"), "(`", parts, "`)"], Level.Primary, node.type);
}

export function printFilter(node: Filter, scope: Scope): Js {
  const object = printExpression(node.object, scope);
  const [inner, item] = withObjectScope(scope, node, "node");
  const test = argument(printExpression(node.test, inner));
  return scope.module.callHelper("filterXml", [argument(object), [`(${item}) => `, test]], node.type);
}
