import { Namespace } from "../toplevel/Namespace.js";

let current: Namespace = null;

export function defaultXmlNamespace(): Namespace {
  return current ?? Namespace.$public;
}

/** `default xml namespace = namespace`. Returns the earlier one, which the function restores as it ends. */
export function setDefaultXmlNamespace(namespace: unknown): Namespace {
  const earlier = defaultXmlNamespace();
  // Flash keeps the URI alone, so the default never brings a prefix with it.
  current = new Namespace(new Namespace(namespace).uri);
  return earlier;
}
