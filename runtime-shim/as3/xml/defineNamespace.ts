import { Namespace } from "../toplevel/Namespace.js";

const declaredNamespaces = new Map<string, Namespace>();

/** The value of `namespace name = uri`, which is one object for each URI. */
export function defineNamespace(uri: string | Namespace): Namespace {
  if (uri instanceof Namespace) return uri;
  if (!declaredNamespaces.has(uri)) declaredNamespaces.set(uri, new Namespace(uri));
  return declaredNamespaces.get(uri);
}
