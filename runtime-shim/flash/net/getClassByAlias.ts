import { checkAlias, classesByAlias } from "../../as3/amf/registry.js";
import { throwError } from "../../as3/errors/flashError.js";
import type { Class } from "../../as3/toplevel/Class.js";

export function getClassByAlias(aliasName: string): Class {
  checkAlias(aliasName);
  return classesByAlias.get(aliasName) ?? throwError(1014, aliasName);
}
