// The namespaces that elements declare.
import { Namespace } from "../toplevel/Namespace.js";
import type { XmlNode } from "./node.js";
import { notify } from "./notify.js";

/** Declares a namespace on an element, in place of another with its prefix. One with no prefix can't be declared. */
export function declareNamespace(element: XmlNode, namespace: Namespace): void {
  const { prefix, uri } = namespace;
  if (!element.isElement || prefix === undefined) return;
  if (prefix === "" && element.name !== null && element.namespace.uri === "") return;
  const rival = element.declarations.findLast((declared) => declared.prefix === prefix);
  const kept = element.declarations.filter((declared) => declared !== rival || rival.uri === uri);
  element.declarations = [...kept, namespace];
}

/** The declarations that reach a node, nearest first. */
export function namespacesInScope(node: XmlNode): Namespace[] {
  const found: Namespace[] = [];
  for (let holder = node; holder; holder = holder.parent) {
    for (const declared of holder.declarations) {
      if (!found.some((nearer) => nearer.prefix === declared.prefix)) found.push(declared);
    }
  }
  return found;
}

/** The first of the candidates that has the node's URI, or else that URI with no prefix. */
export function namespaceAmong(node: XmlNode, candidates: readonly Namespace[]): Namespace {
  const { uri } = node.namespace;
  return candidates.find((candidate) => candidate.uri === uri) ?? (uri === "" ? Namespace.$public : new Namespace(uri));
}

/** What an element declares that its ancestors don't. */
export function newDeclarations(element: XmlNode): Namespace[] {
  const inherited = namespacesInScope(element.parent);
  return element.declarations.filter(
    ({ prefix, uri }) =>
      (prefix || uri) && !inherited.some((other) => other.uri === uri && (!prefix || other.prefix === prefix)),
  );
}

/** Undeclares a namespace throughout a tree, down to any element that uses that very declaration. */
export function removeNamespace(element: XmlNode, namespace: Namespace): void {
  if (!element.isElement) return;
  const { declarations } = element;
  if ([element, ...element.attributes].some((user) => namespaceAmong(user, declarations) === namespace)) return;

  const anyPrefix = namespace.prefix === undefined;
  const index = declarations.findIndex(
    ({ prefix, uri }) => uri === namespace.uri && (anyPrefix || prefix === "" || prefix === namespace.prefix),
  );
  if (index >= 0 && (anyPrefix || declarations[index].prefix !== "")) {
    element.declarations = declarations.toSpliced(index, 1);
  }
  for (const child of element.children) removeNamespace(child, namespace);
  notify(element, "namespaceRemoved", namespace);
}

/** Puts an element or attribute in a namespace, and declares that on the element concerned. */
export function moveToNamespace(node: XmlNode, namespace: Namespace): void {
  node.namespace = namespace;
  const element = node.kind === "attribute" ? node.parent : node;
  if (element) declareNamespace(element, namespace);
}
