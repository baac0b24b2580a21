import { checkAlias, classesByAlias } from "../../as3/amf/registry.js";
import type { Class } from "../../as3/toplevel/Class.js";
import { formatMessage } from "../../as3/toplevel/Error.js";
import { ReferenceError } from "../../as3/toplevel/ReferenceError.js";

export function getClassByAlias(aliasName: string): Class {
  checkAlias(aliasName);
  if (!classesByAlias.has(aliasName)) throw new ReferenceError(formatMessage(1014, [aliasName]), 1014);
  return classesByAlias.get(aliasName);
}
